// What the sanitizer needs of a page. `host.server.ts` has the same exports, and documents them.
import { createElement, inertDocument } from '#platform';
import type { TreeLimits } from '../dom/limits.ts';
import { checkAhead } from '../dom/tree-limits.ts';
import { contentOf, type Tag } from '../dom/tree.ts';
import { trustedPolicy } from '../dom/trusted-types.ts';

export function parseInto(context: Tag, html: string, limits: TreeLimits): Node {
  const parse = (source: string): Node => {
    const element = createElement(inertDocument(), context);
    element.innerHTML = trustedPolicy().createHTML(source);
    return contentOf(element);
  };
  checkAhead(html, limits, parse);
  return parse(html);
}

export function setAttribute(element: Element, name: string, value: string): void {
  element.setAttribute(name, value);
}

export function descendantsOf(root: Node): Iterator<Node> {
  return (root as ParentNode).querySelectorAll('*').values();
}

export const interfaces = (): object => ({ Node, Element });

let members: Record<string, true> | undefined;

export function reserved(): object {
  if (!members) {
    members = {};
    for (const name in inertDocument()) members[name] = true;
    for (const name in inertDocument().createElement('form')) members[name] = true;
  }
  return members;
}
