// Values in scripts, styles and event handlers, where escaping for HTML does not keep them inert.
import type { Position } from '../../dom/errors.ts';
import { refusePromise } from '../../dom/guards.ts';
import { isTrusted } from '../../dom/markup.ts';
import { valueIn, type Attribute } from '../../dom/tree.ts';
import { scriptKind } from '../../script/elements.ts';
import { placesBetween } from '../../script/places.ts';
import { joinScript, writeValue } from '../../script/values.ts';
import { attempt, fail } from '../source.ts';
import { isMarkup } from './content.ts';

/** A value among the template's own code. */
export interface Hole {
  kind: 'hole';
  value: unknown;
  pos: Position;
}

export type Code = (string | Hole)[];

/** The code with each value as a literal, or as text in the string that it stands in. */
export function writeScript(code: Code, json: boolean): string {
  const parts = [''];
  const holes: Hole[] = [];
  for (const piece of code) {
    if (typeof piece === 'string') parts[parts.length - 1] += piece;
    else {
      holes.push(piece);
      parts.push('');
    }
  }
  if (!holes.length) return parts[0];
  // Among other code, `Markup` is a string.
  if (holes.length === 1 && isMarkup(holes[0].value) && !parts.join('').trim())
    return parts.join(String(holes[0].value));
  const places = attempt(holes[0].pos, () => placesBetween(parts, json));
  const written = holes.map(({ value, pos }, index) =>
    attempt(pos, () => {
      const place = places[index];
      const given = isTrusted(value) ? String(value) : (value ?? (/string|raw/.test(place.kind) ? '' : null));
      return writeValue(given, place, '${…}', {}, pos) ?? '';
    }),
  );
  return joinScript(parts, places, written);
}

/** The text of an element that holds code. */
export function writeCode(localName: string, attributes: Attribute[], code: Code): string {
  for (const piece of code) if (typeof piece !== 'string') refusePromise(piece.value, piece.pos);
  const named = attributes.map(([name, value]) => [name.toLowerCase(), value] as const);
  const kind =
    localName === 'script' ? scriptKind(valueIn(named, 'type') ?? null, valueIn(named, 'language')) : 'other';
  if (kind !== 'other') return writeScript(code, kind === 'json');
  const write = ({ value, pos }: Hole): string =>
    value == null || typeof value === 'number' || isMarkup(value)
      ? String(value ?? '')
      : fail(
          'unsafe-content',
          `Text in this <${localName}> cannot be escaped. Use a number, or Markup for trusted code.`,
          pos,
        );
  return code.map((piece) => (typeof piece === 'string' ? piece : write(piece))).join('');
}
