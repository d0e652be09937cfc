import { TreeloomError } from '../../dom/errors.ts';
import { boundedCache } from '../../dom/cache.ts';
import { quoted } from './input.ts';
import { dateFormat, digitWriter, partOf } from './intl.ts';

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

export interface Zone {
  name: string;
  /** Whether `Intl` takes the name. Node 20 takes no bare offset. */
  isNamed: boolean;
  /** Milliseconds ahead of UTC at an instant. */
  offsetAt(instant: number): number;
}

type ZoneStyle = NonNullable<Intl.DateTimeFormatOptions['timeZoneName']>;

const OFFSET = /^(?:UTC?|GMT)? ?([+−-])([01]?\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/i;

const zones = /* @__PURE__ */ boundedCache<Zone>();

/** `UTC+4` is four hours ahead of UTC, as ISO 8601 has it and POSIX does not. */
function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  if (!sign) return undefined;
  return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000);
}

export function zoneOf(timeZone: string | undefined): Zone {
  const name = timeZone || 'UTC';
  return zones(name, () => {
    if (/^(UTC?|Z)$/i.test(name)) return { name: 'UTC', isNamed: true, offsetAt: () => 0 };
    const offset = readOffset(String(name));
    if (offset !== undefined) return { name, isNamed: false, offsetAt: () => offset };
    try {
      const format = dateFormat('en-US', { timeZone: name, timeZoneName: 'longOffset', second: 'numeric' });
      return {
        name,
        isNamed: true,
        offsetAt: (instant) => readOffset(format.format(instant).split('GMT')[1]) ?? 0,
      };
    } catch (cause) {
      const message = `${quoted(name)} is not a time zone. Give a name such as "Europe/Berlin", or an offset such as "UTC+4".`;
      throw new TreeloomError('invalid-time-zone', message, {}, { cause });
    }
  });
}

/** The instant at which a zone's clocks show a time: the first if they show it twice, a later one if they skip it. */
export function instantOf(wall: number, zone: Zone): number {
  const [before, after] = [wall - DAY, wall + DAY].map((instant) => zone.offsetAt(instant));
  const offset = [before, after].find((candidate) => zone.offsetAt(wall - candidate) === candidate);
  return wall - (offset ?? before);
}

export function zoneName(tag: string, zone: Zone, instant: number, style: ZoneStyle): string {
  if (!zone.isNamed) return localOffset(tag, zone.offsetAt(instant), style.startsWith('long'));
  return partOf(
    dateFormat(tag, { timeZone: zone.name, timeZoneName: style }).formatToParts(instant),
    'timeZoneName',
  )!;
}

/** Such as "GMT+4": the locale's words for a zone that `Intl` knows, with our digits put in. */
export function localOffset(tag: string, offset: number, isLong: boolean): string {
  const fields = [Math.floor(Math.abs(offset) / HOUR), Math.floor(Math.abs(offset) / MINUTE) % 60];
  const [behind, ahead] = fields[1] ? ['Pacific/Marquesas', 'Asia/Kolkata'] : ['Etc/GMT+1', 'Etc/GMT-1'];
  const sample = zoneName(tag, zoneOf(offset < 0 ? behind : ahead), 0, isLong ? 'longOffset' : 'shortOffset');
  return sample.replace(/\p{Nd}{1,2}/gu, (digits) =>
    digitWriter(tag)(String(fields.shift()).padStart([...digits].length, '0')),
  );
}

/** ISO 8601, by the number of letters in the field: +04, +0400, +04:00, and the last two with seconds if any. */
export function isoOffset(offset: number, count: number): string {
  const fields = new Date(Math.abs(offset)).toISOString().slice(11, 19).split(':');
  const length = count > 3 && fields[2] !== '00' ? 3 : count === 1 && fields[1] === '00' ? 1 : 2;
  return (offset < 0 ? '-' : '+') + fields.slice(0, length).join(count === 3 || count === 5 ? ':' : '');
}
