// Lists of classes, as text. A row asks about a class in every update, so asking allocates nothing.

const CACHE_SIZE = 500;
/** For each class, the last list in which it was toggled, and the result. */
const lastToggles = new Map<string, readonly [before: string, after: string]>();

export const classesIn = (list: string | null): string[] => list?.match(/[^\t\n\f\r ]+/g) ?? [];

export function hasClass(list: string, name: string): boolean {
  if (!list || !name) return false;
  for (let start = list.indexOf(name); start >= 0; start = list.indexOf(name, start + 1)) {
    const end = start + name.length;
    if ((!start || list[start - 1] <= ' ') && (end === list.length || list[end] <= ' ')) return true;
  }
  return false;
}

/** The list without the class if it has it, and else with it. */
export function toggled(list: string, name: string): string {
  const last = lastToggles.get(name);
  if (last?.[0] === list) return last[1];
  const others = classesIn(list).filter((each) => each !== name);
  const after = (hasClass(list, name) || !name ? others : [...others, name]).join(' ');
  if (lastToggles.size === CACHE_SIZE) lastToggles.clear();
  lastToggles.set(name, [list, after]);
  return after;
}
