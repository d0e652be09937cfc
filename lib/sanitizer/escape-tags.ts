// `disallowed: 'escape'`. This works on the source, since a tree has lost the spelling and made up end tags.
import { parseInto } from '#sanitizer-host';
import { escapeText } from '../dom/escape.ts';
import { tagNamed } from '../dom/parse.ts';
import { endOfText, nextMarkup, type Scanned } from '../dom/scan-tags.ts';
import type { Tag } from '../dom/tree.ts';
import { askApp } from './element-option.ts';
import type { Pass } from './policy.ts';
import { vocabularyOf } from './vocabulary.ts';

/** The source, with each tag that the policy refuses turned into text. The tree is cleaned as usual afterwards. */
export function escapeRefusedTags(pass: Pass, html: string, context: Tag): string {
  const { policy } = pass;
  /** For each name, whether each of its open start tags was escaped. Its end tag follows suit. */
  const open = new Map<string, boolean[]>();
  const isIn = (name: string): boolean => context.localName === name || open.get(name)?.at(-1) === false;

  function isRefused({ name, start, end }: Scanned): boolean {
    if (policy.tags.has(name) || (name === 'iframe' && policy.iframeHosts)) return false;
    // Only these can make one tag of a name differ from the next.
    if (!(policy.element || policy.svg || policy.mathML || policy.confinement || name === 'input'))
      return true;
    const home = tagNamed(['svg', 'math'].find(isIn) ?? 'div');
    const root = parseInto(home, html.slice(start, end), policy.limits);
    const element = root.firstChild as Element | null;
    // The parser leaves out some tags, such as `<body>`. A policy for whole pages still reads those.
    if (!element) return !policy.confinement?.tags.includes(name);
    return !vocabularyOf(policy, element, name) && !(policy.element && askApp(policy, element).verdict);
  }

  /** A `<script>` that never ends is a word in someone's sentence, and so are all later ones. */
  const endless = new Set<string>();
  let escaped = '';
  let copied = 0;
  let textEnd = 0;
  for (let tag; (tag = nextMarkup(html, textEnd));) {
    const { name } = tag;
    textEnd = endless.has(name) ? html.length : endOfText(html, tag);
    if (textEnd === html.length) {
      endless.add(name);
      textEnd = tag.end;
    }
    if (!name) continue;
    if (!open.has(name)) open.set(name, []);
    let isText = !tag.isFinished;
    if (tag.isEnd) isText ||= open.get(name)!.pop() ?? !policy.tags.has(name);
    else open.get(name)!.push((isText ||= isRefused(tag)));
    if (!isText) continue;
    if (!tag.isEnd) pass.report('element', name, 'not-allowed');
    // A parser makes a line feed of each kind of line break, as it would have in the tag.
    const typed = html.slice(tag.start, textEnd).replace(/\r\n?/g, '\n');
    escaped += html.slice(copied, tag.start) + escapeText(typed);
    copied = textEnd;
  }
  return escaped + html.slice(copied);
}
