export const breaksIn = (text: string): number => text.split('\n').length - 1;

/** A message stands on the line of its first word, this far below the start of its text. */
export const leadingBreaks = (text: string): number => breaksIn(/^\s*/.exec(text)![0]);

/** What `trimmed` does to a block in Jinja and Django, and `translate` in Liquid. */
export const trimLines = (text: string): string =>
  text.trim().replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));
