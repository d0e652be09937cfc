// Hydration builds the view in the workshop, and then swaps each new node for the one that the server sent.
import { attributesOf, getAttribute } from '#platform';
import { saveFocus } from '../../dom/focus.ts';
import { childrenOf, contentOf, isElement, unshadowed } from '../../dom/tree.ts';
import { warn } from '../complaints.ts';
import { UNSET } from '../setting.ts';
import { mergeClasses, writeAttribute } from './attributes.ts';
import { adoptState } from './controls.ts';
import { catchUp, isEdited, isField, isToggle, served } from './missed.ts';
import { outerNodes } from './nodes.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';

/** Makes the records of a new view stand for the nodes in the page, and mends those where they differ. */
export function hydrate(root: Live, existing: Node[], pass: Pass): void {
  const counterparts = new Map<Node, Node>();
  const taken = new Set(pass.given);
  const records = recordsIn(root);
  const owners = new Map(records.map((record) => [record.element, record]));
  const holders = holdersIn(records);
  const edited: Element[] = [];
  const toggled = new Set<Element>();
  const nodes = outerNodes(root);
  pass.arranger.isCautious = true;

  // A field whose name is its own is found wherever it stands, so that a mismatch around it costs no input.
  const oldFields = soleFields(existing);
  for (const [kind, field] of soleFields(nodes)) {
    const old = oldFields.get(kind);
    if (!field || !old || taken.has(old)) continue;
    counterparts.set(field, old);
    taken.add(old);
    if (old === old.ownerDocument.activeElement) keepFocus(old, pass);
  }
  const hasSoleFields = counterparts.size > 0;

  /** Gives the fresh nodes, each replaced by its counterpart among the old, if it has one. */
  function pair(fresh: Node[], old: Node[], candidates: Node[] = old): Node[] {
    // Elements pair off in order within their kind, so that a missing or extra one does not unsettle the rest.
    const queues = new Map<string, Element[]>();
    for (const node of candidates.toReversed()) {
      if (!isElement(node) || taken.has(node)) continue;
      const kind = kindOf(node);
      if (!queues.get(kind)?.push(node)) queues.set(kind, [node]);
    }
    let next: Node | null | undefined = old[0];
    return fresh.map((node) => {
      if (pass.given.has(node)) return node;
      const match =
        counterparts.get(node) ?? (isElement(node) ? queues.get(kindOf(node))?.pop() : takeData(node, next));
      if (!match) {
        if (hasSoleFields && isElement(node)) fill(node, childrenOf(node), pair(childrenOf(node), []));
        return node;
      }
      next = match === old.at(-1) ? null : match.nextSibling;
      counterparts.set(node, match);
      taken.add(match);
      if (isElement(match)) mend(match, node as Element);
      return match;
    });
  }

  function takeData(node: Node, candidate: Node | null | undefined): Node | undefined {
    const { data } = node as CharacterData;
    // A server writes nothing for empty text.
    if (!data || candidate?.nodeType !== node.nodeType || taken.has(candidate)) return undefined;
    if (candidate.nodeValue !== data) candidate.nodeValue = data;
    return candidate;
  }

  function fill(parent: Node, old: Node[], wanted: Node[]): void {
    const home = contentOf(parent);
    // A field that has moved on is no longer this parent's to remove.
    const present = old.filter((node) => home.contains(node));
    pass.arranger.arrange(home, present, wanted);
  }

  function mend(element: Element, fresh: Element): void {
    const record = owners.get(fresh);
    if (isEdited(element)) edited.push(element);
    if (isToggle(element) && element.hasAttribute('open') !== fresh.hasAttribute('open'))
      toggled.add(element);
    mendAttributes(element, fresh, record);
    // With scripting on, a browser has read its content as text, and so loads nothing from it.
    if (element.localName === 'noscript') return;

    const children: Node[] = childrenOf(fresh);
    const shadow = children.find(isDeclarativeShadow) as Element | undefined;
    if (shadow && !childrenOf(element).some(isDeclarativeShadow)) {
      children.splice(children.indexOf(shadow), 1);
      adoptShadow(element, shadow, record ?? root);
    }
    const old = childrenOf(element);
    if (!isAwake(element)) return fill(element, old, pair(children, old));
    // A custom element may have added children, wrapped the server's, or used them up.
    if (!record?.shownListing && record?.shownContent === undefined && !holders.has(fresh)) {
      if (record) record.nodes = undefined;
      return;
    }
    const first = children.find(isElement);
    const isFirst = (each: Element): boolean => !!first && kindOf(each) === kindOf(first as Element);
    const home = [...element.querySelectorAll('*')].find(isFirst)?.parentNode ?? element;
    const inHome = childrenOf(home);
    for (const node of children) if (!isElement(node)) findText(node as Text, home);
    // Any other text may be the element's own, unless there is nothing else.
    const wanted = pair(children, inHome.length === 1 ? inHome : [], inHome);
    const kept = wanted.filter((node) => taken.has(node) && !pass.given.has(node));
    fill(home, kept, wanted);
  }

  function findText(text: Text, parent: Node): void {
    const fits = (node: Node): boolean =>
      node.nodeType === text.nodeType && node.nodeValue!.startsWith(text.data);
    const found = text.data && (childrenOf(parent).find((node) => !taken.has(node) && fits(node)) as Text);
    if (!found) return;
    // A server's text runs on into that of the next node.
    if (found.data !== text.data) found.splitText?.(text.data.length);
    counterparts.set(text, found);
    taken.add(found);
  }

  function adoptShadow(element: Element, template: Element, record: Live): void {
    const { shadowRoot } = element;
    counterparts.set(template, shadowRoot ?? contentOf(template));
    if (shadowRoot)
      fill(shadowRoot, childrenOf(shadowRoot), pair(childrenOf(template), childrenOf(shadowRoot)));
    else warn(record, 'has a closed shadow root, which hydration cannot reach. Use shadowrootmode="open".');
  }

  pair(nodes, existing);
  const swap = <T extends Node>(node: T): T => (counterparts.get(node) as T) ?? node;
  const adopted: Live[] = [];
  for (const record of records) {
    const fresh = record.element;
    record.nodes &&= record.nodes.map((node) => node && swap(node));
    record.element &&= swap(record.element);
    if (record.element === fresh) continue;
    keepState(record, toggled);
    adopted.push(record);
    if (record.find('ref', '')) served.add(record.element!);
  }
  pass.afterwards.push(() => catchUp(adopted, edited, toggled));
}

