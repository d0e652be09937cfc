import { CDATA, isElement, TEXT } from '../dom/tree.ts';
import { walkTree } from '../dom/walk.ts';
import { BLOCK_TAGS } from './defaults.ts';
import { dropsContent, vocabularyOf } from './elements.ts';
import type { Policy } from './policy.ts';

/** The text that a reader would see. An unwrapped block still breaks the line, so this reads the dirty tree. */
export function plainText(policy: Policy, root: Node): string {
  let text = '';
  // What stands before the next word, if one comes.
  let breaks = 0;
  let gap = '';
  /** How many open elements keep their white space. */
  let preformatted = 0;

  function add(words: string): void {
    if (!words) return;
    text += (text && ('\n'.repeat(breaks) || gap)) + words;
    breaks = 0;
    gap = '';
  }

  function addText(data: string): void {
    data.split(preformatted ? /(\n)/ : /([ \t\n\f\r]+)/).forEach((part, index) => {
      if (index % 2 === 0) add(part);
      else if (preformatted) breaks++;
      else gap ||= ' ';
    });
  }

  function enter(node: Node): boolean {
    if (node.nodeType === TEXT || node.nodeType === CDATA) addText((node as Text).data);
    if (!isElement(node) || !isShown(policy, node)) return false;
    const tag = node.localName;
    breaks = tag === 'br' ? breaks + 1 : Math.max(breaks, breaksAround(tag));
    if (keepsSpace(tag)) preformatted++;
    return true;
  }

  function leave({ localName: tag }: Element): void {
    breaks = Math.max(breaks, breaksAround(tag));
    if (keepsSpace(tag)) preformatted--;
    if (tag === 'td' || tag === 'th') gap = '\t';
  }

  walkTree(root, enter, leave);
  return text;
}

function isShown(policy: Policy, element: Element): boolean {
  const tag = element.localName;
  if (/^(iframe|title|desc)$/.test(tag)) return false;
  return !!vocabularyOf(policy, element, tag.toLowerCase()) || !dropsContent(policy, element, tag);
}

function breaksAround(tag: string): number {
  const isBlock = BLOCK_TAGS.includes(tag) || /^(form|fieldset|legend|option|dialog)$/.test(tag);
  return tag === 'p' ? 2 : Number(isBlock);
}

const keepsSpace = (tag: string): boolean => tag === 'pre' || tag === 'textarea';
