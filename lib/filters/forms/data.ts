// Finds a control's value in the caller's data, and spells it as the control needs.

/** The data for a form, by control name. An object or `Map` may hold lists, and more of its kind. */
export type FormValues = object | Map<string, unknown> | FormData | URLSearchParams;

const DAY = 86_400_000;

function entry(data: unknown, key: string): unknown {
  if (!data || typeof data !== 'object') return undefined;
  const map = data as FormData;
  if (typeof map.get === 'function') return map.has(key) ? (map.getAll?.(key) ?? map.get(key)) : undefined;
  return Object.prototype.propertyIsEnumerable.call(data, key)
    ? (data as Record<string, unknown>)[key]
    : undefined;
}

/** The value under the whole name or else, for `a[b]`, `a.b` and `a[]`, at the end of that path. */
export function valueNamed(data: FormValues, name: string): unknown {
  const value = entry(data, name) ?? name.match(/[^.[\]]+/g)?.reduce(entry, data);
  return value instanceof Set ? [...value] : value;
}

/** The text of a value in an input of this type. Files and plain objects have none. */
export function spell(value: unknown, type?: string): string | undefined {
  if (value instanceof Date) return Number.isNaN(+value) ? '' : spellDate(value, type);
  const toString = value?.toString;
  return typeof toString === 'function' && toString !== Object.prototype.toString ? String(value) : undefined;
}

function spellDate(date: Date, type = ''): string {
  if (!/^(date|month|week|time|datetime-local)$/.test(type)) return date.toISOString();
  // `new Date('2027-03-05')` and `valueAsDate` give midnight in UTC, and mean that day in every time zone.
  const isDay = +date % DAY === 0 && !type.includes('time');
  const clock = new Date(+date - (isDay ? 0 : date.getTimezoneOffset() * 60_000));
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
