import type { Control } from '../../path/controls.ts';
import { entry, type FormValues } from './data.ts';
import { groupBy } from './group-by.ts';
import { pathsOf, type DataPath } from './names.ts';

/** The controls of one form that share a place in the data. */
export interface Field {
  readonly name: string;
  readonly path: DataPath;
  readonly controls: Control[];
}

/** Controls go by their name, and by their row too, unless the data has one entry for the whole name. */
export function fieldsOf(controls: readonly Control[], data: FormValues): Field[] {
  const paths = pathsOf(controls);
  return [...groupBy(controls, ({ name }) => name)].flatMap(([name, named]) => {
    const isFlat = entry(data, name) != null;
    const rows = groupBy(named, (control) => (isFlat ? '' : paths.get(control)!.join()));
    return Array.from(rows.values(), (same) => ({ name, path: paths.get(same[0])!, controls: same }));
  });
}
