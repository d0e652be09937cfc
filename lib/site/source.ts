import { posix } from 'node:path';
import { Marked } from 'marked';
import { getAttribute, parseDocument } from '#platform';
import { TreeloomError, type Position } from '../dom/errors.ts';
import { parseHTML } from '../dom/parse.ts';
import { writeChildren, writeNode } from '../dom/write.ts';
import { decodePath } from '../files/url-path.ts';
import { formatDateTime } from '../i18n/formats/index.ts';
import { localeTag } from '../i18n/locale.ts';
import { fieldName, splitMetadata, type Fields } from './metadata.ts';
import { confined } from './paths.ts';
import type { Site } from './sites.ts';

/** One file of content: a page or an article, in one language. */
export interface Source {
  /** What messages call it. */
  file: string;
  /** Its path in the content folder. */
  name: string;
  lang: string;
  slug: string;
  /** The same for all translations of one page. */
  group: string;
  /** Its address and its file, in a site. */
  path: string;
  saveAs: string;
  title: string;
  summary: string;
  date?: Date;
  status?: string;
  metadata: Record<string, unknown>;
  /** The text as it was written, in which to find a link's line. */
  body: string;
  html: string;
}

export const CONTENT_FILE = /\.(md|markdown|mkd|mdown|html?)$/i;
export const HTML_FILE = /\.html?$/i;

const markdown = /* @__PURE__ */ new Marked();
const languageNames = /* @__PURE__ */ new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export function readSource(text: string, name: string, file: string, sites: Site[]): Source {
  const { fields, body } = splitMetadata(text, file);
  const at = (key: string): Position => ({ file, line: fields.get(key)?.line });
  const field = (key: string): string | undefined => {
    const value = fields.get(key)?.value ?? '';
    if (typeof value === 'string') return value.trim() || undefined;
    throw new TreeloomError('invalid-metadata', `"${key}" must be text. Put quotes around it.`, at(key));
  };

  let html = HTML_FILE.test(name) ? contentOfPage(body, fields) : fromMarkdown(body, file);
  let title = field('title');
  if (!title) [title, html] = takeHeading(html);

  const stated = field('lang');
  if (stated && !localeTag(stated)) {
    const message = `"${stated}" names no language. Write it like "de" or "pt-BR".`;
    throw new TreeloomError('invalid-metadata', message, at('lang'));
  }
  const { stem, lang } = splitName(name, stated && localeTag(stated), sites);
  const slug = field('slug') ?? stem;
  const place = confined(posix.join(posix.dirname(name), slug), at('slug'));
  const group = `${place}/`
    .replace(/(^|\/)index\/$/i, '$1')
    .replace(/^\/$|(?<=\/)\/$/, '')
    .normalize();

  const [url, target] = [field('url'), field('save_as')];
  let path = url && confined(decodePath(url).replace(/^\/(?!\/)/, ''), at('url'));
  const saveAs = target
    ? fileAt(confined(target, at('save_as')), /[^/]$/)
    : fileAt(path ?? group, /\.x?html?$/i);
  if (path === undefined || !target) path = saveAs.replace(/(^|\/)index\.html$/, '$1');

  const { timeZone } = (sites.find((site) => site.lang === lang) ?? sites[0]).settings;
  return {
    file,
    name,
    lang,
    slug,
    group,
    path,
    saveAs,
    title: title ?? (group ? posix.basename(group) : ''),
    summary: field('summary') ?? field('description') ?? '',
    date: dateOf(field('date'), timeZone, at('date')),
    status: field('status')?.toLowerCase(),
    metadata: Object.fromEntries([...fields].map(([key, { value }]) => [key, value])),
    body,
    html,
  };
}

function fileAt(path: string, isFile: RegExp): string {
  return isFile.test(path) ? path : posix.join(path, 'index.html');
}

function fromMarkdown(body: string, file: string): string {
  try {
    return markdown.parse(body, { async: false });
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new TreeloomError('too-deep', 'This Markdown is nested too deeply.', { file }, { cause });
  }
}

/** Of a whole page, the head gives metadata, styles and scripts, and the body the content. */
function contentOfPage(html: string, fields: Fields): string {
  if (!/<(html|head|body|title|meta)[\s>]/i.test(html)) return html.trim();
  const { documentElement, head, body } = parseDocument(html);
  const offer = (key: string | null, value: string | null): void => {
    if (key && value && !fields.has(fieldName(key))) fields.set(fieldName(key), { value });
  };
  let kept = '';
  for (const element of head.children) {
    if (element.localName === 'title') offer('title', element.textContent);
    else if (element.localName === 'meta')
      offer(getAttribute(element, 'name'), getAttribute(element, 'content'));
    else kept += writeNode(element);
  }
  offer('lang', getAttribute(documentElement, 'lang'));
  return kept + writeChildren(body).trim();
}

/** A heading that opens the content is its title, which the theme will show. */
function takeHeading(html: string): [title: string | undefined, rest: string] {
  if (!/^\s*<h1[\s>]/i.test(html)) return [undefined, html];
  const tree = parseHTML(html, 'div');
  const heading = tree.firstElementChild!;
  heading.remove();
  return [heading.textContent!.trim() || undefined, writeChildren(tree)];
}

function splitName(name: string, stated: string | undefined, sites: Site[]): { stem: string; lang: string } {
  const whole = posix.basename(name).replace(CONTENT_FILE, '');
  const [, stem, suffix = ''] = /^(.+)\.([^.]+)$/.exec(whole) ?? [];
  const tag = localeTag(suffix);
  const siteFor = (lang?: string): Site | undefined => sites.find((site) => site.lang === lang);
  // Neither `node.js.md` nor `jquery.min.md` names a language.
  const looksLikeLanguage = tag && /^[a-z]{2}($|[_-])/i.test(suffix) && languageNames.of(tag);
  const named = tag && (siteFor(tag) || (stated ? tag === stated : looksLikeLanguage)) ? tag : undefined;
  const lang = stated ?? named ?? sites[0].lang;
  // A page in `en-GB` belongs to the site in `en`, unless there is one for it.
  return { stem: named ? stem : whole, lang: (siteFor(lang) ?? siteFor(lang.split('-')[0]))?.lang ?? lang };
}

function dateOf(
  text: string | undefined,
  inputTimeZone: string | undefined,
  position: Position,
): Date | undefined {
  if (!text) return undefined;
  // A bare day starts in the site's time zone, so that it shows as the same day there.
  const iso = text.replace(/^(\d{4})\/(\d\d)\/(\d\d)/, '$1-$2-$3');
  const format = "yyyy-MM-dd'T'HH:mm:ss";
  try {
    const timed = iso.includes(':') ? iso : formatDateTime(iso, { format });
    return new Date(`${formatDateTime(timed, { format, inputTimeZone })}Z`);
  } catch (cause) {
    const message = `"${text}" is no clear date. Write it like 2031-03-01 or 2031-03-01 14:30.`;
    throw new TreeloomError('invalid-metadata', message, position, { cause });
  }
}
