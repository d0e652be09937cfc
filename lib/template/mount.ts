import { TemplateError } from '../dom/errors.ts';
import { childrenOf, isElement, isNode } from '../dom/tree.ts';
import { readRoot } from './blueprint.ts';
import { arrange } from './live/arrange.ts';
import { Live } from './live/live.ts';
import { createView, type Place, type ViewOptions } from './live/view.ts';
import { ROOT, Shape } from './shape.ts';
import { Template } from './template.ts';
import type { Model, View } from './types.ts';

/** Makes annotated markup that is already in the page its own template. Its nodes stay, also after `unmount`. */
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
  const root = template[ROOT];
  const document = element.ownerDocument;
  const [own] = root.body;
  // An annotated element may be repeated or removed, so empty texts hold its place among its siblings.
  const movable = !own || (own instanceof Shape && (own.name || own.hidden));
  const [before, after] = [document.createTextNode(''), document.createTextNode('')];
  const siblings = (): [Node[], number, number] => {
    const all: Node[] = childrenOf(before.parentNode!);
    return [all, all.indexOf(before) + 1, all.indexOf(after)];
  };

  const place: Place = {
    container: element,
    host: element.parentElement,
    nodes() {
      if (!movable) return [element];
      const [all, start, end] = siblings();
      return all.slice(start, end);
    },
    fill(nodes, pass) {
      if (!movable || !pass) return;
      const [all, start, end] = siblings();
      arrange(before.parentNode!, [...all.slice(0, start), ...nodes, ...all.slice(end)], pass);
    },
    seed() {
      if (movable) {
        if (!element.parentNode) document.createDocumentFragment().append(element);
        element.before(before);
        element.after(after);
      }
      // Once stripped of its annotations, the markup is node for node what the template would have made.
      const live = new Live();
      live.attach(root, readRoot([element], document, name).element, movable ? before.nextSibling : element);
      live.hidden = true;
      return live;
    },
  };
  return createView(place, template, model, options, false);
}
