// What the sanitizer needs of a page. `host.server.ts` has the same exports, and documents them.
import { createElement as createIn, inertDocument } from '#platform';
import { TreeloomError } from '../dom/errors.ts';
import type { TreeLimits } from '../dom/limits.ts';
import { checkAhead, checkTree } from '../dom/tree-limits.ts';
import { contentOf, documentOf, type Tag } from '../dom/tree.ts';
import { trustedPolicy } from '../dom/trusted-types.ts';

export function parseInto(context: Tag, html: string, limits: TreeLimits): Node {
  const parse = (source: string): Node => {
    const element = createIn(inertDocument(), context);
    element.innerHTML = trustedPolicy().createHTML(source);
    return contentOf(element);
  };
  checkAhead(html, limits, parse);
  return parse(html);
}

export const checkParsed: (root: Node, limits: TreeLimits, sourceLength: number) => void = checkTree;

export function setAttribute(element: Element, name: string, value: string): void {
  element.setAttribute(name, value);
}

export const createElement = (neighbour: Node, tag: Tag): Element => createIn(documentOf(neighbour), tag);

export const createText = (neighbour: Node, data: string): Node => documentOf(neighbour).createTextNode(data);

export function toFragment(root: Node): DocumentFragment {
  const fragment = inertDocument().createDocumentFragment();
  while (root.firstChild) fragment.appendChild(root.firstChild);
  return fragment;
}

export function nodesToJudge(root: Node): Pick<NodeIterator, 'nextNode'> {
  const { SHOW_ELEMENT, SHOW_COMMENT, SHOW_PROCESSING_INSTRUCTION } = NodeFilter;
  const walker = inertDocument().createTreeWalker(
    root,
    SHOW_ELEMENT | SHOW_COMMENT | SHOW_PROCESSING_INSTRUCTION,
  );
  // Listed first, since a walker loses its way when its node is removed.
  const nodes: Node[] = [];
  for (let node; (node = walker.nextNode());) nodes.push(node);
  let index = 0;
  return { nextNode: () => nodes[index++] };
}

export function interfaces(): object {
  // Without a DOM, this throws the error that names the remedy.
  inertDocument();
  // Its parser is not the standard's, and DOMPurify cannot read its nodes.
  if ('happyDOM' in globalThis)
    throw new TreeloomError('cannot-sanitize', 'With happy-dom, set the export condition "worker".');
  return { Node, Element };
}

let members: Record<string, true> | undefined;

export function reserved(): object {
  if (!members) {
    members = {};
    for (const name in inertDocument()) members[name] = true;
    for (const name in inertDocument().createElement('form')) members[name] = true;
  }
  return members;
}
