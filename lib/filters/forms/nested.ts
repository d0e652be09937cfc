// From the entries of a submission to nested data.
import { checkDepth } from '../../dom/limits.ts';
import { groupBy } from './group-by.ts';
import type { DataPath } from './names.ts';

/** What `readForm` gives with `nested`. */
export interface NestedFormData {
  [key: string]: NestedFormValue;
}
/** One value in nested form data: a text, a file, a list or a further object. */
export type NestedFormValue = FormDataEntryValue | NestedFormValue[] | NestedFormData;

export interface PlacedEntry {
  readonly name: string;
  readonly path: DataPath;
  readonly value: FormDataEntryValue;
}

/** A list with more gaps than this, as from `price[20261224]`, is an object with numbers as keys. */
const MAX_GAPS = 1000;

/** The data that the filler reads back as these entries. */
export function nest(entries: readonly PlacedEntry[]): NestedFormData {
  for (const { path } of entries) checkDepth(path.length);
  // A name that finds its place taken, as `a[b]` does beside `a`, stays whole. The filler looks there first.
  const whole: PlacedEntry[] = [];

  /** The value of the place that the first `depth` keys of these entries lead to. */
  function valueOf(sharing: PlacedEntry[], depth: number): NestedFormValue {
    const endsHere = ({ path }: PlacedEntry): boolean => (path[depth] ?? '') === '';
    const first =
      sharing.find((entry) => endsHere(entry) && entry.name === entry.path[0]) ?? sharing.find(endsHere);
    if (!first) return containerOf(sharing, depth);
    for (const entry of sharing) if (entry.name !== first.name) whole.push(entry);
    return listOrValue(sharing.filter(({ name }) => name === first.name));
  }

  function membersOf(sharing: readonly PlacedEntry[], depth: number): [string, NestedFormValue][] {
    const members = groupBy(sharing, ({ path }) => String(path[depth]));
    return Array.from(members, ([key, below]) => [key, valueOf(below, depth + 1)]);
  }

  function containerOf(sharing: PlacedEntry[], depth: number): NestedFormValue {
    const members = membersOf(sharing, depth);
    const hasRows = sharing.some(({ path }) => typeof path[depth] === 'number');
    const isIndex = (key: string): boolean =>
      /^(0|[1-9]\d*)$/.test(key) && (hasRows || +key < members.length + MAX_GAPS);
    if (!members.every(([key]) => isIndex(key))) return Object.fromEntries(members);
    const list: NestedFormValue[] = [];
    for (const [key, value] of members) list[+key] = value;
    return hasRows ? Array.from(list, (row) => row ?? {}) : list;
  }

  const members = membersOf(entries, 0);
  for (const [name, same] of groupBy(whole, (entry) => entry.name)) members.push([name, listOrValue(same)]);
  // Unlike an assignment, this makes an ordinary key of `__proto__`.
  return Object.fromEntries(members);
}

function listOrValue(same: PlacedEntry[]): NestedFormValue {
  return same.length > 1 || same[0].path.at(-1) === '' ? same.map(({ value }) => value) : same[0].value;
}
