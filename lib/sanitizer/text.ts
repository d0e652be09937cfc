import { CDATA, childrenOf, isElement, TEXT } from '../dom/tree.ts';
import { BLOCK_TAGS } from './defaults.ts';
import { dropsContent, vocabularyOf } from './elements.ts';
import type { Policy } from './policy.ts';

/** The text that a reader would see. An unwrapped block still breaks the line, so this reads the dirty tree. */
export function plainText(policy: Policy, root: Node): string {
  let text = '';
  // What stands before the next word, if one comes.
  let breaks = 0;
  let gap = '';

  function add(words: string): void {
    if (!words) return;
    text += (text && ('\n'.repeat(breaks) || gap)) + words;
    breaks = 0;
    gap = '';
  }

  function visit(node: Node, keepsSpace: boolean): void {
    if (node.nodeType === TEXT || node.nodeType === CDATA) {
      const { data } = node as Text;
      const parts = keepsSpace ? data.split(/(\n)/) : data.split(/([ \t\n\f\r]+)/);
      parts.forEach((part, index) => {
        if (index % 2 === 0) add(part);
        else if (keepsSpace) breaks++;
        else gap ||= ' ';
      });
    } else if (isElement(node)) {
      const tag = node.localName;
      const isKept = vocabularyOf(policy, node, tag.toLowerCase());
      if (/^(iframe|title|desc)$/.test(tag) || (!isKept && dropsContent(policy, node, tag))) return;
      const isBlock = BLOCK_TAGS.includes(tag) || /^(form|fieldset|legend|option|dialog)$/.test(tag);
      const around = tag === 'p' ? 2 : Number(isBlock);
      breaks = tag === 'br' ? breaks + 1 : Math.max(breaks, around);
      for (const child of childrenOf(node)) visit(child, keepsSpace || tag === 'pre' || tag === 'textarea');
      breaks = Math.max(breaks, around);
      if (tag === 'td' || tag === 'th') gap = '\t';
    }
  }

  for (const child of childrenOf(root)) visit(child, false);
  return text;
}
