// Text in the page, which a user may have edited, or other code split.
import { childrenOf, TEXT, unshadowed } from '../../dom/tree.ts';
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
    whenFree(element, record, () => {
      if (element.textContent !== text && (element as HTMLElement).innerText !== text)
        element.textContent = text;
    });
  } else if (!isText) return false;
  else if (record.nodes) {
    const node = record.nodes[0] as Text;
    if (!node.parentNode) return false;
    removeSplitOff(node, String(shownContent));
    node.data = text;
  } else if (record.shape.tag.localName !== 'textarea' || showsDefault(record, 'value')) {
    changeTextIn(element!, String(shownContent), text);
  }
  record.shownContent = content;
  return true;
}

const isEditable = (element: Element): boolean => (element as HTMLElement).isContentEditable === true;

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
function removeSplitOff(node: Text, whole: string): void {
  let rest = whole.startsWith(node.data) ? whole.slice(node.data.length) : '';
  for (let next; rest && (next = node.nextSibling) && rest.startsWith(next.textContent!); next.remove()) {
    rest = rest.slice(next.textContent!.length);
  }
}
