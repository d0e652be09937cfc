import { TemplateError } from '../dom/errors.ts';
import { childrenOf, isElement, isNode } from '../dom/tree.ts';
import { readRoot, type BlueprintPart } from './blueprint.ts';
import type { MountPoint } from './live/place.ts';
import { mountIn } from './live/view.ts';
import { ROOT, Shape } from './shape.ts';
import { Template } from './template.ts';
import type { Model, View, ViewOptions } from './types.ts';

/**
 * Makes annotated markup that is already in the page its own template. Its nodes stay, also after `unmount`.
 *
 * @example
 * // <p id="app">Today is <time tdi="today">Monday</time>.</p>
 * mount(document.querySelector('#app'), {
 *   render_today: (node) => void (node.content = new Date().toDateString()),
 * });
 */
export function mount<M extends object = Model | object>(
  element: Element,
  model?: M | Model,
  options?: ViewOptions,
): View<M | Model> {
  if (!isNode(element) || !isElement(element) || element.localName === 'template') {
    const message = 'mount() needs an element. For a <template>, use Template.from(it).mount(container).';
    throw new TemplateError('invalid-argument', message);
  }
  const name = element.id ? `#${element.id}` : element.localName;
  const template = Template.from(element, { name });
  return mountIn(placeOf(element, template[ROOT], name), template, model, options, false);
}

function placeOf(element: Element, { body: [own] }: Shape, name: string): MountPoint {
  const document = element.ownerDocument;
  // An annotated element may be repeated or removed, so empty texts hold its place among its siblings.
  const isMovable = !own || (own instanceof Shape && (own.name || own.hidden));
  const [before, after] = [document.createTextNode(''), document.createTextNode('')];

  function present(): Node[] {
    if (!isMovable) return [element];
    const all: Node[] = childrenOf(before.parentNode!);
    return all.slice(all.indexOf(before), all.indexOf(after) + 1);
  }

  return {
    container: element,
    host: element.parentElement ?? undefined,
    parent: () => before.parentNode!,
    present,
    frame: (nodes) => [before, ...nodes, after],
    seed() {
      if (isMovable) {
        if (!element.parentNode) document.createDocumentFragment().append(element);
        element.before(before);
        element.after(after);
      }
      // Once stripped of its annotations, the markup is node for node what the template would have made.
      for (const part of readRoot([element], document, name).parts) unwrap(part);
      return isMovable ? before.nextSibling! : element;
    },
  };
}

/** Drops the tags of the wrappers that hide theirs, as a skeleton does. */
function unwrap(part: BlueprintPart): void {
  if (isNode(part)) return;
  for (const inner of part.parts) unwrap(inner);
  if (part.hidden && !part.name) part.element.replaceWith(...childrenOf(part.element));
}
