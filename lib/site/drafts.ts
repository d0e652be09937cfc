import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decode, NO_DECLARATION } from '../dom/decode.ts';
import { nearest } from '../dom/suggest.ts';
import { fileError } from '../files/errors.ts';
import type { Report } from './report.ts';
import type { Source } from './source.ts';

const STATUSES = ['published', 'hidden', 'draft', 'skip'];
/** How many characters of a text are searched for the mark of a draft. */
const OPENING = 2000;
const YES = /^(true|yes|on|1)$/i;
const NO = /^(false|no|off|0)$/i;
const DRAFT_NAME = /(^|[/.])_?drafts?[/.]/i;
/** A line that marks a draft, in the syntax of any generator. */
const DRAFT_LINE =
  /^[^\w\n]*(?:page-)?(status[^\w\n]+draft|(is_?)?draft[^\w\n]+(true|yes)|publish(ed)?[^\w\n]+(false|no))[^\w\n]*$|^:draft:\s*$/im;
/** What other generators make pages of, and the copies that editors keep of ours. */
const SOURCE_FILE =
  /\.(re?st|adoc|asciidoc|org|textile|creole|(media)?wiki|ipynb|mdx|mdoc|svx|[rq]md|mdwn|mkdn|mkdown|njk|liquid|(md|markdown|mkd|mdown|html?|re?st|adoc)(~|#|\.(bak|old|orig|draft)))$/i;
/** Pelican reads `.asc` as AsciiDoc, but it may also be a key. A template of any kind may have front matter. */
const MAYBE_SOURCE = /\.(txt|asc|xhtml|php|erb|haml|slim|pug|hbs|ejs|j2|jinja2?|twig|astro)$/i;

/** Whether a page is to be built. Where that is in doubt, a warning says what was done. */
export function isPublished(
  { name, file, status, metadata, body, at }: Source,
  text: string,
  report: Report,
): boolean {
  const [draft, published] = [metadata.draft, metadata.published].map((value) => `${value ?? ''}`.trim());
  if (status === 'draft' || status === 'skip' || YES.test(draft) || NO.test(published)) return false;

  if (status && !STATUSES.includes(status)) {
    const isMisspeltDraft = nearest(status, STATUSES) === 'draft';
    const outcome = isMisspeltDraft ? 'Left out' : 'Published';
    const message = `${outcome}, but "${status}" is not a status. Write "published", "hidden" or "draft".`;
    report.warn('unknown-status', message, at('status'));
    return !isMisspeltDraft;
  }
  if (draft && !NO.test(draft)) {
    const message = `Published, but "draft" is "${draft}". Write "true" or "false".`;
    report.warn('unknown-status', message, at('draft'));
  } else if (!status && !draft && (DRAFT_NAME.test(name) || [text, body].some(opensAsDraft))) {
    const message =
      'Published, but it looks like a draft. Set "status" to "draft" or "published" in the metadata at its very top.';
    report.warn('possible-draft', message, { file });
  }
  return true;
}

/** Whether a file that is no page is to be copied. */
export async function isCopied(name: string, file: string, report: Report): Promise<boolean> {
  const start = SOURCE_FILE.test(name) || MAYBE_SOURCE.test(name) ? await startOf(file) : '';
  const isSource = SOURCE_FILE.test(name) || (/\.asc$/i.test(name) && !start.includes('-----BEGIN PGP'));
  const remedy = 'To publish it as it is, list it in "staticPaths".';
  if (opensAsDraft(start)) {
    report.warn('possible-draft', `Left out, since it is marked as a draft. ${remedy}`, { file });
    return false;
  }
  if (isSource || DRAFT_NAME.test(name)) {
    const message = `Published as it is, but it looks like ${isSource ? "a page's source" : 'a draft'}. Move it out of the content. ${remedy}`;
    report.warn(isSource ? 'unread-source' : 'possible-draft', message, { file });
  }
  return true;
}

async function startOf(file: string): Promise<string> {
  const bytes = await buffer(createReadStream(file, { end: 2 * OPENING - 1 })).catch((error: unknown) => {
    throw fileError('unreadable-file', file, error);
  });
  return decode(bytes, NO_DECLARATION);
}

/** Further down, or in a block of code, such a line is more likely an example. */
function opensAsDraft(text: string): boolean {
  return DRAFT_LINE.test(text.slice(0, OPENING).split(/^```/m)[0]);
}
