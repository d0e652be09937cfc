import { boundedCache } from '../../dom/cache.ts';
import { checkPattern, patternError, unquote } from './input.ts';

/** Text before or after the digits: literal, or a sign that the locale or the currency spells. */
export type Affix = (string | { sign: string })[];

export interface NumberPattern {
  positive: [prefix: Affix, suffix: Affix];
  negative: [prefix: Affix, suffix: Affix];
  minWhole: number;
  maxWhole: number;
  minFraction: number;
  maxFraction: number;
  significant?: [min: number, max: number];
  /** The size of the group next to the point, and of the others. */
  groups?: [first: number, others: number];
  /** Numbers with fewer digits get no groups: Spanish writes 1234, but 12.345. */
  minGrouped?: number;
  exponent?: { minDigits: number; plus: boolean };
  /** The power of ten by which a percent or per mille sign multiplies. */
  scale: number;
}

const TOKEN = /''|'(?:[^']|'')*'?|(?:[#@\d]|[,.](?=[#\d]))[#@\d,]*(?:\.[#@\d,]*)?(?:E\+?[0#]+)?|¤+|[^]/g;
const DIGITS = /^(?:(#*)(@+)(#*)|(#*)(0*)(?:\.(0*)(#*))?)(?:E(\+?)#*(0*))?$/;

const patterns = /* @__PURE__ */ boundedCache<NumberPattern>();

/** Reads an LDML number pattern such as `#,##0.00;(#,##0.00)`. */
export function numberPattern(source: string): NumberPattern {
  return patterns(source, () => {
    checkPattern(source);
    const tokens = source.match(TOKEN) ?? ([] as string[]);
    const end = tokens.includes(';') ? tokens.indexOf(';') : tokens.length;
    const [digits, positive] = subpattern(source, tokens.slice(0, end));
    const rest = tokens.slice(end + 1);
    const signs = [...positive[0], ...positive[1]].map((piece) => typeof piece !== 'string' && piece.sign);
    return {
      ...readDigits(source, digits),
      positive,
      negative: rest.length ? subpattern(source, rest)[1] : [[{ sign: '-' }, ...positive[0]], positive[1]],
      scale: signs.includes('%') ? 2 : signs.includes('‰') ? 3 : 0,
    };
  });
}

function subpattern(source: string, tokens: string[]): [digits: string, affixes: [Affix, Affix]] {
  const numbers = tokens.filter((token) => /^[,.]?[#@\d]/.test(token));
  if (numbers.length !== 1 || tokens.includes(';')) {
    throw patternError(
      source,
      'it needs one run of digits such as #,##0.00. Put other digits in single quotes.',
    );
  }
  if (tokens.includes('*'))
    throw patternError(source, "padding with * is not supported. Write '*' for a star.");
  const pieces = tokens.map((token) =>
    token[0] === "'" ? unquote(token) : /^[-+%‰¤]/.test(token) ? { sign: token } : token,
  );
  const at = tokens.indexOf(numbers[0]);
  return [numbers[0], [pieces.slice(0, at), pieces.slice(at + 1)]];
}

function readDigits(source: string, digits: string): Omit<NumberPattern, 'positive' | 'negative' | 'scale'> {
  const match = DIGITS.exec(digits.replaceAll(',', ''));
  const sizes = digits.split(/[.E]/)[0].split(',').slice(1);
  if (!match || sizes.includes('') || /\..*,/.test(digits)) {
    throw patternError(
      source,
      'write digits as in #,##0.0# or @@#, with "," for groups and "." for the point.',
    );
  }
  const [, , ats, moreAts, hashes = '', zeros = '0', decimals = '', moreDecimals = '', plus, exponent] =
    match;
  const [first, others = first] = sizes.map((group) => group.length).toReversed();
  return {
    minWhole: zeros.length,
    maxWhole: hashes.length + zeros.length,
    minFraction: decimals.length,
    maxFraction: decimals.length + moreDecimals.length,
    significant: ats ? [ats.length, ats.length + moreAts.length] : undefined,
    groups: first ? [first, others] : undefined,
    exponent: exponent === undefined ? undefined : { minDigits: exponent.length, plus: plus === '+' },
  };
}
