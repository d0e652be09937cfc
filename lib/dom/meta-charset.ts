// How a page declares its encoding: https://html.spec.whatwg.org/#parsing-main-inhead
import { attributesIn, scanTags, type ScannedAttribute } from './scan-tags.ts';

/** The label of a known encoding, and the offset where it stands in the text. */
type Declared = [label: string, at: number];

const LABEL = /^\s*([\w:.-]+)/;
/** As in `content="text/html; charset=…"`. */
const LABEL_IN_TYPE = /charset\s*=\s*(?:["']\s*)?([\w:.-]+)/i;

/** The standard's name of an encoding. Like a browser, this passes over a label that is unknown. */
export function encodingOf(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^x-user-defined$/i, 'latin1')).encoding;
  } catch {
    return undefined;
  }
}

/** What each `<meta>` declares, wherever it stands. Text that only looks like one does not count. */
export function* metaCharsets(html: string): Generator<Declared> {
  for (const tag of /charset/i.test(html) ? scanTags(html, true) : []) {
    if (tag.isEnd || tag.name !== 'meta') continue;
    const attributes = attributesIn(tag);
    // Of two attributes with one name, the first counts.
    const first = (wanted: string): ScannedAttribute | undefined =>
      attributes.find(({ name }) => name === wanted);
    const isPragma = first('http-equiv')?.value.toLowerCase() === 'content-type';
    const attribute = first('charset') ?? (isPragma ? first('content') : undefined);
    if (!attribute) continue;
    const match = (attribute.name === 'charset' ? LABEL : LABEL_IN_TYPE).exec(attribute.value);
    if (match && encodingOf(match[1])) {
      const end = tag.start + '<meta'.length + attribute.valueStart + match.index + match[0].length;
      yield [match[1], end - match[1].length];
    }
  }
}

/** Makes each `<meta>` that declares an encoding declare this one. */
export function redeclare(html: string, encoding: string): string {
  let result = '';
  let copied = 0;
  for (const [label, at] of metaCharsets(html)) {
    result += html.slice(copied, at) + (label.toLowerCase() === encoding ? label : encoding);
    copied = at + label.length;
  }
  return result + html.slice(copied);
}
