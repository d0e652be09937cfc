import { Marked } from 'marked';
import footnotes from 'marked-footnote';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { TreeloomError } from '../dom/errors.ts';

/** The extension's own words are English, so a rule stands in for its heading. */
const FOOTNOTES = { footnoteDivider: true, backRefLabel: '↩ {0}' };
const FOOTNOTE_HEADING = /<h2 id="footnote-label".*\n| aria-describedby="footnote-label"/g;

export function fromMarkdown(body: string, file: string): string {
  // A new one for each file, since the footnotes keep state.
  const markdown = new Marked(gfmHeadingId());
  const hasFootnotes = /\[\^[^[\]\n]+\]:/.test(body);
  if (hasFootnotes) markdown.use(footnotes(FOOTNOTES));
  try {
    const html = markdown.parse(body, { async: false });
    return hasFootnotes ? html.replace(FOOTNOTE_HEADING, '') : html;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new TreeloomError('too-deep', 'This Markdown is nested too deeply.', { file }, { cause });
  }
}
