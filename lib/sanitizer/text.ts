import { CDATA, isElement, TEXT } from '../dom/tree.ts';
import { walkTree } from '../dom/walk.ts';
import { BREAKS } from './nesting.ts';
import type { Policy } from './policy.ts';
import { dropsContent, vocabularyOf } from './vocabulary.ts';

const UNSHOWN = ['annotation', 'desc', 'iframe', 'style', 'title'];

/** The text that a reader would see. An unwrapped block still breaks the line, so this reads the dirty tree. */
export function plainText(policy: Policy, root: Node): string {
  let text = '';
  // What stands before the next word, if one comes.
  let breaks = 0;
  let gap = '';
  /** A tab for each cell that has ended in this row since the last word. */
  let tabs = '';
  /** How things stood when each open cell began. */
  const cells: { start: number; breaks: number; tabs: string }[] = [];
  /** How many open elements keep their white space. */
  let preformatted = 0;

  function add(words: string): void {
    if (!words) return;
    const cell = cells.at(-1);
    if (cell?.tabs && cell.start === text.length) breaks = cell.breaks;
    text += (text && ('\n'.repeat(breaks) || (tabs ? '' : gap))) + tabs + words;
    breaks = 0;
    gap = tabs = '';
  }

  function addText(data: string): void {
    data.split(preformatted ? /(\n)/ : /([ \t\n\f\r]{1,1000})/).forEach((part, index) => {
      if (index % 2 === 0) add(part);
      else if (preformatted) breaks++;
      else gap ||= ' ';
    });
  }

  /** A block that opens or ends a cell does not break the row, which would put the next cell in the wrong column. */
  function endCell(): void {
    const cell = cells.pop()!;
    breaks = text.length > cell.start ? 0 : cell.breaks;
    tabs = `${text.length > cell.start ? '' : cell.tabs}\t`;
  }

  /** Empty cells at the end of a row keep their columns too. The last cell has no tab after it. */
  function endRow(): void {
    if (text && !breaks) text += tabs.slice(1);
    tabs = '';
  }

  function enter(node: Node): boolean {
    if (node.nodeType === TEXT || node.nodeType === CDATA) addText((node as Text).data);
    if (!isElement(node) || !isShown(policy, node)) return false;
    const tag = node.localName;
    breaks = tag === 'br' ? breaks + 1 : Math.max(breaks, breaksAround(tag));
    if (isCell(tag)) cells.push({ start: text.length, breaks, tabs });
    if (keepsSpace(tag)) preformatted++;
    return true;
  }

  function leave({ localName: tag }: Element): void {
    if (isCell(tag)) endCell();
    if (tag === 'tr') endRow();
    breaks = Math.max(breaks, breaksAround(tag));
    if (keepsSpace(tag)) preformatted--;
  }

  walkTree(root, enter, leave);
  return text;
}

function isShown(policy: Policy, element: Element): boolean {
  const tag = element.localName;
  if (UNSHOWN.includes(tag)) return false;
  return !!vocabularyOf(policy, element, tag.toLowerCase()) || !dropsContent(policy, element, tag);
}

function breaksAround(tag: string): number {
  return tag === 'p' ? 2 : Number(BREAKS.has(tag) && !isCell(tag));
}

const isCell = (tag: string): boolean => tag === 'td' || tag === 'th';

const keepsSpace = (tag: string): boolean => tag === 'pre' || tag === 'textarea';
