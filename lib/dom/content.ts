import { escapeText } from './escape.ts';
import { refusePromise } from './guards.ts';
import { checkDepth } from './limits.ts';
import {
  FIT,
  isClean,
  isTrusted,
  TO_HTML,
  type Around,
  type CleanContent,
  type TrustedContent,
} from './markup.ts';
import { childrenOf, DOCUMENT, FRAGMENT, isNode } from './tree.ts';
import { writeNode } from './write.ts';

/** What can stand between tags. A string is always text; `null` and `undefined` are nothing. */
export type Content =
  | string
  | number
  | bigint
  | boolean
  | TrustedContent
  | Node
  | null
  | undefined
  | Iterable<Content>;

/** A run of HTML, or a DOM node that keeps its identity. */
export type Piece = string | Node;

/** Clean HTML waits until its place is known. */
export type LoosePiece = Piece | CleanContent;

// Placing a fragment's children empties it, yet it may be given as content again.
let formerChildren: WeakMap<Node, Node[]> | undefined;

/** Flattens content. Neighbouring text and markup join into one run of HTML. */
export function toPieces(
  content: Content,
  around?: Around,
  pieces: LoosePiece[] = [],
  depth: number = 0,
): LoosePiece[] {
  if (content == null) return pieces;
  refusePromise(content);
  if (isNode(content)) {
    if (content.nodeType === FRAGMENT) {
      formerChildren ??= new WeakMap();
      if (content.firstChild) formerChildren.set(content, childrenOf(content));
      return toPieces(formerChildren.get(content), around, pieces);
    }
    pieces.push(content.nodeType === DOCUMENT ? writeNode(content) : content);
  } else if (!isTrusted(content) && typeof content === 'object' && Symbol.iterator in content) {
    checkDepth(depth);
    for (const item of content) toPieces(item, around, pieces, depth + 1);
  } else if (isClean(content)) pieces.push(content);
  else addHTML(pieces, isTrusted(content) ? content[TO_HTML](around) : escapeText(String(content)));
  return pieces;
}

function addHTML(pieces: LoosePiece[], html: string): void {
  pieces.push(typeof pieces.at(-1) === 'string' ? pieces.pop() + html : html);
}

/** Adapts clean HTML to the elements around its place. Without `around`, it stays as it is. */
export function placePieces(loose: readonly LoosePiece[], around?: Around): readonly Piece[] {
  if (!loose.some(isClean)) return loose as Piece[];
  const open = around?.() ?? [];
  const pieces: Piece[] = [];
  for (const piece of loose) {
    if (isClean(piece)) addHTML(pieces, piece[FIT](open));
    else if (typeof piece === 'string') addHTML(pieces, piece);
    else pieces.push(piece);
  }
  return pieces;
}

export function writePieces(pieces: readonly LoosePiece[], around?: Around): string {
  return placePieces(pieces, around)
    .map((piece) => (typeof piece === 'string' ? piece : writeNode(piece)))
    .join('');
}
