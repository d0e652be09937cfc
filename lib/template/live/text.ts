// Text in the page, which a user may have edited, or other code split.
import { childrenOf, TEXT, unshadowed } from '../../dom/tree.ts';
import type { Shape } from '../shape.ts';
import { caretIn } from './caret.ts';
import { showsDefault } from './controls.ts';
import { whenFree } from './editing.ts';
import type { Live } from './record.ts';

/** Shows new content without a change to the record's list of nodes. Returns whether that was possible. */
export function changeInPlace(record: Live): boolean {
  const { element, content, shownContent } = record;
  if (content === undefined || record.shownChildren) return false;
  if (typeof content === 'object') return changeMarkup(record);
  const isText = shownContent !== undefined && typeof shownContent !== 'object';
  const text = String(content);

  if (element && isEditable(element)) {
    record.nodes = undefined;
    whenFree(element, record, () => changeEditable(element as HTMLElement, text));
  } else if (record.shape.tag.localName === 'textarea' && element && !showsDefault(record, 'value')) {
    record.nodes = undefined;
  } else if (!isText) return false;
  else if (record.nodes) {
    const node = record.nodes[0] as Text | undefined;
    if (!node?.parentNode || !String(shownContent).startsWith(node.data)) return false;
    removeSplitOff(record);
    node.data = text;
  } else changeTextIn(element!, String(shownContent), text);
  record.shownContent = content;
  return true;
}

/** The short way for an element that holds its old text and nothing else. Returns whether this is one. */
export function changeSoleText(record: Live): boolean {
  const { content, shownContent, shape } = record;
  const isText = typeof content === 'string' || typeof content === 'number';
  // A `<textarea>`'s text is its default, and an `<option>`'s may be its value.
  if (
    !isText ||
    shownContent === undefined ||
    record.nodes ||
    shape.guarded ||
    shape.tag.localName === 'option'
  )
    return false;
  const node = record.element!.firstChild as Text | null;
  if (!node || node.nextSibling || node.data !== String(shownContent) || typeof shownContent === 'object')
    return false;
  record.shownContent = content;
  node.data = String(content);
  return true;
}

const isEditable = (element: Element): boolean => (element as HTMLElement).isContentEditable === true;

function changeEditable(element: HTMLElement, text: string): void {
  const typed = element.textContent;
  if (typed === text || element.innerText === text) return;
  const selection = element.ownerDocument.getSelection();
  const beforeCaret = element.ownerDocument.createRange();
  const hasCaret = selection?.focusNode && element.contains(selection.focusNode);
  if (hasCaret) {
    beforeCaret.setStart(element, 0);
    beforeCaret.setEnd(selection.focusNode!, selection.focusOffset);
  }
  const caret = caretIn(text, typed, beforeCaret.toString().length);
  element.textContent = text;
  if (hasCaret && text) selection.collapse(element.firstChild, caret);
}

/** Markup that the model has read from an editable element is there already, with the caret in it. */
function changeMarkup(record: Live): boolean {
  const { element, content } = record;
  if (!element || !isEditable(element)) return false;
  record.nodes = undefined;
  if (element.innerHTML !== (content as unknown[]).join('')) return false;
  record.shownContent = content;
  return true;
}

/** Nodes that other code has added beside the text stay, as long as the text itself is whole. */
function changeTextIn(element: Element, old: string, text: string): void {
  const isOld = (node: Node | null): node is Text => node?.nodeType === TEXT && (node as Text).data === old;
  const { firstChild } = unshadowed(element);
  const node = isOld(firstChild) ? firstChild : childrenOf(element).find(isOld);
  if (node) node.data = text;
  else if (old || element.localName === 'textarea') element.textContent = text;
  else unshadowed(element).append(text);
}

/** A highlighter leaves the start of a text in its node, and puts the rest into new ones after it. */
export function removeSplitOff({ nodes, shownContent }: Live): void {
  const node = nodes?.[0] as Text | undefined;
  if (!node || shownContent === undefined || typeof shownContent === 'object') return;
  const whole = String(shownContent);
  let rest = whole.startsWith(node.data) ? whole.slice(node.data.length) : '';
  for (let next; rest && (next = node.nextSibling) && rest.startsWith(next.textContent!); next.remove()) {
    rest = rest.slice(next.textContent!.length);
  }
}

/** Gives each text in a record's content, or in a wrapper, its own words again. `normalize` merges neighbours. */
export function restoreTexts(record: Live, wrapper?: Shape): void {
  const { nodes, shownContent, shownChildren } = record;
  const restore = (node: Node | null | undefined, text: string | null): void => {
    if (node?.nodeType === TEXT && node.nodeValue !== text) node.nodeValue = text;
  };
  const inner = shownChildren ? [] : [...(record.shownInside ?? [])];
  if (shownChildren) {
    const { bones, offset } = wrapper ?? record.shownShape!;
    bones.forEach(({ node, shape }, index) => {
      if (shape?.name) inner.push(shownChildren[shape.slot]);
      else restore(nodes![offset + index], node.nodeValue);
    });
  } else if (shownContent !== undefined && typeof shownContent !== 'object')
    restore(nodes?.[0], String(shownContent));
  for (const each of inner) if (!each.element) restoreTexts(each);
}
