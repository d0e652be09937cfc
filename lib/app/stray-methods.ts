import { nearest } from '../dom/suggest.ts';
import type { Shape } from '../template/shape.ts';

const checked = new WeakSet<Shape>();

/**
 * Warns of a method that fills no node, but nearly has the name of one without a method. Any other may be for a
 * template that the component includes. It looks at the first model of each template.
 */
export function warnOfStrayMethods(root: Shape, model: object): void {
  if (checked.has(root)) return;
  checked.add(root);
  const names = namesBelow(root);
  const unserved = names.filter((name) => !(`render_${name}` in model));
  for (const key of Object.keys(model)) {
    const name = key.startsWith('render_') && key.slice('render_'.length);
    const meant = name && name.length > 2 && !names.includes(name) && nearest(name, unserved);
    if (!meant) continue;
    console.warn(
      `treeloom: ${root.blueprint.position.file}: ${key} fills no node. Did you mean "render_${meant}"?`,
    );
  }
}

function namesBelow({ children, separator }: Shape): string[] {
  const names = children.flatMap((child) => [child.name!, ...namesBelow(child)]);
  return separator ? [...names, ...namesBelow(separator)] : names;
}
