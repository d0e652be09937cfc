import { attributesOf } from '#platform';
import { childrenOf, contentOf, isElement, unshadowed, type Attribute } from '../../dom/tree.ts';
import { arrange } from './arrange.ts';
import { patchAttributes } from './attributes.ts';
import { saveFocus } from './focus.ts';
import { isEdited, isField } from './input.ts';
import { Live, nodesOf, type Pass } from './live.ts';

/**
 * Swaps the nodes of a fresh render for their counterparts in the page, mending those where they differ.
 * Gives the fields that the user has changed.
 */
export function hydrate(root: Live, existing: Node[], pass: Pass): Element[] {
  const edited: Element[] = [];
  const counterparts = new Map<Node, Node>();
  const taken = new Set(pass.placed);
  const nodes = nodesOf([root]);
  // A field whose name is its own is found wherever it stands, so that a mismatch around it costs no input.
  const oldFields = soleFields(existing);
  for (const [kind, field] of soleFields(nodes)) {
    const old = oldFields.get(kind);
    if (field && old && !taken.has(old)) {
      counterparts.set(field, old);
      taken.add(old);
      if (old === old.ownerDocument.activeElement) keepFocus(old, pass);
    }
  }
  const hasSoleFields = counterparts.size > 0;

  function adopt(fresh: Node[], old: Node[]): Node[] {
    // Elements pair off in order within their kind, so that a missing or extra one does not unsettle the rest.
    const queues = new Map<string, Element[]>();
    for (const node of old.toReversed()) {
      if (!isElement(node) || taken.has(node)) continue;
      const kind = kindOf(node);
      if (!queues.get(kind)?.push(node)) queues.set(kind, [node]);
    }
    let next: Node | null | undefined = old[0];
    return fresh.map((node) => {
      if (pass.placed.has(node)) return node;
      const match = isElement(node)
        ? (counterparts.get(node) ?? queues.get(kindOf(node))?.pop())
        : takeData(node, next);
      if (!match) {
        if (hasSoleFields && isElement(node)) arrange(contentOf(node), adopt(childrenOf(node), []), pass);
        return node;
      }
      next = match === old.at(-1) ? null : match.nextSibling;
      counterparts.set(node, match);
      if (isElement(match)) {
        if (isEdited(match)) edited.push(match);
        patchAttributes(match, fixedAttributes(match), fixedAttributes(node as Element));
        // With scripting on, a browser has read its content as text, and so loads nothing from it.
        if (match.localName !== 'noscript')
          arrange(contentOf(match), adopt(childrenOf(node), childrenOf(match)), pass);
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

  adopt(nodes, existing);
  relink(root);
  return edited;
}

/** On its way to another parent, a field may be out of the page for a moment. */
function keepFocus(field: Element, pass: Pass): void {
  const restore = saveFocus(field);
  pass.afterwards.unshift(() => field === field.ownerDocument.activeElement || restore());
}

/** The named fields in and among some nodes, by kind. A kind that has several has none. */
function soleFields(nodes: Node[]): Map<string, Element | undefined> {
  const fields = new Map<string, Element | undefined>();
  for (const node of nodes.filter(isElement)) {
    for (const each of [node, ...unshadowed(node).querySelectorAll('[name]')]) {
      if (!isField(each) || !each.hasAttribute('name')) continue;
      fields.set(kindOf(each), fields.has(kindOf(each)) ? undefined : each);
    }
  }
  return fields;
}

/** Whether a `<details>` is open is the user's to say. */
const fixedAttributes = (element: Element): Attribute[] =>
  attributesOf(element).filter(([name]) => name !== 'open' || element.localName !== 'details');

/** Typed text must never end up in a field of another name. */
const kindOf = (element: Element): string =>
  `${element.localName} ${element.namespaceURI} ${element.getAttribute('name')}`;
