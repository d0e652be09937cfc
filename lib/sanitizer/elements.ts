import { attributesOf, getAttribute } from '#platform';
import { createElement, reserved, setAttribute } from '#sanitizer-host';
import { htmlElements, isVoid } from '../dom/html-syntax.ts';
import { CDATA, DOCTYPE, ELEMENT, HTML_NS, isNativeForm, TEXT, type Attribute } from '../dom/tree.ts';
import { cleanAttributes } from './attributes.ts';
import { SAFE_TAGS } from './defaults.ts';
import { moveChildren, putText, replace, unwrap } from './edits.ts';
import { askApp } from './element-option.ts';
import { admitFrame } from './frames.ts';
import { isSpaced, removeIdleGaps } from './gaps.ts';
import { followTopLinks } from './links.ts';
import { BREAKS, hazardsInside, isMisplaced, ONLY_CHILDREN, type Hazard } from './nesting.ts';
import type { Pass } from './policy.ts';
import { prefixed } from './urls.ts';
import { dropsContent, vocabularyOf } from './vocabulary.ts';

/** The elements for which `nesting.ts` has all the rules. Any other makes the tree go round again. */
const WELL_KNOWN = /* @__PURE__ */ new Set(SAFE_TAGS);

/** Takes out of a node's content all that the policy does not allow. */
export function cleanTree(pass: Pass, root: Node, tag: string): void {
  cleanChildren(pass, root, tag, []);
  if (pass.gaps) removeIdleGaps(root, pass.gaps);
  if (pass.topLinks) followTopLinks(pass, root);
}

function cleanChildren(pass: Pass, parent: Node, parentTag: string, hazards: readonly Hazard[]): void {
  for (let node = parent.firstChild; node;) {
    const previous = node.previousSibling;
    const kept = cleanNode(pass, node, parentTag, hazards);
    // What a refused element has left in its place is next.
    node = kept ? kept.nextSibling : previous ? previous.nextSibling : parent.firstChild;
  }
}

/** Gives the node that stands in this one's place and is clean, if there is one. */
function cleanNode(
  pass: Pass,
  node: ChildNode,
  parentTag: string,
  hazards: readonly Hazard[],
): ChildNode | void {
  const type = node.nodeType;
  if (type === ELEMENT) return cleanElement(pass, node as Element, parentTag, hazards);
  if (type === TEXT || type === CDATA) {
    pass.unsettled ||= ONLY_CHILDREN.has(parentTag) && /[^ \t\n]/.test((node as Text).data);
  } else if (type !== DOCTYPE) {
    // Some parsers read `<?…>` as a comment and some as an instruction.
    pass.report('comment', '#comment', 'not-allowed');
    return node.remove();
  }
  return node;
}

function cleanElement(
  pass: Pass,
  element: Element,
  parentTag: string,
  hazards: readonly Hazard[],
): Element | void {
  const { policy } = pass;
  let attributes: readonly Attribute[] | undefined;
  if (policy.element) {
    const answer = askApp(policy, element);
    if (typeof answer.verdict === 'string') return refuse(pass, element, answer.verdict);
    if (answer.verdict) element = rename(pass, element, answer.verdict.tag);
    attributes = adopt(pass, element, answer.attributes);
  }

  if (pass.scope?.becomesSpan(element)) {
    attributes ??= attributesOf(element);
    element = rename(pass, element, 'span');
  }

  const tag = element.localName.toLowerCase();
  const vocabulary = vocabularyOf(policy, element, tag);
  if (!vocabulary) {
    if (policy.disallowed === 'escape') return escape(pass, element);
    return refuse(pass, element, dropsContent(policy, element, tag) ? 'drop' : 'unwrap');
  }
  pass.unsettled ||= vocabulary === 'foreign' || !WELL_KNOWN.has(tag) || isMisplaced(tag, parentTag, hazards);
  if (vocabulary === 'sheet') return element;

  cleanAttributes(pass, element, tag, vocabulary, attributes);
  if (vocabulary === 'frame' && !admitFrame(policy, element)) return refuse(pass, element, 'drop');
  // What a frame holds is never shown, and is written without escaping.
  if (tag === 'iframe') element.replaceChildren();
  if (element.firstChild) cleanChildren(pass, element, tag, hazardsInside(hazards, tag));
  return element;
}

function refuse(pass: Pass, element: Element, way: 'drop' | 'unwrap'): void {
  pass.report('element', element.localName, 'not-allowed');
  if (BREAKS.has(element.localName) && !isSpaced(element)) {
    (pass.gaps ??= new Set()).add(putText(element, '\n', 'before')).add(putText(element, '\n', 'after'));
  }
  if (way === 'unwrap') unwrap(element);
  else element.remove();
}

/** For a tree that has no source in which its tags could have been escaped. */
function escape(pass: Pass, element: Element): void {
  pass.report('element', element.localName, 'not-allowed');
  putText(element, htmlElements.start(element, attributesOf(element)), 'before');
  putText(element, htmlElements.end(element), 'after');
  unwrap(element);
}

function rename(pass: Pass, element: Element, name: string): Element {
  const { namespaceURI } = element;
  const tag = { localName: namespaceURI === HTML_NS ? name.toLowerCase() : name, namespaceURI };
  if (isVoid(tag)) moveChildren(element, element.parentNode!, element.nextSibling);
  pass.unsettled = true;
  return replace(element, createElement(element, tag));
}

/**
 * Takes from an element the attributes that the app has deleted. The others are written only once they are clean,
 * except for the two by which a task list's checkbox is known.
 */
function adopt(pass: Pass, element: Element, attributes: Attribute[]): Attribute[] {
  const wanted = new Map(attributes);
  for (const [name] of attributesOf(element)) {
    if (!wanted.has(name)) element.removeAttribute(name);
    if (name === 'is') pass.unsettled = true;
  }
  for (const name of ['type', 'disabled'])
    if (wanted.has(name)) setAttribute(element, name, wanted.get(name)!);
  return [...wanted];
}

/** In a browser `<input name="remove">` hides its form's `remove`. Such names change before anything is read. */
export function freeMembers(pass: Pass, elements: Element[]): void {
  for (const node of [...elements.filter((node) => !isNativeForm(node)), ...elements.filter(isNativeForm)]) {
    for (const name of ['id', 'name']) {
      const value = getAttribute(node, name)?.trim();
      if (!value || !(value in reserved())) continue;
      const safe = prefixed(pass, value);
      if (safe in reserved()) {
        pass.report('attribute', name, 'unsafe-value');
        node.removeAttribute(name);
      } else setAttribute(node, name, safe);
    }
  }
}
