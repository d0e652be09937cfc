import { attributesOf } from '#platform';
import { childrenOf, contentOf, isElement, type Attribute } from '../../dom/tree.ts';
import { arrange } from './arrange.ts';
import { patchAttributes } from './attributes.ts';
import { hasInput, inputOf } from './input.ts';
import { Live, nodesOf, type Pass } from './live.ts';

/**
 * Swaps the nodes of a fresh render for their counterparts in the page, mending those where they differ.
 * Gives the fields that the user has changed.
 */
export function hydrate(root: Live, existing: Node[], pass: Pass): Element[] {
  const edited: Element[] = [];
  const counterparts = new Map<Node, Node>();
  const taken = new Set(pass.placed);

  function adopt(fresh: Node[], old: Node[]): Node[] {
    // Elements pair off in order within their kind, so that a missing or extra one does not unsettle the rest.
    const queues = new Map<string, Element[]>();
    for (const node of old.toReversed()) {
      if (!isElement(node) || pass.placed.has(node)) continue;
      const kind = kindOf(node);
      if (!queues.get(kind)?.push(node)) queues.set(kind, [node]);
    }
    let next: Node | null | undefined = old[0];
    return fresh.map((node) => {
      if (pass.placed.has(node)) return node;
      const match = isElement(node) ? queues.get(kindOf(node))?.pop() : takeData(node, next);
      if (!match) return node;
      next = match === old.at(-1) ? null : match.nextSibling;
      counterparts.set(node, match);
      if (isElement(match)) {
        const untouched = inputOf(node as Element);
        patchAttributes(match, fixedAttributes(match), fixedAttributes(node as Element));
        // With scripting on, a browser has read its content as text, and so loads nothing from it.
        if (match.localName !== 'noscript')
          arrange(contentOf(match), adopt(childrenOf(node), childrenOf(match)), pass);
        if (hasInput(match, untouched)) edited.push(match);
      }
      return match;
    });
  }

  function takeData(node: Node, candidate: Node | null | undefined): Node | undefined {
    const { data } = node as CharacterData;
    // A server writes nothing for empty text.
    if (!data || candidate?.nodeType !== node.nodeType || taken.has(candidate)) return undefined;
    taken.add(candidate);
    if (candidate.nodeValue !== data) candidate.nodeValue = data;
    return candidate;
  }

  function relink(live: Live): Live {
    live.element = (counterparts.get(live.element) ?? live.element) as Element;
    live.entries = live.entries.map((entry) =>
      entry instanceof Live ? relink(entry) : (counterparts.get(entry) ?? entry),
    );
    return live;
  }

  adopt(nodesOf([root]), existing);
  relink(root);
  return edited;
}

/** Whether a `<details>` is open is the user's to say. */
const fixedAttributes = (element: Element): Attribute[] =>
  attributesOf(element).filter(([name]) => name !== 'open' || element.localName !== 'details');

/** Typed text must never end up in a field of another name. */
const kindOf = (element: Element): string =>
  `${element.localName} ${element.namespaceURI} ${element.getAttribute('name')}`;
