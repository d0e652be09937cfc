import { boundedCache } from '../../dom/cache.ts';
import {
  eraNamer,
  monthNamer,
  periodNamer,
  weekdayNamer,
  weekOf,
  type NameWidth,
  type Week,
} from './date-names.ts';
import { checkPattern, patternError, unquote } from './input.ts';
import { digitWriter } from './intl.ts';
import { DAY, isoOffset, localOffset, zoneName, type Zone } from './zones.ts';

/** Writes a field or a whole pattern. `wall` holds what the zone's clocks show at `instant`, as if it were UTC. */
type DateWriter = (wall: Date, instant: number, zone: Zone) => string;

const TOKEN = /''|'(?:[^']|'')*'?|([a-zA-Z])\1*|[^a-zA-Z']+/g;
const JULIAN_DAY_OF_1970 = 2_440_588;

/** The most letters that each field may have. Other letters are text. */
// prettier-ignore
const MAX_COUNT: Record<string, number> = {
  G: 5, y: 20, Y: 20, u: 20, Q: 5, q: 5, M: 5, L: 5, w: 2, W: 1, d: 2, D: 3, F: 1, g: 20, E: 6, e: 6, c: 6,
  a: 5, b: 5, B: 5, h: 2, H: 2, K: 2, k: 2, m: 2, s: 2, S: 20, A: 20, z: 4, Z: 5, O: 4, v: 4, V: 4, x: 5, X: 5,
};

const dayNumber = (wall: Date): number => Math.floor(wall.getTime() / DAY);
const yearStart = (wall: Date): number => dayNumber(new Date(new Date(wall).setUTCMonth(0, 1)));
const yearOfEra = (year: number): number => (year > 0 ? year : 1 - year);
const quarter = (wall: Date): number => Math.floor(wall.getUTCMonth() / 3) + 1;
const month = (wall: Date): number => wall.getUTCMonth() + 1;
const weekday = (wall: Date, { firstDay }: Week): number => ((wall.getUTCDay() - firstDay + 7) % 7) + 1;

/** The day that decides to which year or month a week belongs: Thursday, in ISO 8601. */
const pivot = (wall: Date, week: Week): Date =>
  new Date(wall.getTime() + (8 - week.minimalDays - weekday(wall, week)) * DAY);

const NUMBERS: Record<string, (wall: Date, week: Week) => number> = {
  y: (wall) => yearOfEra(wall.getUTCFullYear()),
  Y: (wall, week) => yearOfEra(pivot(wall, week).getUTCFullYear()),
  u: (wall) => wall.getUTCFullYear(),
  Q: quarter,
  q: quarter,
  M: month,
  L: month,
  w: (wall, week) => Math.floor((dayNumber(pivot(wall, week)) - yearStart(pivot(wall, week))) / 7) + 1,
  W: (wall, week) => {
    const day = wall.getUTCDate() + dayNumber(pivot(wall, week)) - dayNumber(wall);
    return Math.ceil((day > 0 ? day : pivot(wall, week).getUTCDate()) / 7);
  },
  d: (wall) => wall.getUTCDate(),
  D: (wall) => dayNumber(wall) - yearStart(wall) + 1,
  F: (wall) => Math.ceil(wall.getUTCDate() / 7),
  g: (wall) => dayNumber(wall) + JULIAN_DAY_OF_1970,
  e: weekday,
  c: weekday,
  h: (wall) => wall.getUTCHours() % 12 || 12,
  H: (wall) => wall.getUTCHours(),
  K: (wall) => wall.getUTCHours() % 12,
  k: (wall) => wall.getUTCHours() || 24,
  m: (wall) => wall.getUTCMinutes(),
  s: (wall) => wall.getUTCSeconds(),
  A: (wall) => wall.getTime() - dayNumber(wall) * DAY,
};

const writers = /* @__PURE__ */ boundedCache<DateWriter>();

/** Compiles an LDML date pattern such as `EEEE, d MMMM y`. */
export function datePattern(source: string, tag: string): DateWriter {
  checkPattern(source);
  return writers(`${tag} ${source}`, () => {
    const pieces = (source.match(TOKEN) ?? []).map((token: string): string | DateWriter => {
      const [letter] = token;
      if (letter === "'") return unquote(token);
      if (!MAX_COUNT[letter]) return token;
      if (token.length <= MAX_COUNT[letter])
        return textField(letter, token.length, tag) ?? numberField(token, tag);
      throw patternError(
        source,
        `the field ${letter} has at most ${MAX_COUNT[letter]} letters. Put text in single quotes.`,
      );
    });
    return (wall, instant, zone) => {
      let text = '';
      for (const piece of pieces) text += typeof piece === 'string' ? piece : piece(wall, instant, zone);
      return text;
    };
  });
}

function numberField(field: string, tag: string): DateWriter {
  const writeDigits = digitWriter(tag);
  if (field[0] === 'S') {
    const milliseconds = (wall: Date): string => String(wall.getUTCMilliseconds()).padStart(3, '0');
    return (wall) => writeDigits(milliseconds(wall).padEnd(field.length, '0').slice(0, field.length));
  }
  const valueOf = NUMBERS[field[0]];
  const week = weekOf(tag);
  const modulus = field === 'yy' || field === 'YY' ? 100 : Infinity;
  return (wall) => {
    const value = valueOf(wall, week) % modulus;
    return (value < 0 ? '-' : '') + writeDigits(String(Math.abs(value)).padStart(field.length, '0'));
  };
}

function textField(letter: string, count: number, tag: string): DateWriter | undefined {
  const width: NameWidth = count === 4 ? 'long' : count === 5 ? 'narrow' : 'short';
  if ('zZOvVxX'.includes(letter)) return zoneField(letter, count, tag);
  if (letter === 'G') return eraNamer(tag, width);
  if (letter === 'a' || letter === 'b') return periodNamer(tag);
  if (letter === 'B') return periodNamer(tag, width);
  if (letter === 'E') return weekdayNamer(tag, width, false);
  if (count < 3) return undefined;
  if (letter === 'e' || letter === 'c') return weekdayNamer(tag, width, letter === 'c');
  if (letter === 'M' || letter === 'L') return monthNamer(tag, width, letter === 'L');
  // Intl has no names for quarters. These are the ones of CLDR's root locale.
  if ((letter === 'Q' || letter === 'q') && count < 5) return (wall) => `Q${quarter(wall)}`;
  return letter === 'Q' || letter === 'q' ? numberField('Q', tag) : undefined;
}

function zoneField(letter: string, count: number, tag: string): DateWriter {
  const isLong = count === 4;
  if (letter === 'V' && count === 2) return (_wall, _instant, zone) => zone.name;
  if (letter === 'V' && count === 3)
    return (_wall, _instant, zone) => zone.name.replace(/.*\//, '').replaceAll('_', ' ');
  if ('zvV'.includes(letter)) {
    const style = `${isLong ? 'long' : 'short'}${letter === 'z' ? '' : 'Generic'}` as const;
    return (_wall, instant, zone) => zoneName(tag, zone, instant, style);
  }
  if (letter === 'O' || (letter === 'Z' && isLong)) {
    return (_wall, instant, zone) => localOffset(tag, zone.offsetAt(instant), isLong);
  }
  const writesZ = letter === 'X' || (letter === 'Z' && count === 5);
  return (_wall, instant, zone) => {
    const offset = zone.offsetAt(instant);
    return writesZ && !offset ? 'Z' : isoOffset(offset, letter === 'Z' && count < 4 ? 4 : count);
  };
}