function recordsIn(record: Live, all: Live[] = []): Live[] {
  all.push(record);
  for (const inner of record.shownInside ?? []) recordsIn(inner, all);
  return all;
}

/** The elements that have the nodes of records inside them. */
function holdersIn(records: Live[]): Set<Node | undefined> {
  const holders = new Set<Node | undefined>();
  for (const { shownChildren, element, nodes, shape } of records) {
    if (!shownChildren) continue;
    holders.add(element);
    for (const child of shape.children) {
      for (let wrapper = child.wrapper; wrapper; wrapper = wrapper.wrapper)
        holders.add(nodes![wrapper.slot]!);
    }
  }
  return holders;
}

/** A control's markup already shows the model's state, and the user may have changed it since. */
function keepState(record: Live, toggled: Set<Element>): void {
  const names = toggled.has(record.element!) ? ['open'] : ['value', 'checked', 'selected'];
  for (const name of record.shape.isCustom ? [] : names) {
    const setting = record.find('property', name);
    if (setting) adoptState(record, setting);
  }
}

/** Scripts own some attributes: a custom element its own, and any script those of `<html>` and `<body>`. */
function mendAttributes(element: Element, fresh: Element, record: Live | undefined): void {
  const isShared = isAwake(element) || /^(html|body)$/.test(element.localName);
  const names = new Set([...attributesOf(fresh), ...attributesOf(element)].map(([name]) => name));
  for (const name of names) {
    const present = getAttribute(element, name);
    let wanted = getAttribute(fresh, name);
    // Whether a dialog is open is the user's to say, and a browser hides a nonce.
    if (name === 'nonce' || (name === 'open' && isToggle(element))) continue;
    if (isShared) {
      if (!record || record.wanted('attribute', name) === UNSET) continue;
      if (name === 'class') wanted = mergeClasses(present, record.shape.classes, wanted);
    }
    if (wanted !== present) writeAttribute(element, name, wanted);
  }
}

/** Whether this is a custom element whose code has run. */
function isAwake(element: Element): boolean {
  const definition = element.ownerDocument.defaultView?.customElements?.get(element.localName);
  return !!definition && element instanceof definition;
}

const isDeclarativeShadow = (node: Node): boolean =>
  isElement(node) && node.localName === 'template' && node.hasAttribute('shadowrootmode');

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

/** Typed text must never end up in a field of another name. */
const kindOf = (element: Element): string =>
  `${element.localName} ${element.namespaceURI} ${element.getAttribute('name')}`;
