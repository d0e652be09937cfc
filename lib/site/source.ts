import { posix } from 'node:path';
import { getAttribute, parseDocument } from '#platform';
import { TreeloomError, type Position } from '../dom/errors.ts';
import { parseHTML } from '../dom/parse.ts';
import { writeChildren, writeNode } from '../dom/write.ts';
import { decodePath } from '../files/url-path.ts';
import { formatDateTime } from '../i18n/formats/index.ts';
import { localeTag } from '../i18n/locale.ts';
import { fromMarkdown } from './markdown.ts';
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
  /** Its place by its slug, and by its file's name. Translations share one of them, or a key. */
  group: string;
  stem: string;
  translationKey?: string;
  /** The folder that is named for its language, and the file that it would have with that in its address. */
  languageFolder?: string;
  formerFile?: string;
  /** Its address and its file, in a site. */
  path: string;
  saveAs: string;
  /** Empty if it has none. */
  title: string;
  summary: string;
  date?: Date;
  status?: string;
  metadata: Record<string, unknown>;
  /** Where a key of the metadata stands. */
  at: (key: string) => Position;
  /** The text as it was written, in which to find a link's line. */
  body: string;
  html: string;
}

/** A folder of content that is named for a site's language. */
export interface LanguageFolder {
  path: string;
  lang: string;
  /** `blog/it/` may be about computers. Such a folder counts only for files that name that language. */
  isCertain: boolean;
}

export const CONTENT_FILE = /\.(md|markdown|mkd|mdown|html?)$/i;
export const HTML_FILE = /\.html?$/i;

const languageNames = /* @__PURE__ */ new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export async function readSource(
  text: string,
  name: string,
  file: string,
  sites: Site[],
  folder: LanguageFolder | undefined,
): Promise<Source> {
  const { fields, body } = await splitMetadata(text, file);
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
    const message = `"${stated}" is not a language code. Write it like "de" or "pt-BR".`;
    throw new TreeloomError('invalid-metadata', message, at('lang'));
  }
  const unnamed = folder?.isCertain ? folder.lang : sites[0].lang;
  const { stem, lang } = splitName(name, stated && localeTag(stated), unnamed, sites);
  const slug = field('slug') ?? stem;
  const group = placeOf(confined(posix.join(posix.dirname(name), slug), at('slug')));
  const key = fields.get('translation_key') ?? fields.get('translationkey');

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
    stem: placeOf(posix.join(posix.dirname(name), stem)),
    translationKey: `${key?.value ?? ''}`.trim().normalize() || undefined,
    languageFolder: folder?.lang === lang ? folder.path : undefined,
    path,
    saveAs,
    title: title ?? '',
    summary: field('summary') ?? field('description') ?? '',
    date: dateOf(field('date'), timeZone, at('date')),
    status: field('status')?.toLowerCase(),
    metadata: Object.fromEntries([...fields].map(([key, { value }]) => [key, value])),
    at,
    body,
    html,
  };
}

/** `about` and `about/index` are both `about/`. */
function placeOf(path: string): string {
  return `${path}/`
    .replace(/(^|\/)index\/$/i, '$1')
    .replace(/^\/$|(?<=\/)\/$/, '')
    .normalize();
}

function fileAt(path: string, isFile: RegExp): string {
  return isFile.test(path) ? path : posix.join(path, 'index.html');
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

function splitName(
  name: string,
  stated: string | undefined,
  unnamed: string,
  sites: Site[],
): { stem: string; lang: string } {
  const whole = posix.basename(name).replace(CONTENT_FILE, '');
  const [, stem, suffix = ''] = /^(.+)\.([^.]+)$/.exec(whole) ?? [];
  const tag = localeTag(suffix);
  const siteFor = (lang?: string): Site | undefined => sites.find((site) => site.lang === lang);
  // Neither `node.js.md` nor `jquery.min.md` names a language.
  const looksLikeLanguage = tag && /^[a-z]{2}($|[_-])/i.test(suffix) && languageNames.of(tag);
  const named = tag && (siteFor(tag) || (stated ? tag === stated : looksLikeLanguage)) ? tag : undefined;
  const lang = stated ?? named ?? unnamed;
  // A page in `en-GB` belongs to the site in `en`, unless there is one for it.
  return { stem: named ? stem : whole, lang: (siteFor(lang) ?? siteFor(lang.split('-')[0]))?.lang ?? lang };
}

export function dateOf(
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
    const message = `"${text}" is not a clear date. Write it like 2031-03-01 or 2031-03-01 14:30.`;
    throw new TreeloomError('invalid-metadata', message, position, { cause });
  }
}
