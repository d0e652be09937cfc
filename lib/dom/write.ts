import { attributesOf } from '#platform';
import { htmlSyntax, type PartialSyntax, type Syntax } from './html-syntax.ts';
import { checkDepth, MAX_DEPTH } from './limits.ts';
import {
  ATTRIBUTE,
  CDATA,
  childrenOf,
  COMMENT,
  contentOf,
  DOCTYPE,
  DOCUMENT,
  INSTRUCTION,
  isElement,
  TEXT,
  unshadowed,
  type Tag,
} from './tree.ts';

/** A node's markup in a syntax. `parent` is the element that it will stand in. */
export function writeNode(node: Node, syntax: Syntax = htmlSyntax, parent?: Tag): string {
  return write(node, syntax, parent, 0);
}

export const writeChildren = (node: Node): string => writeInside(node, htmlSyntax);

/** The markup of a node's children. It names no syntax, so that a bundle holds only the one that it uses. */
export function writeInside(node: Node, syntax: PartialSyntax, parent?: Tag, depth: number = 0): string {
  let written = '';
  const holder = unshadowed(node);
  if (holder.nodeType === DOCUMENT) {
    for (const child of childrenOf(holder)) written += write(child, syntax, parent, depth);
    return written;
  }
  // Only in a document may a child, the doctype, have no siblings. Elsewhere no list is needed.
  for (let child = contentOf(holder).firstChild; child; child = unshadowed(child).nextSibling) {
    written += write(child, syntax, parent, depth);
  }
  return written;
}

function write(node: Node, syntax: PartialSyntax, parent: Tag | undefined, depth: number): string {
  if (isElement(node)) {
    // Trees may be put inside other trees, so there is room past the parser's limit.
    checkDepth(depth, 2 * MAX_DEPTH);
    const element = unshadowed(node);
    const empty = !contentOf(element).firstChild;
    const start = syntax.start(element, attributesOf(element), empty);
    const inside = writeInside(element, syntax, element, depth + 1);
    return start + syntax.content(element, inside) + syntax.end(element, empty);
  }
  const { nodeType, data, target } = node as ProcessingInstruction & { nodeType: number };
  if (nodeType === TEXT) return syntax.text(data, parent);
  if (nodeType === COMMENT) return syntax.comment?.(data) ?? '';
  if (nodeType === DOCTYPE) return syntax.doctype?.(node as DocumentType) ?? '';
  if (nodeType === ATTRIBUTE) return syntax.text((node as Attr).value);
  if (nodeType === CDATA) return syntax.cdata?.(data) ?? syntax.text(data, parent);
  if (nodeType === INSTRUCTION) return syntax.instruction?.(target, data) ?? '';
  return writeInside(node, syntax, parent, depth);
}
