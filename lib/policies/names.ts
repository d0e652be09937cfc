// Each result has a key, which marks its style sheet and prefixes its ids and animations. The key is a hash of the
// result, so it is the same in every runtime and on a second pass, and no content can choose another's.
import { attributesOf } from '#platform';
import { setAttribute } from '#sanitizer-host';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { htmlElements } from '../dom/html-syntax.ts';
import { isElement, TEXT } from '../dom/tree.ts';
import { walkTree } from '../dom/walk.ts';
import { writeInside } from '../dom/write.ts';

/** Stands for the key until that is known. No parser, of HTML or of CSS, lets this character through. */
export const KEY = '\0';
/** The key of an earlier pass. */
export const ANY_KEY = 't[0-9a-f]{16}';

const OLD_KEY = /* @__PURE__ */ RegExp(`^(${ANY_KEY}|${KEY})-`);

/** A name with the key before it, in place of any that it had. */
export const keyed = (name: string): string => `${KEY}-${name.replace(OLD_KEY, '')}`;

/** Puts the key in each of its places. */
export function seal(root: Node): void {
  const content = writeInside(root, htmlElements);
  if (!content.includes(KEY)) return;
  const key = `t${bytesToHex(sha256(new TextEncoder().encode(content))).slice(0, 16)}`;
  walkTree(root, (node) => {
    if (isElement(node)) {
      for (const [name, value] of attributesOf(node)) {
        if (value.includes(KEY)) setAttribute(node, name, value.replaceAll(KEY, key));
      }
    } else if (node.nodeType === TEXT && (node.parentNode as Element).localName === 'style') {
      (node as Text).data = (node as Text).data.replaceAll(KEY, key);
    }
  });
}
