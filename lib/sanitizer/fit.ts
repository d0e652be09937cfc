// Adapts content to the elements that are open around its place, so that it closes none of them and stays inside.
import { impliedNamespace } from '../dom/html-syntax.ts';
import { ELEMENT, HTML_NS, TEXT, type Attribute, type Tag } from '../dom/tree.ts';
import { createHTML, putBeside, putText, replace, unwrap } from './edits.ts';
import { removeIdleGaps, type Gaps } from './gaps.ts';
import {
  BREAKS,
  hazardsInside,
  isMisplaced,
  ONLY_CHILDREN,
  ruleName,
  unshielded,
  type Hazard,
} from './nesting.ts';
import type { Pass } from './policy.ts';

/** Where content is going to stand. */
export interface Surroundings {
  parent: Tag;
  hazards: readonly Hazard[];
}

interface Work {
  pass: Pass;
  gaps: Gaps;
  /** The new elements, whose children have not been looked at in their new place. */
  made: Set<Node>;
}

/** What a part of a table needs around content that it cannot hold itself. */
const WRAPPERS: Record<string, string | undefined> = {
  table: 'tbody',
  tbody: 'tr',
  tfoot: 'tr',
  thead: 'tr',
  tr: 'td',
};

/** The attributes that mean the same on any element. */
const GLOBAL_ATTRIBUTES = ['class', 'dir', 'hidden', 'id', 'lang', 'style', 'title'];
const isGlobal = ([name]: Attribute): boolean => GLOBAL_ATTRIBUTES.includes(name);

/** `open` lists the elements around the place, from the outermost. */
export function placeIn(open: readonly Tag[]): Surroundings {
  let hazards: readonly Hazard[] = [];
  for (const tag of open) hazards = hazardsInside(hazards, ruleName(tag));
  return { parent: open.at(-1)!, hazards };
}

/** Whether the place takes only some elements, or those of another namespace. */
export const isPicky = ({ parent }: Surroundings): boolean =>
  ONLY_CHILDREN.has(ruleName(parent)) || ruleName(parent) === '#foreign';

export const takes = ({ parent, hazards }: Surroundings, name: string): boolean =>
  !isMisplaced(name, ruleName(parent), hazards);

export function fit(pass: Pass, root: Node, place: Surroundings): void {
  // A settled tree is all that its own context asks for, unless elements around that can be closed.
  if (!pass.unsettled && !place.hazards.length && !isPicky(place)) return;
  const gaps: Gaps = new Set();
  fitChildren({ pass, gaps, made: new Set() }, root, place);
  if (gaps.size) removeIdleGaps(root, gaps);
}

function fitChildren(work: Work, container: Node, place: Surroundings): void {
  const parent = ruleName(place.parent);
  if (WRAPPERS[parent] || parent === 'colgroup') wrapStrays(work, container, parent);
  for (let node = container.firstChild; node;) {
    const previous = node.previousSibling;
    if (node.nodeType === ELEMENT && !work.gaps.has(node) && !fitElement(work, node as Element, place)) {
      // What took its place must fit too.
      node = previous ? previous.nextSibling : container.firstChild;
    } else node = node.nextSibling;
  }
}

/** Whether the element could stay. If not, it has been replaced. */
function fitElement(work: Work, element: Element, place: Surroundings): boolean {
  const { pass } = work;
  const name = ruleName(element);
  const isAtHome = element.namespaceURI === impliedNamespace(element.localName, place.parent);
  if (isAtHome && takes(place, name)) {
    const hazards = unshielded(place.hazards, name);
    if (hazards.length || work.made.has(element)) fitChildren(work, element, { parent: element, hazards });
    return true;
  }
  pass.report('element', element.localName, 'misplaced');
  pass.unsettled = true;
  if (element.namespaceURI === HTML_NS) substitute(work, element, place);
  else element.remove();
  return false;
}

/** A block becomes a `<div>` where one may stand. All else becomes a `<span>`, if it has attributes to keep. */
function substitute({ pass: { policy }, gaps, made }: Work, element: Element, place: Surroundings): void {
  const name = element.localName;
  const isCell = name === 'td' || name === 'th';
  const fits = (tag: string): boolean => policy.tags.has(tag) && !isPicky(place) && takes(place, tag);
  if (BREAKS.has(name) && !isCell && fits('div')) {
    made.add(replace(element, createHTML(element, 'div'), isGlobal));
    return;
  }
  for (const side of BREAKS.has(name) ? (['before', 'after'] as const) : []) {
    const isLine = !isCell && fits('br');
    gaps.add(isLine ? putBeside(element, createHTML(element, 'br'), side) : putText(element, '\n', side));
  }
  const hasLooks = element.getAttributeNames().some((each) => GLOBAL_ATTRIBUTES.includes(each));
  if (hasLooks && fits('span')) made.add(replace(element, createHTML(element, 'span'), isGlobal));
  else unwrap(element);
}

/** A parser moves all but its own parts out of a table. They go into a cell instead, if the policy has one. */
function wrapStrays({ pass, made }: Work, container: Node, parent: string): void {
  const name = pass.policy.tags.has('td') ? WRAPPERS[parent] : undefined;
  let wrapper: Element | undefined;
  for (let node = container.firstChild, next; node; node = next) {
    next = node.nextSibling;
    const isElement = node.nodeType === ELEMENT;
    if (isElement && !isMisplaced(ruleName(node as Element), parent, [])) wrapper = undefined;
    else if (wrapper) wrapper.appendChild(node);
    else if (isElement || (node.nodeType === TEXT && /[^ \t\n\f\r]/.test((node as Text).data))) {
      pass.unsettled = true;
      if (name) {
        wrapper = putBeside(node, createHTML(node, name), 'before');
        made.add(wrapper);
        wrapper.appendChild(node);
      } else {
        pass.report('element', isElement ? (node as Element).localName : '#text', 'misplaced');
        node.remove();
      }
    }
  }
}
