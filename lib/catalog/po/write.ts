import { messagesOf, utf8Header, type Catalog, type Message, type MessageKey } from './catalog.ts';
import { escape } from './strings.ts';

/** How a PO file is laid out. */
export interface WritePOOptions {
  /** The longest line, where there is a space to break it at. The default is 76; 0 breaks only after `\n`. */
  width?: number;
}

/** The text of a PO file, to be saved as UTF-8. */
export function writePO(catalog: Catalog, { width = 76 }: WritePOOptions = {}): string {
  const entries = messagesOf(catalog).map((message) => linesOf(message, width || Infinity));
  const header = utf8Header(catalog);
  // Tools look for header fields line by line.
  if (header) entries.unshift(linesOf(header, Infinity));
  if (catalog.trailer.length) entries.push(catalog.trailer);
  return entries.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

function linesOf(message: Message, width: number): string[] {
  const { locations, flags, previous, plural, strings, obsolete } = message;
  const prefix = obsolete ? '#~ ' : '';
  const places = locations.map(
    (place) => `${place.replace(/[\r\n]/g, ' ').replace(/^(.*\s.*?)(:\d+)?$/, '\u2068$1\u2069$2')} `,
  );
  return [
    ...commentLines('#', message.comments),
    ...commentLines('#.', message.extractedComments),
    ...fill(places, Math.min(width, 76) - 2).map((line) => `#: ${line.trimEnd()}`),
    ...commentLines('#,', flags.length ? [flags.join(', ')] : []),
    ...(previous ? keyLines(obsolete ? '#~| ' : '#| ', previous, width) : []),
    ...keyLines(prefix, message, width),
    ...(plural === undefined
      ? stringLines(prefix, 'msgstr', strings[0] ?? '', width)
      : (strings.length ? strings : ['']).flatMap((text, index) =>
          stringLines(prefix, `msgstr[${index}]`, text, width),
        )),
  ];
}

function commentLines(mark: string, comments: string[]): string[] {
  return comments
    .flatMap((comment) => comment.split(/\r\n?|\n/))
    .map((line) => (line ? `${mark} ${line}` : mark));
}

function keyLines(prefix: string, { context, id, plural }: Partial<MessageKey>, width: number): string[] {
  return Object.entries({ msgctxt: context, msgid: id, msgid_plural: plural }).flatMap(([keyword, text]) =>
    text === undefined ? [] : stringLines(prefix, keyword, text, width),
  );
}

function stringLines(prefix: string, keyword: string, text: string, width: number): string[] {
  const paragraphs = text.split(/(?<=\n)/).map(escape);
  const whole = `${prefix}${keyword} "${paragraphs[0]}"`;
  if (paragraphs.length === 1 && (whole.length <= width || !text.includes(' '))) return [whole];
  const lines = paragraphs.flatMap((paragraph) => fill(paragraph.split(/(?<= )/), width - prefix.length - 2));
  return [`${prefix}${keyword} ""`, ...lines.map((line) => `${prefix}"${line}"`)];
}

/** Joins words, which end in their spaces, into lines. */
function fill(words: string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length && lines.at(-1)!.length + word.length <= width) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines;
}
