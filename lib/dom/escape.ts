const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

/** Makes a function that writes the characters of a class as references. */
export function escaper(
  special: RegExp,
  named: Record<string, string> = REFERENCES,
): (text: string) => string {
  const all = RegExp(special, 'g');
  const reference = (character: string): string => named[character] ?? `&#${character.charCodeAt(0)};`;
  // Most text has nothing to escape, and a test costs far less than a replace.
  return (text) => (special.test(text) ? text.replace(all, reference) : text);
}

// A parser would turn a literal carriage return into a line feed.
export const escapeText = /* @__PURE__ */ escaper(/[&<>\u00a0\r]/);
export const escapeAttribute = /* @__PURE__ */ escaper(/[&<>"\u00a0\r]/);
