import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';

export interface Export {
  name: string;
  /** The comment above its declaration. For a name from another package, `undefined`. */
  comment: string | undefined;
}

/** The names that a source file exports, types too. */
export function exportsOf(file: string): Export[] {
  const text = readFileSync(file, 'utf8');
  const { module, comments } = parseSync(file, text);
  return module.staticExports.flatMap(({ start, entries }) =>
    entries.flatMap(({ moduleRequest, importName, exportName }): Export[] => {
      const name = exportName.name ?? 'default';
      if (!moduleRequest) {
        const above = comments.find(({ end }) => end <= start && !text.slice(end, start).trim());
        return [{ name, comment: above?.value.startsWith('*') ? above.value : '' }];
      }
      if (!moduleRequest.value.startsWith('.')) return [{ name, comment: undefined }];
      const inner = exportsOf(join(dirname(file), moduleRequest.value));
      if (!importName.name) return inner;
      return [{ name, comment: inner.find((each) => each.name === importName.name)?.comment }];
    }),
  );
}

/** Each entry of the package that has a source of its own, with that file. */
export function entries(): [entry: string, file: string][] {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries<Record<string, string>>(exports)
    .filter(([, conditions]) => conditions['treeloom-source'])
    .map(([path, conditions]) => [path.replace('.', 'treeloom'), conditions['treeloom-source']]);
}
