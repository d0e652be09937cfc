import { boundedCache } from '../../dom/cache.ts';
import { dateFormat, partOf } from './intl.ts';

export type NameWidth = 'short' | 'long' | 'narrow';

/** Gives a name, such as a month's, for a clock time held as UTC. */
type Namer = (wall: Date) => string;

const weeks = /* @__PURE__ */ boundedCache<Week>();

function partsOf(tag: string, options: Intl.DateTimeFormatOptions, wall: Date): Intl.DateTimeFormatPart[] {
  return dateFormat(tag, { ...options, calendar: 'gregory', timeZone: 'UTC' }).formatToParts(wall);
}

/** There are few names, so each is asked for once. */
function remembered(indexOf: (wall: Date) => number, name: Namer): Namer {
  const names: string[] = [];
  return (wall) => (names[indexOf(wall)] ??= name(wall));
}

/** Many languages inflect a name inside a date, so we cut it from one, unless it is to stand alone. */
function nameOf(tag: string, type: 'month' | 'weekday', width: NameWidth, standsAlone: boolean): Namer {
  const date: Intl.DateTimeFormatOptions =
    width === 'long' ? { dateStyle: 'full' } : { day: 'numeric', month: 'long', [type]: width };
  return (wall) => {
    const inDate = standsAlone ? undefined : partOf(partsOf(tag, date, wall), type);
    if (inDate && /\p{L}/u.test(inDate)) return inDate;
    // Japanese and others write the month of a date as a number and a literal.
    return dateFormat(tag, { [type]: width, calendar: 'gregory', timeZone: 'UTC' }).format(wall);
  };
}

export function monthNamer(tag: string, width: NameWidth, standsAlone: boolean): Namer {
  return remembered((wall) => wall.getUTCMonth(), nameOf(tag, 'month', width, standsAlone));
}

export function weekdayNamer(tag: string, width: NameWidth, standsAlone: boolean): Namer {
  return remembered((wall) => wall.getUTCDay(), nameOf(tag, 'weekday', width, standsAlone));
}

export function eraNamer(tag: string, era: NameWidth): Namer {
  return remembered(
    (wall) => Number(wall.getUTCFullYear() > 0),
    (wall) => partOf(partsOf(tag, { era, year: 'numeric' }, wall), 'era') ?? '',
  );
}

/** AM and PM or, given a width, periods such as "in the evening". */
export function periodNamer(tag: string, dayPeriod?: NameWidth): Namer {
  return remembered(
    (wall) => wall.getUTCHours() * 2 + Number(wall.getUTCMinutes() > 0),
    (wall) =>
      partOf(
        partsOf(tag, { hour: 'numeric', minute: 'numeric', hourCycle: 'h12', dayPeriod }, wall),
        'dayPeriod',
      ) ?? (wall.getUTCHours() < 12 ? 'AM' : 'PM'),
  );
}

export interface Week {
  /** 1 is Monday, 7 is Sunday. */
  firstDay: number;
  /** How many days of a year or month its first week must have. */
  minimalDays: number;
}

export function weekOf(tag: string): Week {
  return weeks(tag, () => {
    const locale: Intl.Locale & { getWeekInfo?(): Partial<Week>; weekInfo?: Partial<Week> } = new Intl.Locale(
      tag,
    );
    const { firstDay = 1, minimalDays } = locale.getWeekInfo?.() ?? locale.weekInfo ?? {};
    // Newer runtimes leave out minimalDays. ISO 8601 weeks go with Monday in most places that count weeks.
    return { firstDay, minimalDays: minimalDays ?? (firstDay === 1 ? 4 : 1) };
  });
}
