// What the name of a control says about the place of its value in nested data.
import { isCheckable, type Control } from '../../path/controls.ts';
import { cached } from '../../path/program.ts';

/** The keys that lead to a value. `''` stands for the `[]` of a name, and a number for the row that one meant. */
export type DataPath = readonly (string | number)[];

/** The keys of `a[b]`, `a.b`, `a[0]` and `a[]`. Between brackets, a dot is part of the key. */
export function keysOf(name: string): string[] {
  const keys = Array.from(name.matchAll(/\[([^[\]]*)\]|[^.[\]]+/g), ([whole, key]) => key ?? whole);
  return keys[0] ? keys : keys.some(Boolean) ? keys.slice(keys.findIndex(Boolean)) : [name];
}

/** One list of rows, while its controls are read in order. */
interface Rows {
  index: number;
  /** The names in the current row. */
  names: Set<string>;
  last?: Control;
}

/** The path of each control of one form. In `rows[][x]`, a new row starts where a name comes again. */
export function pathsOf(controls: readonly Control[]): Map<Control, DataPath> {
  const lists = new Map<string, Rows>();
  function pathOf(control: Control): DataPath {
    const path: (string | number)[] = keysOf(control.name);
    const innermost = path.slice(0, -1).lastIndexOf('');
    for (let at = 0; at <= innermost; at++) {
      if (path[at] !== '') continue;
      const rows = cached(lists, JSON.stringify(path.slice(0, at)), (): Rows => ({
        index: 0,
        names: new Set(),
      }));
      if (at === innermost && rows.names.has(control.name) && !sharesValue(rows.last!, control)) {
        rows.index++;
        rows.names.clear();
      }
      rows.names.add(control.name);
      rows.last = control;
      path[at] = rows.index;
    }
    return path;
  }
  return new Map(controls.map((control) => [control, pathOf(control)]));
}

/** Whether two neighbours belong to one field: a list, radio buttons, or a choice after its hidden twin. */
function sharesValue(first: Control, second: Control): boolean {
  if (first.name !== second.name) return false;
  if (first.type === 'hidden' && (isCheckable(second.type) || second.type === 'select')) return true;
  if (first.type === 'radio') return second.type === 'radio';
  return second.name.endsWith('[]') && first.type !== 'select';
}
