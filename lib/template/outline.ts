import { TemplateError } from '../dom/errors.ts';
import { suggest } from '../dom/suggest.ts';
import type { Shape } from './shape.ts';

/** The names below a shape, one a line, indented by depth. */
export function outline({ children, scope }: Shape, indent: string = ''): string {
  const line = (shape: Shape, flag: string): string =>
    `${indent}${flag}${shape.name}${shape.scope === scope ? '' : ` (scope =${shape.scope})`}\n${outline(shape, `${indent}  `)}`;
  return children
    .map((child) => line(child, '') + (child.separator ? line(child.separator, ':') : ''))
    .join('');
}

/** Follows a dotted path of names. It may skip levels: each step takes the nearest node of that name. */
export function findShape(root: Shape, path: string): Shape {
  return path.split('.').reduce((parent, name) => {
    const queue = [...parent.children];
    for (const shape of queue) {
      if (shape.name === name) return shape;
      queue.push(...shape.children);
    }
    const hint = suggest(name, new Set(queue.map((shape) => shape.name!)));
    throw new TemplateError(
      'unknown-node',
      `"${path}" finds no node "${name}".${hint}`,
      parent.blueprint.position,
    );
  }, root);
}
