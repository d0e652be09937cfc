import { TreeloomError } from '../../dom/errors.ts';
import { checkLength, quoted, textOf } from './input.ts';
import { DAY, HOUR, instantOf, MINUTE, zoneOf, type Zone } from './zones.ts';

/** A `Date`, milliseconds since 1970, a string such as `'2031-03-01'`, or an object whose `toString` gives one. */
export type DateInput = Date | number | string | { toString(): string };

interface Moment {
  /** Milliseconds since 1970. */
  instant: number;
  /** For a date alone or a time alone, which no zone shifts: what a clock shows, as if it were UTC. */
  wall?: number;
  isTimeAlone?: boolean;
}

const MONTHS = 'january february march april may june july august september october november december';
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?';
const ORDINAL = '(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?';
const THEN = '(?:$|T|,? (?:at )?)';
const DATES = /* @__PURE__ */ [
  `(?<year>\\d{4}|[+-]\\d{6})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)`,
  `${WEEKDAY}(?<month>[a-z]{3,})\\.? ${ORDINAL},? (?<year>\\d{4})`,
  `${WEEKDAY}${ORDINAL}[ -](?<month>[a-z]{3,})\\.?,?[ -](?<year>\\d{4})`,
].map((date) => RegExp(`^${date}${THEN}`, 'i'));
const TIME =
  /^(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\b\.?)? ?(z|utc?|gmt|[ecmp][sd]t|(?:utc?|gmt)? ?[+−-][\d:]+)?(?: \(.*\)|(?:\[.*\])?)$/i;

// Room for the offsets and the neighbouring days that formatting looks at.
const LAST_INSTANT = 8.64e15 - 800 * DAY;

/** `Date.parse` differs between runtimes, uses the machine's zone and takes 30 February, so it is of no use here. */
export function readDate(value: DateInput, zone: Zone, inputTimeZone: string | undefined): Moment {
  const isInstant = typeof value === 'number' || Object.prototype.toString.call(value) === '[object Date]';
  const moment = isInstant
    ? { instant: Math.floor(Number(value)) }
    : readText(textOf(value), zone, inputTimeZone);
  if (moment && Math.abs(moment.instant) <= LAST_INSTANT) return moment;
  const remedy =
    'Give a Date, or a string such as "2031-03-01", "2031-03-01T15:30Z" or "Mar 1, 2031, 3:30 PM".';
  throw new TreeloomError('invalid-date', `Cannot read ${quoted(value)} as a date or time. ${remedy}`);
}

function readText(source: string, zone: Zone, inputTimeZone: string | undefined): Moment | undefined {
  checkLength(source, 'date');
  const text = source.replace(/\s+/g, ' ');
  let date: RegExpExecArray | null = null;
  for (const form of DATES) date ??= form.exec(text);
  const midnight = date ? midnightOf(date.groups!) : today(zone);
  if (!(Math.abs(midnight) <= LAST_INSTANT)) return undefined;
  const rest = text.slice(date?.[0].length);
  if (date && !rest) return { instant: instantOf(midnight, zone), wall: midnight };

  const [, hour, minute = 0, second = 0, fraction = '', half, zoneText] = TIME.exec(rest) ?? [];
  if (!(Number(hour) <= (half ? 12 : 23))) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const milliseconds = Number(second) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
  const wall = midnight + hours * HOUR + Number(minute) * MINUTE + milliseconds;
  if (!date && !zoneText) return { instant: instantOf(wall, zone), wall, isTimeAlone: true };
  return {
    instant: instantOf(wall, zoneOf(zoneText ? mailZone(zoneText) : inputTimeZone)),
    isTimeAlone: !date,
  };
}

/** RFC 2822 knows the North American zones from EST to PDT by name. */
function mailZone(name: string): string {
  const [, region, season] = /^([ECMP])([SD])T$/.exec(name.toUpperCase()) ?? [];
  return region ? `-${'ECMP'.indexOf(region) + (season === 'S' ? 5 : 4)}` : name;
}

function midnightOf({ year, month, day }: Record<string, string>): number {
  const index =
    (Number(month) || MONTHS.split(' ').findIndex((name) => name.startsWith(month.toLowerCase())) + 1) - 1;
  const date = new Date(0);
  date.setUTCFullYear(Number(year), index, Number(day));
  return date.getUTCMonth() === index ? date.getTime() : NaN;
}

function today(zone: Zone): number {
  const now = Date.now();
  return Math.floor((now + zone.offsetAt(now)) / DAY) * DAY;
}
