const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|N\{([^\\}]+)\}|([^]))/g;
const SIMPLE: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
};

/** JavaScript has no table of Unicode's names, so these are the ones that prose needs. */
const NAMED: Record<string, string> = {
  BULLET: '•',
  'COPYRIGHT SIGN': '©',
  'DEGREE SIGN': '°',
  'EM DASH': '—',
  'EN DASH': '–',
  'EURO SIGN': '€',
  'HORIZONTAL ELLIPSIS': '…',
  'LEFT DOUBLE QUOTATION MARK': '“',
  'LEFT SINGLE QUOTATION MARK': '‘',
  'MIDDLE DOT': '·',
  'MINUS SIGN': '−',
  'MULTIPLICATION SIGN': '×',
  'NARROW NO-BREAK SPACE': '\u202f',
  'NO-BREAK SPACE': '\u00a0',
  'REGISTERED SIGN': '®',
  'RIGHT DOUBLE QUOTATION MARK': '”',
  'RIGHT SINGLE QUOTATION MARK': '’',
  'RIGHTWARDS ARROW': '→',
  'SOFT HYPHEN': '\u00ad',
  'TRADE MARK SIGN': '™',
};

/** The value of what stands between the quotes of a Python string. */
export function unescapePython(quoted: string, fail: (message: string) => never): string {
  return quoted.replace(ESCAPE, (escape, octal, byte, short, long, name?: string, letter?: string) => {
    if (name) {
      return (
        NAMED[name.toUpperCase()] ??
        fail(`The name in ${escape} is unknown. Write the character, or \\uXXXX.`)
      );
    }
    if (letter) {
      if ('xuUN'.includes(letter)) fail(`The escape ${escape} is incomplete. For a backslash, write two.`);
      return SIMPLE[letter] ?? (`\\'"`.includes(letter) ? letter : escape);
    }
    const code = octal ? parseInt(octal, 8) : parseInt(byte ?? short ?? long, 16);
    return code > 0x10ffff ? fail(`There is no character ${escape}.`) : String.fromCodePoint(code);
  });
}
