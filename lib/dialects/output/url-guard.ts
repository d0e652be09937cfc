// The URL guard for HTML that is joined from strings, and so does not know where a value stands until it is whole.
import { INVALID_URL } from '../../dom/guards.ts';
import { RAW_TEXT_ELEMENTS } from '../../dom/html-syntax.ts';
import { countUpTo, matchAt } from '../../dom/scanning.ts';
import { runsScript, urlsIn } from '../../dom/url.ts';
import { IN_ATTRIBUTE } from '../markup/references.ts';

/** Stands before each value. Neither a template's own text nor escaped text has a carriage return. */
export const VALUE_MARK = '\r\0';

// HTML has fewer spaces than `\s`.
const OPENER = /<!--(?:-?>|[^]*?(?:--!?>|$))|<([a-z][^\t\n\f\r />]*)/gi;
const ATTRIBUTE =
  /[\t\n\f\r /]*([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?/y;

/** The end of `javascript:`, `vbscript:` or `data:`, or a reference that could spell part of it. Most pages have none. */
const SUSPECT = /(?:p[\t\n\r]*t|t[\t\n\r]*a)[\t\n\r]*:|&(?:#(?!39;)|colon|tab|newline)/i;

interface Written {
  name: string;
  /** With its character references. */
  value: string;
  /** The index after the name. */
  named: number;
  start: number;
  end: number;
}

/** The attributes from an index on, and the index after them. */
function attributesAt(html: string, index: number): [Written[], number] {
  const attributes: Written[] = [];
  for (let match; (match = matchAt(ATTRIBUTE, html, index));) {
    const [all, name, double, single, bare] = match;
    const value = double ?? single ?? bare ?? '';
    const named = index + all.indexOf(name) + name.length;
    index += all.length;
    const end = (double ?? single) === undefined ? index : index - 1;
    attributes.push({ name: name.toLowerCase(), value, named, start: end - value.length, end });
  }
  return [attributes, index];
}

/** Takes the marks out, and makes each URL harmless that holds a value and would run script. */
export function guardUrls(marked: string): string {
  const html = marked.replaceAll(VALUE_MARK, '');
  if (html.length === marked.length || !SUSPECT.test(html)) return html;
  const parts = marked.split(VALUE_MARK);
  let length = 0;
  const marks = parts.slice(0, -1).map((part) => (length += part.length));
  const holdsValue = ({ named, end }: Written): boolean => countUpTo(marks, end) > countUpTo(marks, named);

  let guarded = '';
  let copied = 0;
  for (let index = 0, match; index <= length && (match = matchAt(OPENER, html, index));) {
    index = match.index + match[0].length;
    if (!match[1]) continue;
    const tag = match[1].slice(match[1].indexOf(':') + 1).toLowerCase();
    const [attributes, end] = attributesAt(html, index);
    const getAttribute = (name: string): string =>
      IN_ATTRIBUTE.text(attributes.find((each) => each.name === name)?.value ?? '');
    for (const each of attributes) {
      // A value in a meta's other attributes may make a refresh of its content.
      if (!urlsIn(tag, each.name) || !(tag === 'meta' ? attributes.some(holdsValue) : holdsValue(each)))
        continue;
      if (!runsScript(tag, each.name, IN_ATTRIBUTE.text(each.value), { getAttribute })) continue;
      guarded += html.slice(copied, each.start) + INVALID_URL;
      copied = each.end;
    }
    const holdsText = (RAW_TEXT_ELEMENTS.has(tag) || tag === 'textarea') && !html.startsWith('/>', end);
    index = holdsText ? (matchAt(RegExp(`</${tag}`, 'gi'), html, end)?.index ?? length) : end;
  }
  return guarded + html.slice(copied);
}
