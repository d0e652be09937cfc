// Finds a control's value in the caller's data, and spells it as the control needs.
import { refusePromise } from '../../dom/guards.ts';
import { groupBy } from './group-by.ts';
import { isDate } from './initial-value.ts';
import type { DataPath } from './names.ts';

/** The data for a form, by control name. An object or `Map` may hold lists, and more of its kind. */
export type FormValues = object | Map<string, unknown> | FormData | URLSearchParams;

const DAY = 86_400_000;
const ISO_TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const DATE_TYPE = /^(date|month|week|time|datetime-local)$/;

/** Whether the data is a list of entries as a browser sends them. */
export const isSubmission = (data: FormValues): data is FormData =>
  typeof (data as FormData).getAll === 'function' && Symbol.iterator in data;

/** The same data, quick to look names up in. A submission searches all its entries for each. */
export function indexed(data: FormValues): FormValues {
  if (!isSubmission(data)) return data;
  const groups = groupBy(data, ([name]) => name);
  return new Map(Array.from(groups, ([name, entries]) => [name, entries.map(([, value]) => value)]));
}

/** The value under one key. */
export function entry(data: unknown, key: string): unknown {
  if (!data || typeof data !== 'object') return undefined;
  refusePromise(data);
  const map = data as FormData;
  if (typeof map.get === 'function' && typeof map.has === 'function') {
    if (map.has(key)) return map.getAll?.(key) ?? map.get(key);
    if (Symbol.iterator in map) return undefined;
  }
  const isData = Object.prototype.propertyIsEnumerable.call(data, key) || hasGetter(data, key);
  return isData ? (data as Record<string, unknown>)[key] : undefined;
}

/** Methods are no data, and neither is `__proto__` or the `size` of a collection. */
function hasGetter(record: object, key: string): boolean {
  if (key === '__proto__' || (key === 'size' && Symbol.iterator in record)) return false;
  for (let owner: object | null = record; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, key);
    if (property) return !!property.get;
  }
  return false;
}

/** The value under the whole name or else at the end of its path. */
export function valueAt(data: FormValues, name: string, path: DataPath): unknown {
  const follow = (keys: string[]): unknown => keys.filter(Boolean).reduce(entry, data);
  const keys = path.map(String);
  // A dot between brackets may also part two keys.
  const value = entry(data, name) ?? follow(keys) ?? follow(keys.flatMap((key) => key.split('.')));
  return value instanceof Set ? [...value] : value;
}

/** The text of a value in an input of this type. Files and plain objects have none. */
export function spell(value: unknown, type: string = ''): string | undefined {
  if (value instanceof Date) return Number.isNaN(+value) ? '' : spellDate(value, type);
  if (typeof value === 'string') return (DATE_TYPE.test(type) && spellTimestamp(value, type)) || value;
  const toString = value?.toString;
  return typeof toString === 'function' && toString !== Object.prototype.toString ? String(value) : undefined;
}

/** With a zone, a timestamp is the `Date` that JSON made it from. Without one, it is a reading of the clock. */
function spellTimestamp(text: string, type: string): string | undefined {
  const [, day = '', time, zone = ''] = ISO_TIMESTAMP.exec(text) ?? [];
  // What the input takes as it is stays so, with its fractions of a second.
  if (!isDate(day) || (type === 'datetime-local' && time && !zone && !/\.\d{4}/.test(time))) return undefined;
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.slice(3).slice(-2) || '00'}` : 'Z';
  const date = new Date(`${day}T${time ?? '00:00'}${offset}`);
  if (Number.isNaN(+date) || (type === 'time' && !time)) return undefined;
  return zone ? spellDate(date, type) : spellClock(date, type);
}

function spellDate(date: Date, type: string): string {
  if (!DATE_TYPE.test(type)) return date.toISOString();
  // `new Date('2027-03-05')` and `valueAsDate` give midnight in UTC, and mean that day in every time zone.
  const isDay = +date % DAY === 0 && !type.includes('time');
  return spellClock(new Date(+date - (isDay ? 0 : date.getTimezoneOffset() * 60_000)), type);
}

/** `clock` shows the wanted day and time in UTC. */
function spellClock(clock: Date, type: string): string {
  const [day, time] = clock
    .toISOString()
    .replace(/(:00)?\..*/, '')
    .split('T');
  if (type !== 'week') return { date: day, month: day.slice(0, -3), time }[type] ?? `${day}T${time}`;
  // A week belongs to the year of its Thursday.
  clock.setUTCDate(clock.getUTCDate() + 4 - (clock.getUTCDay() || 7));
  const year = clock.toISOString().slice(0, 4);
  const week = Math.floor((+clock - Date.parse(year)) / (7 * DAY)) + 1;
  return `${year}-W${String(week).padStart(2, '0')}`;
}
