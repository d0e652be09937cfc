// What the sanitizer needs of a page. `host.server.ts` has the same exports, and documents them.
import { createElement, inertDocument } from '#platform';
import { checkAhead, type TreeLimits } from '../dom/tree-limits.ts';
import { contentOf, type Tag } from '../dom/tree.ts';
import { trustedPolicy } from '../dom/trusted-types.ts';

const ALL_BUT_TEXT = 0xc1;

export function parseInto(context: Tag, html: string, limits: TreeLimits): Node {
  const parse = (source: string): Node => {
    const element = createElement(inertDocument(), context);
    element.innerHTML = trustedPolicy().createHTML(source);
    return contentOf(element);
  };
  checkAhead(html, limits, parse);
  return parse(html);
}

export function descendantsOf(root: Node): Iterator<Node> {
  const walker = inertDocument().createTreeWalker(root, ALL_BUT_TEXT);
  const nodes = [];
  for (let node; (node = walker.nextNode());) nodes.push(node);
  return nodes.values();
}

export const interfaces = (): object => ({ Node, Element });

let members: object | undefined;

export function reserved(): object {
  if (!members) {
    members = {};
    for (let owner of [inertDocument(), inertDocument().createElement('form')]) {
      for (; owner; owner = Object.getPrototypeOf(owner)) {
        for (const name of Object.getOwnPropertyNames(owner)) Reflect.set(members, name, true);
      }
    }
  }
  return members;
}
