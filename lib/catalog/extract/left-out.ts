// A guess at whether a file that no method reads holds messages.
import { readFileSync } from 'node:fs';
import { decode, NO_DECLARATION } from '../../dom/decode.ts';
import { escapeRegExp } from '../../dom/scanning.ts';
import { statOf } from '../../files/paths.ts';

/** Prose, catalogs, data, build products and media. */
const NO_SOURCE =
  /(\.(md|markdown|rst|adoc|pot?|mo|json|lock|log|map|min\.js|patch|diff|bak|orig|tmp|py[co]|css|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|pdf|mp[34]|zip|gz)|~)$/i;
const LARGEST = 1_000_000;
const MARKERS = String.raw`\{%[-+]?\s*(block)?trans(late)?\b|["']\s*\|\s*(t|n?p?gettext)\b|\si18n:(msg|choose)\b`;

/** Matches a keyword that is called with a string, and the translation tags of templates. */
export function messageSigns(keywords: Iterable<string>): RegExp {
  const names = Array.from(keywords, escapeRegExp).join('|') || 'gettext';
  const call = String.raw`(?<!\w)(${names}) ?\(\s*[uUrR]?["'\x60]`;
  // Handlebars, CoffeeScript and Ruby need no brackets.
  const bareCall = String.raw`(\{\{~?|[=:(]) *(${names}) +["']`;
  return RegExp(`${call}|${bareCall}|${MARKERS}`);
}

export function seemsToHoldMessages(path: string, signs: RegExp): boolean {
  const stats = NO_SOURCE.test(path) ? undefined : statOf(path);
  if (!stats?.isFile() || stats.size > LARGEST) return false;
  try {
    const text = decode(readFileSync(path), NO_DECLARATION);
    return !text.includes('\0') && signs.test(text);
  } catch {
    // Nobody asked for this file, so it need not be readable.
    return false;
  }
}
