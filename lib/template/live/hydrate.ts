// Hydration builds the view apart from the page, and then swaps each new node for the one that the server sent.
import { saveFocus } from '../../dom/focus.ts';
import { childrenOf, contentOf, isElement, unshadowed } from '../../dom/tree.ts';
import { warn } from '../complaints.ts';
import { adoptState } from './controls.ts';
import { isAwake, mendAttributes } from './mend.ts';
import { catchUp, isEdited, isField, isToggled, served } from './missed.ts';
import { outerNodes, parentIn } from './nodes.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';

/** Makes the records of a new view stand for the nodes in the page, and mends those where they differ. */
export function hydrate(root: Live, existing: Node[], pass: Pass): void {
  const records = recordsIn(root);
  const pairing = new Pairing(records, pass);
  const fresh = outerNodes(root);
  pass.arranger.isCautious = true;
  pairing.pairSoleFields(fresh, existing);
  pairing.pair(fresh, existing);

  const { counterparts, edited, toggled } = pairing;
  const swap = <T extends Node>(node: T): T => (counterparts.get(node) as T) ?? node;
  const adopted = records.filter(({ element }) => element && counterparts.has(element));
  for (const record of records) {
    record.nodes &&= record.nodes.map((node) => node && swap(node));
    record.element &&= swap(record.element);
  }
  for (const record of adopted) {
    keepState(record, toggled.has(record.element!));
    if (record.find('ref', '')) served.add(record.element!);
  }
  pass.afterwards.push(() => catchUp(adopted, edited, toggled));
}

/** Finds the counterpart of each new node among the server's. */
class Pairing {
  readonly counterparts = new Map<Node, Node>();
  /** What the user has changed. */
  readonly edited: Element[] = [];
  readonly toggled = new Set<Element>();
  readonly #pass: Pass;
  readonly #root: Live;
  readonly #taken: Set<Node>;
  readonly #owners = new Map<Node | undefined, Live>();
  /** For each new element that has nodes inside: the tags of those which may be there any number of times. */
  readonly #holders = new Map<Node | undefined, Set<string>>();
  #hasSoleFields = false;

  constructor(records: Live[], pass: Pass) {
    this.#pass = pass;
    this.#root = records[0];
    this.#taken = new Set(pass.given);
    for (const record of records) {
      const { parent, origin, turn, element } = record;
      this.#owners.set(element, record);
      if (!parent || turn) continue;
      for (let { wrapper } = origin; wrapper; wrapper = wrapper.wrapper)
        this.#looseIn(parentIn(parent, wrapper));
      this.#looseIn(parent.element);
      if (!element) this.#looseIn(parentIn(parent, origin.wrapper)).add(origin.tag.localName);
    }
  }

