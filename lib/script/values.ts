// Writes values for the places that `places.ts` finds, and joins them with the script's own parts.
import { TreeloomError, type Position } from '../dom/errors.ts';
import { escapeJSON, escapeString, unicodeEscape, type EscapeOptions } from './escape.ts';
import { isJSONSource, unwrap, writeJSON } from './json.ts';
import type { CodePlace, ValuePlace } from './places.ts';
import type { Role } from './roles.ts';

export interface ValueOptions extends EscapeOptions {
  /** With `false`, a value that has an `asJSON` method is written as its text, like a string. */
  asJSON?: boolean;
}

/** The key `__proto__`, however JSON spells it. */
const PROTO_KEY =
  /([{,]\s*)"(?:_|\\u005[fF]){2}(?:p|\\u0070)(?:r|\\u0072)(?:o|\\u006[fF])(?:t|\\u0074)(?:o|\\u006[fF])(?:_|\\u005[fF]){2}"(?=\s*:)/g;

/** Unless they are computed, these keys mean something else in an object or a class. */
const SPECIAL_KEY = /^(__proto__|constructor|prototype)$/;

const STRICT = '"use strict"';

/** Text whose last character starts or carries on an end tag, a comment mark, `]]>`, `${` or an octal escape. */
const JOINS = /(<\/|<\/?(s|sc|scr|scri|scrip|script[\s/>]?)|<!-{0,2}|-->?|\]\]>?|\$\{|\\\d{2,3})$/i;
const LONGEST_JOIN = '</script'.length;

/** A value as it must be written in a place, or `undefined` where the place takes none. `name` is for errors. */
export function writeValue(
  given: unknown,
  place: ValuePlace,
  name: string,
  options: ValueOptions = {},
  position?: Position,
): string | undefined {
  if (place.kind === 'inert') return undefined;
  if (place.kind === 'refused') {
    const message = `The placeholder "${name}", in line ${place.line} of the script, ${place.reason}.`;
    throw new TreeloomError(
      'misplaced-placeholder',
      message,
      position ?? { file: 'script', line: place.line },
    );
  }
  const { asJSON = true, inlined = true } = options;
  const value = isJSONSource(given) ? (asJSON ? given : String(given)) : unwrap(given);
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';

  if (place.kind === 'string' || place.kind === 'raw') {
    const text =
      typeof value === 'string' || isNumeric ? String(value) : writeJSON(value, name, inlined, position);
    const escaped = escapeString(text, options);
    return place.kind === 'raw' ? `\${"${escaped}"}` : escaped;
  }
  const role = place.kind === 'code' ? place.role : place.isKey ? 'key' : 'value';
  if (role !== 'value') {
    const text = nameIn(value, role, name, position);
    const quoted = `"${escapeString(text, options)}"`;
    if (place.kind !== 'code' || role === 'module') return quoted;
    if (SPECIAL_KEY.test(text)) return fit(`[${quoted}]`, place);
    return typeof value !== 'string' && /^\w+$/.test(text) ? text : quoted;
  }
  if (typeof value === 'string') {
    const quoted = `"${escapeString(value, options)}"`;
    return place.kind === 'code' && quoted === STRICT ? fit(quoted, place) : quoted;
  }
  if (place.kind === 'code' && isNumeric) return fit(numberLiteral(value), place);
  const json = writeJSON(value, name, inlined, position);
  if (place.kind !== 'code') return escapeJSON(json, inlined);
  // In a literal, a plain `__proto__` key would set the prototype.
  const mayHoldKey = json.includes('__proto__') || /\\u00[5-7]/.test(json);
  const literal = escapeJSON(mayHoldKey ? json.replace(PROTO_KEY, '$1["__proto__"]') : json, inlined);
  return fit(literal, place, json[0]);
}

/** The text of a value that names a member or a module. */
function nameIn(value: unknown, role: Role, name: string, position?: Position): string {
  const isText = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  const plain: unknown = isText ? value : JSON.parse(writeJSON(value, name, false, position));
  if (Object(plain) !== plain) return String(plain);
  const message = `The placeholder "${name}" is used as a ${role}, so its value cannot be a list or an object. Give it a string.`;
  throw new TreeloomError('invalid-value', message, position);
}

function numberLiteral(value: number | bigint): string {
  return typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value);
}

/** Keeps a literal from being read together with the tokens around it. Reading `first` from a long one would copy it. */
function fit(literal: string, place: CodePlace, first: string = literal[0]): string {
  const { before, after, startsStatement, needsSemicolon } = place;
  const isNumber = /[-\dIN]/.test(first); // or `Infinity`, `NaN`
  const needsBrackets =
    (isNumber && after === '.') ||
    (first === '-' && (/-$|^(new|extends)$/.test(before) || /^(\*\*$|\?\.|[[(`])/.test(after))) ||
    // These would be a block, and a directive.
    (startsStatement && (first === '{' || literal === STRICT));
  const fitted = needsBrackets ? `(${literal})` : literal;
  return needsSemicolon && (needsBrackets || '[-'.includes(first)) ? `;${fitted}` : fitted;
}

/** The whole script. Where two pieces would form something that neither holds, such as `</script`, they are kept apart. */
export function joinScript(
  parts: readonly string[],
  places: readonly ValuePlace[],
  written: readonly string[],
): string {
  const pieces = [parts[0]];
  // Reading any of a string that is made of pieces makes the engine copy all of it, so this is asked for sparingly.
  function tail(): string {
    const ends = pieces.slice(-LONGEST_JOIN).map((piece) => piece.slice(-LONGEST_JOIN));
    return ends.join('').slice(-LONGEST_JOIN);
  }
  function appendText(piece: string): void {
    if (piece) pieces.push(JOINS.test(tail() + piece[0]) ? unicodeEscape(piece) + piece.slice(1) : piece);
  }
  places.forEach(({ kind }, index) => {
    const [value, part] = [written[index], parts[index + 1]];
    if (kind === 'string') return [value, part].forEach(appendText);
    if (value) pieces.push(value);
    if (part) pieces.push(kind === 'code' && /^\]?>/.test(part) && tail().endsWith(']') ? ` ${part}` : part);
  });
  return pieces.reduce((script, piece) => script + piece);
}
