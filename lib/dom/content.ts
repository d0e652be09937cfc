import { escapeText } from './escape.ts';
import { checkDepth } from './limits.ts';
import { isTrusted, TO_HTML, type TrustedContent } from './markup.ts';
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

// Placing a fragment's children empties it, yet it may be given as content again.
let formerChildren: WeakMap<Node, Node[]> | undefined;

/** Flattens content. Neighbouring text and markup join into one run of HTML. */
export function toPieces(content: Content, pieces: Piece[] = [], depth: number = 0): Piece[] {
  if (content == null) return pieces;
  if (isNode(content)) {
    if (content.nodeType === FRAGMENT) {
      formerChildren ??= new WeakMap();
      if (content.firstChild) formerChildren.set(content, childrenOf(content));
      return toPieces(formerChildren.get(content), pieces);
    }
    pieces.push(content.nodeType === DOCUMENT ? writeNode(content) : content);
  } else if (!isTrusted(content) && typeof content === 'object' && Symbol.iterator in content) {
    checkDepth(depth);
    for (const item of content) toPieces(item, pieces, depth + 1);
  } else {
    const html = isTrusted(content) ? content[TO_HTML]() : escapeText(String(content));
    pieces.push(typeof pieces.at(-1) === 'string' ? pieces.pop() + html : html);
  }
  return pieces;
}

export function writePieces(pieces: readonly Piece[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : writeNode(piece))).join('');
}
