import { boundedCache } from '../../dom/cache.ts';
import { TreeloomError } from '../../dom/errors.ts';
import type { DateOptions } from './dates.ts';
import { quoted } from './input.ts';
import { tagOf } from './intl.ts';
import { readDate, type DateInput } from './read-date.ts';
import { DAY, HOUR, MINUTE, zoneOf } from './zones.ts';

type Unit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

/** How the time until a moment, or since it, is written. */
export interface RelativeTimeOptions extends Omit<DateOptions, 'format'> {
  /** The moment to count from. The default is the present. */
  now?: DateInput;
  /** The unit to count in. The default is the largest that fits. With it, a number is a count of this unit. */
  unit?: Unit;
  /** The default is `long`. */
  length?: 'long' | 'short' | 'narrow';
  /** `auto` writes "yesterday" for "1 day ago". The default is `always`. */
  numeric?: 'always' | 'auto';
}

/** Each unit's length, and the time that is rounded to the next unit. */
const UNITS: [unit: Unit, length: number, limit: number][] = [
  ['second', 1000, MINUTE],
  ['minute', MINUTE, HOUR],
  ['hour', HOUR, DAY],
  ['day', DAY, 7 * DAY],
  ['week', 7 * DAY, 31 * DAY],
  ['month', 30.44 * DAY, 365 * DAY],
  ['year', 365.25 * DAY, Infinity],
];

const formats = /* @__PURE__ */ boundedCache<Intl.RelativeTimeFormat>();

/** Formats how far off a moment is: `3 days ago`, `in 2 hours`. */
export function formatRelativeTime(value: DateInput, options: RelativeTimeOptions = {}): string {
  const tag = tagOf(options);
  const { unit, length: style = 'long', numeric = 'always' } = options;
  checkChoice(
    'unit',
    unit ?? 'day',
    UNITS.map(([name]) => name),
  );
  checkChoice('length', style, ['long', 'short', 'narrow']);
  checkChoice('numeric', numeric, ['always', 'auto']);
  const format = formats(
    `${tag} ${style} ${numeric}`,
    () => new Intl.RelativeTimeFormat(tag, { style, numeric }),
  );
  return unit && Number.isFinite(value)
    ? format.format(value as number, unit)
    : format.format(...distance(value, options));
}

function distance(value: DateInput, options: RelativeTimeOptions): [count: number, unit: Unit] {
  const zone = zoneOf(options.timeZone);
  const [then, now] = [value, options.now ?? Date.now()].map((each) =>
    readDate(each, zone, options.inputTimeZone),
  );
  const dayOf = ({ instant }: typeof now): number => Math.floor((instant + zone.offsetAt(instant)) / DAY);
  const isDateAlone = then.wall !== undefined && !then.isTimeAlone;
  const counts = UNITS.map(([unit, length, limit]) => {
    // Days are the calendar's, so that "yesterday" is yesterday.
    const time = length < DAY ? then.instant - now.instant : (dayOf(then) - dayOf(now)) * DAY;
    const size = Math.round(Math.abs(time) / length);
    const fits = Math.abs(time) < limit - length / 2 && !(isDateAlone && length < DAY);
    return { unit, count: time < 0 ? -size : size, fits };
  });
  const { count, unit } = counts.find((each) => (options.unit ? each.unit === options.unit : each.fits))!;
  return [count, unit];
}

function checkChoice(name: string, value: string, choices: string[]): void {
  if (choices.includes(value)) return;
  const code = { unit: 'unknown-unit', length: 'invalid-length' }[name] ?? 'invalid-option';
  throw new TreeloomError(code, `${name} cannot be ${quoted(value)}. Choose from ${choices.join(', ')}.`);
}
