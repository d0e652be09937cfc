// How Python writes a value.
import { checkDepth } from '../../../dom/limits.ts';
import { entriesOf } from '../keys.ts';
import { isPlain } from '../reach.ts';
import { settled } from '../values.ts';

const ESCAPED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/(?! )[\p{C}\p{Z}\\]/gu, (character) => {
    const code = character.codePointAt(0)!.toString(16);
    const [letter, width] = code.length > 4 ? ['U', 8] : code.length > 2 ? ['u', 4] : ['x', 2];
    return ESCAPED[character] ?? `\\${letter}${code.padStart(width, '0')}`;
  });
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

const withTwoDigitExponent = (text: string): string => text.replace(/(?<=e[+-])\d$/, '0$&');

export function repr(value: unknown, depth: number = 0): string {
  checkDepth(depth);
  const inner = (item: unknown): string => repr(item, depth + 1);
  if (value == null) return 'None';
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return String(value).replace('Infinity', 'inf').toLowerCase();
    return value && Math.abs(value) < 1e-4 ? withTwoDigitExponent(value.toExponential()) : String(value);
  }
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  if (value instanceof Set) return value.size ? `{${Array.from(value, inner).join(', ')}}` : 'set()';
  const entries =
    value instanceof Map
      ? [...value]
      : isPlain(settled(value)) &&
        !Object.hasOwn(value, 'toString') &&
        entriesOf(value as Record<string, unknown>);
  return entries ? `{${entries.map((entry) => entry.map(inner).join(': ')).join(', ')}}` : String(value);
}

export const str = (value: unknown): string => (typeof value === 'string' ? value : repr(value));

/** A number with so many digits after the point. Half way between two, Python takes the even one. */
export function rounded(
  number: number,
  digits: number,
  method: 'toFixed' | 'toExponential' = 'toFixed',
): string {
  if (method === 'toFixed' && Math.abs(number) >= 1e21) return BigInt(number) + (0).toFixed(digits).slice(1);
  const [exact, exponent = ''] = number[method](100).split(/(?=e)/);
  const end = exact.indexOf('.') + 1 + digits;
  const kept = exact.slice(0, end).replace(/\.$/, '');
  const staysEven = /^50*$/.test(exact.slice(end)) && /[02468]$/.test(kept);
  return withTwoDigitExponent(staysEven ? kept + exponent : number[method](digits));
}
