// How names and texts are written. None of them can hold a `<`, so nothing can end the `<style>` around them.
// U+0000 stays, as it stands for the result's key.

const byCode = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

/** What follows `#` in a colour, or continues a name. */
export const escapeLetters = (text: string): string => text.replace(/[^\w\0\xa1-\ufffd-]/g, byCode);

/** https://drafts.csswg.org/cssom/#serialize-an-identifier */
export const escapeName = (name: string): string => escapeLetters(name).replace(/(?<=^-?)\d|^-$/, byCode);

/** Without a `;`, a list of declarations can be split again without a parser. */
export const quoted = (text: string): string =>
  `"${text.replace(/[\x01-\x1f"\\<>;\x7f\ufffe\uffff]/g, byCode)}"`;

export const urlOf = (address: string): string =>
  `url(${address.replace(/[\x01- "'()\\<>\x7f\ufffe\uffff]/g, byCode)})`;
