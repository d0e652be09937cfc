import { TreeloomError } from '../../dom/errors.ts';
import { boundedCache } from '../../dom/cache.ts';
import { datePattern } from './date-pattern.ts';
import { quoted } from './input.ts';
import { dateFormat, tagOf, type LocaleOptions } from './intl.ts';
import { readDate, type DateInput } from './read-date.ts';
import { zoneName, zoneOf } from './zones.ts';

/** How a date or a time is written. */
export interface DateOptions extends LocaleOptions {
  /** `short`, `medium` (the default), `long`, `full`, or an LDML pattern such as `EEEE, d MMMM y`. */
  format?: string;
  /** The zone to show: a name such as `Europe/Berlin`, or an offset such as `UTC+4`. The default is UTC. */
  timeZone?: string;
  /** The zone of a string that has a date and a time but names none. The default is UTC. */
  inputTimeZone?: string;
}

type Width = 'short' | 'medium' | 'long' | 'full';
type Shown = 'date' | 'time' | 'both';

const namedFormats = /* @__PURE__ */ boundedCache<Intl.DateTimeFormat>();

/** Formats a date: `Apr 1, 2007`. A date without a time is the same day in every zone. */
export function formatDate(value: DateInput, options: DateOptions = {}): string {
  return write(value, options, 'date');
}

/** Formats a time of day: `3:30:00 PM`. */
export function formatTime(value: DateInput, options: DateOptions = {}): string {
  return write(value, options, 'time');
}

/** Formats a date with its time: `Apr 1, 2007, 3:30:00 PM`. */
export function formatDateTime(value: DateInput, options: DateOptions = {}): string {
  return write(value, options, 'both');
}

function write(value: DateInput, options: DateOptions, shown: Shown): string {
  const format = options.format || 'medium';
  const tag = tagOf(options);
  const zone = zoneOf(options.timeZone);
  const { instant, wall, isTimeAlone } = readDate(value, zone, options.inputTimeZone);
  if (isTimeAlone && shown !== 'time') {
    throw new TreeloomError('invalid-date', `${quoted(value)} has no date. Format it as a time.`);
  }
  const clock = (): Date => new Date(wall ?? instant + zone.offsetAt(instant));
  if (!isWidth(format)) return datePattern(format, tag)(clock(), instant, zone);
  if (zone.isNamed && wall === undefined)
    return plainSpaces(named(tag, format, shown, zone.name).format(instant));
  const parts = named(tag, format, shown, 'UTC').formatToParts(clock());
  const name = (): string => zoneName(tag, zone, instant, format === 'full' ? 'long' : 'short');
  return plainSpaces(parts.map((part) => (part.type === 'timeZoneName' ? name() : part.value)).join(''));
}

function isWidth(format: string): format is Width {
  return format === 'medium' || format === 'short' || format === 'long' || format === 'full';
}

function named(tag: string, width: Width, shown: Shown, timeZone: string): Intl.DateTimeFormat {
  return namedFormats(`${tag} ${width} ${shown} ${timeZone}`, () => {
    const [dateStyle, timeStyle] = [
      shown === 'time' ? undefined : width,
      shown === 'date' ? undefined : width,
    ];
    return dateFormat(tag, { dateStyle, timeStyle, timeZone });
  });
}

/** Runtimes disagree on the space before "PM", and a server's text must match the browser's. */
function plainSpaces(text: string): string {
  return text.replaceAll('\u202f', ' ');
}
