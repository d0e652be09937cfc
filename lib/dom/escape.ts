const NAMED: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

/** Makes a function that writes each of these characters as a reference. */
export function escaper(characters: string): (text: string) => string {
  const special = RegExp(`[${characters}]`);
  const references: string[] = [];
  for (const character of characters) {
    const code = character.charCodeAt(0);
    while (references.length < code) references.push('');
    references[code] = NAMED[character] ?? `&#${code};`;
  }
  return (text) => {
    // Most text has nothing to escape. For the rest, a loop takes half the time of `replace`.
    if (!special.test(text)) return text;
    let escaped = '';
    let copied = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < references.length && references[code]) {
        escaped += text.slice(copied, index) + references[code];
        copied = index + 1;
      }
    }
    return escaped + text.slice(copied);
  };
}

// A parser would turn a literal carriage return into a line feed.
export const escapeText = /* @__PURE__ */ escaper('&<>\u00a0\r');
export const escapeAttribute = /* @__PURE__ */ escaper('&<>"\u00a0\r');
/** For text whose place is not known: between tags, or in an attribute with either quote. */
export const escapeAnywhere = /* @__PURE__ */ escaper('&<>"\'\r');
