// When a block loses its tags, something must keep its words apart from their neighbours. A gap is put on each side
// of it, and those that turn out to part nothing are taken away again.
import { SPACE } from '../dom/html-syntax.ts';
import { ELEMENT, TEXT } from '../dom/tree.ts';
import { BREAKS } from './nesting.ts';

/** Nodes that were put in as gaps: line feeds, or `<br>` elements. */
export type Gaps = Set<Node>;

const isSpace = (character?: string): boolean => !!character && SPACE.includes(character);

/** Whether there is white space on both sides of this node, which then needs no line feeds. */
export function isSpaced({ previousSibling: before, nextSibling: after }: Node): boolean {
  if (before?.nodeType !== TEXT || after?.nodeType !== TEXT) return false;
  return isSpace((before as Text).data.at(-1)) && isSpace((after as Text).data[0]);
}

export function removeIdleGaps(root: Node, gaps: Gaps): void {
  let line: 'empty' | 'ends-in-space' | 'ends-in-word' = 'empty';
  /** A gap after words, which stays if more words follow. */
  let waiting: ChildNode | undefined;

  function giveUp(): void {
    waiting?.remove();
    waiting = undefined;
  }

  function endLine(): void {
    giveUp();
    line = 'empty';
  }

  function readText(data: string): void {
    if (isSpace(data[0]) && waiting?.nodeType === TEXT) giveUp();
    if (/[^ \t\n\f\r]/.test(data)) waiting = undefined;
    else if (!data || line === 'empty') return;
    line = isSpace(data.at(-1)) ? 'ends-in-space' : 'ends-in-word';
  }

  function readChildren(parent: Node): void {
    for (let node = parent.firstChild, next; node; node = next) {
      next = node.nextSibling;
      if (gaps.has(node)) {
        const isNeeded = node.nodeType === TEXT ? line === 'ends-in-word' : line !== 'empty';
        if (isNeeded && !waiting) waiting = node;
        else node.remove();
      } else if (node.nodeType === TEXT) readText((node as Text).data);
      else if (node.nodeType === ELEMENT) readElement(node as Element);
    }
  }

  function readElement(element: Element): void {
    const breaks = BREAKS.has(element.localName);
    if (breaks) endLine();
    // A picture counts as a word.
    if (element.localName === 'img') readText(element.localName);
    readChildren(element);
    if (breaks) endLine();
  }

  readChildren(root);
  endLine();
}