  /** A field whose name is its own is found wherever it stands, so that a mismatch around it costs no input. */
  pairSoleFields(fresh: Node[], old: Node[]): void {
    const oldFields = soleFields(old);
    for (const [kind, field] of soleFields(fresh)) {
      const match = oldFields.get(kind);
      if (!field || !match || this.#taken.has(match)) continue;
      this.#link(field, match);
      this.#hasSoleFields = true;
      if (match === match.ownerDocument.activeElement) keepFocus(match, this.#pass);
    }
  }

  /** Gives the fresh nodes, each replaced by its counterpart if it has one. Text is looked for only in `old`. */
  pair(fresh: Node[], old: Node[], candidates: Node[] = old): Node[] {
    // Elements pair off in order within their kind, so that a missing or extra one does not unsettle the rest.
    const queues = new Map<string, Node[]>();
    for (const node of candidates.toReversed()) {
      if (!isElement(node) || this.#taken.has(node)) continue;
      if (!queues.get(kindOf(node))?.push(node)) queues.set(kindOf(node), [node]);
    }
    let next: Node | null | undefined = old[0];
    return fresh.map((node) => {
      if (this.#pass.given.has(node)) return node;
      const match =
        this.counterparts.get(node) ??
        (isElement(node) ? queues.get(kindOf(node))?.pop() : this.#takeData(node, next));
      if (!match) {
        if (this.#hasSoleFields && isElement(node))
          this.#fill(node, childrenOf(node), this.pair(childrenOf(node), []));
        return node;
      }
      next = match === old.at(-1) ? null : unshadowed(match).nextSibling;
      this.#link(node, match);
      if (isElement(match)) this.#mend(match, node as Element);
      return match;
    });
  }

  #link(fresh: Node, match: Node): void {
    this.counterparts.set(fresh, match);
    this.#taken.add(match);
  }

  #looseIn(holder: Node | undefined): Set<string> {
    if (!this.#holders.has(holder)) this.#holders.set(holder, new Set());
    return this.#holders.get(holder)!;
  }

  #takeData(node: Node, candidate: Node | null | undefined): Node | undefined {
    const { data } = node as CharacterData;
    // A server writes nothing for empty text.
    if (!data || candidate?.nodeType !== node.nodeType || this.#taken.has(candidate)) return undefined;
    if (candidate.nodeValue !== data) candidate.nodeValue = data;
    return candidate;
  }

  #fill(parent: Node, old: Node[], wanted: Node[]): void {
    const home = contentOf(parent);
    // A field that has moved on is no longer this parent's to remove.
    const present = old.filter((node) => unshadowed(node).parentNode === home);
    this.#pass.arranger.arrange(home, present, wanted);
  }

  #mend(element: Element, fresh: Element): void {
    const record = this.#owners.get(fresh);
    const holdsNodes = this.#holders.has(fresh);
    const isWrittenIn =
      !holdsNodes && element.hasAttribute('contenteditable') && element.innerHTML !== fresh.innerHTML;
    if (isWrittenIn || isEdited(element)) this.edited.push(element);
    if (isToggled(element, fresh)) this.toggled.add(element);
    mendAttributes(element, fresh, record);
    // With scripting on, a browser has read a `<noscript>`'s content as text, and so loads nothing from it.
    if (element.localName === 'noscript') return;

    const children = this.#withoutShadow(element, childrenOf(fresh), record);
    const isFilled = holdsNodes || record?.shownListing || record?.shownContent !== undefined;
    if (isWrittenIn || (isAwake(element) && !isFilled)) {
      if (record) record.nodes = undefined;
    } else if (isAwake(element) && !element.shadowRoot)
      this.#pairInCustom(element, children, this.#holders.get(fresh));
    else this.#fill(element, childrenOf(element), this.pair(children, childrenOf(element)));
  }

  /** A browser has made a shadow root of a `<template shadowrootmode>`, whose nodes are then paired in there. */
  #withoutShadow(element: Element, children: Node[], record: Live | undefined): Node[] {
    const template = children.find(isDeclarativeShadow);
    if (!template || childrenOf(element).some(isDeclarativeShadow)) return children;
    const { shadowRoot } = element;
    this.counterparts.set(template, shadowRoot ?? contentOf(template));
    if (shadowRoot)
      this.#fill(shadowRoot, childrenOf(shadowRoot), this.pair(childrenOf(template), childrenOf(shadowRoot)));
    else
      warn(
        record ?? this.#root,
        'has a closed shadow root, which hydration cannot reach. Use shadowrootmode="open".',
      );
    return children.filter((node) => node !== template);
  }

  /** A custom element may have added children of its own, and put the server's into a wrapper. */
  #pairInCustom(element: Element, children: Node[], looseTags: Set<string> | undefined): void {
    const first = children.find(isElement) ?? children.find((node) => node.nodeValue?.trim());
    const isFirst = (node: Node): boolean =>
      isElement(node) ? isElement(first!) && kindOf(node) === kindOf(first) : fits(node, first!);
    const isHome = (parent: Element): boolean => childrenOf(parent).some(isFirst);
    const home = (first && [element, ...element.querySelectorAll('*')].find(isHome)) ?? element;

    for (const node of children.filter((each) => !isElement(each) && each.nodeValue)) {
      const text = childrenOf(home).find((each) => !this.#taken.has(each) && fits(each, node)) as
        | Text
        | undefined;
      // A server's text runs on into that of the next node.
      if (text && text.data !== node.nodeValue) text.splitText?.(node.nodeValue!.length);
      if (text) this.#link(node, text);
    }
    const present = childrenOf(home);
    // Any other text may be the element's own, unless there is nothing else.
    const wanted = this.pair(children, present.length === 1 ? present : [], present);
    const isOurs = (node: Node): boolean =>
      this.#taken.has(node) || (isElement(node) && !!looseTags?.has(node.localName));
    this.#fill(home, present.filter(isOurs), wanted);
  }
}

function recordsIn(record: Live, all: Live[] = []): Live[] {
  all.push(record);
  for (const inner of record.shownInside ?? []) recordsIn(inner, all);
  return all;
}

/** A control's markup already shows the model's state, and the user may have changed it since. */
function keepState(record: Live, isToggledByUser: boolean): void {
  if (record.shape.isCustom) return;
  for (const name of isToggledByUser ? ['open'] : ['value', 'checked', 'selected']) {
    const setting = record.find('property', name);
    if (setting) adoptState(record, setting);
  }
}

const fits = (node: Node, text: Node): boolean =>
  node.nodeType === text.nodeType && node.nodeValue!.startsWith(text.nodeValue!);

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
function kindOf(node: Element): string {
  const element = unshadowed(node);
  return `${element.localName} ${element.namespaceURI} ${element.getAttribute('name')}`;
}
