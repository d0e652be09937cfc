// How annotations are spelled. Whatever looks for one asks here.

const ATTRIBUTE = /^(?:data-)?tdi(?:[:-](.*))?$/i;
const IN_MARKUP = /<tdi[\s/>]|[\s"'](?:data-)?tdi(?:[:-](?:scoped\b|\w+\s*=)|\s*=)/i;

/** The element that groups nodes and is never shown. */
export const NEUTRAL_TAG = 'tdi';
/** The attribute in which `load` notes a tag's line, column and flags. */
export const MARK = 'tdi:at';

/** `''` for `tdi`, `'scope'` for `data-tdi-scope`, and `undefined` for an attribute that is no annotation. */
export function annotationKind(attribute: string): string | undefined {
  const match = ATTRIBUTE.exec(attribute);
  return match ? (match[1]?.toLowerCase() ?? '') : undefined;
}

/** The attribute that spells this kind of annotation. */
export const annotationName = (kind?: string): string => (kind ? `tdi:${kind}` : 'tdi');

export const isAnnotation = (attribute: string): boolean => ATTRIBUTE.test(attribute);

/** Whether a source, or one tag of it, seems to have an annotation. */
export const hasAnnotation = (markup: string): boolean => IN_MARKUP.test(markup);

/** The values of the overlay annotations in a source, with their flags. */
export function overlaysIn(markup: string): string[] {
  return Array.from(markup.matchAll(/tdi[:-]overlay\s*=\s*["']?([^\s"']*)/gi), ([, value]) => value);
}

/** The name and the flags that an element has as a node, or `''`. */
export function nodeAnnotation(element: Element): string {
  return (element.getAttribute('tdi') ?? element.getAttribute('data-tdi') ?? '').trim();
}
