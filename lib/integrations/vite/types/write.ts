import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { escapePath, glob } from 'tinyglobby';
import { decode } from '../../../dom/decode.ts';
import { TreeloomError } from '../../../dom/errors.ts';
import { readBytes } from '../../../files/read.ts';
import { writeAtomically } from '../../../files/write.ts';
import { ROOT, type Shape } from '../../../template/shape.ts';
import { Template } from '../../../template/template.ts';
import { hasAnnotation } from '../../../template/annotations.ts';
import { declarations, HEADER } from './declare.ts';

/** Which templates get declarations, and where those go. */
export interface TypesOptions {
  /** Files, folders or glob patterns. The default is every HTML file that has an annotation. */
  include?: string[];
  /** The declaration file. The default is `templates.d.ts`, in `src` if that folder exists. */
  out?: string;
}

interface Settings extends TypesOptions {
  check?: boolean;
  /** Leaves a template with a mistake untyped, where it would otherwise stop the work. */
  lenient?: boolean;
}

interface Report {
  file: string;
  count: number;
  written: boolean;
  warnings: string[];
}

export const HTML_FILE = /\.html?$/i;
const BUILD_FOLDERS = ['{dist,build,coverage,public}/**', 'dist-*/**'];

/** Brings the declarations of the templates below `root` up to date or, with `check`, throws if they are not. */
export async function writeTypes(root: string, settings: Settings): Promise<Report> {
  const { include = [], check, lenient } = settings;
  const file = settings.out ?? (existsSync(resolve(root, 'src')) ? 'src/templates.d.ts' : 'templates.d.ts');
  const path = resolve(root, file);
  const old = existsSync(path) ? decode(await readBytes(path, file)).replaceAll('\r\n', '\n') : undefined;
  if (old?.trim() && !old.startsWith(HEADER)) {
    const message = 'treeloom did not write this file, and will not overwrite it. Choose another with "out".';
    throw new TreeloomError('foreign-file', message, { file });
  }

  const names = await findFiles(root, [include].flat());
  const roots = new Map<string, Shape>();
  const mistakes: TreeloomError[] = [];
  const warnings: string[] = [];
  const endings = distinctEndings(names);
  for (const name of names) {
    try {
      const source = decode(await readBytes(resolve(root, name), name));
      if (!hasAnnotation(source)) continue;
      const shape = Template.from(source, { name })[ROOT];
      const ending = endings.get(name);
      if (ending) roots.set(ending, shape);
      if (!ending || ending.includes('/')) warnings.push(sharedNameWarning(name, ending));
    } catch (error) {
      if (!(error instanceof TreeloomError)) throw error;
      mistakes.push(error);
    }
  }
  if (mistakes.length && !lenient) throw new AggregateError(mistakes);

  const text = declarations(roots);
  const written = text !== old;
  if (written && check) {
    const message = `This file is ${old === undefined ? 'missing' : 'out of date'}. Run "treeloom types".`;
    throw new TreeloomError('stale-types', message, { file });
  }
  if (written) await writeAtomically(path, text);
  return { file, count: roots.size, written, warnings };
}

async function findFiles(root: string, include: string[]): Promise<string[]> {
  // A path that exists is no pattern, even with brackets or Windows' separators in it.
  const patterns = include.map((each) =>
    existsSync(resolve(root, each))
      ? escapePath((isAbsolute(each) ? relative(root, each) : each).replaceAll(sep, '/') || '.')
      : each,
  );
  const found = await glob(patterns.length ? patterns : '**/*.[hH][tT][mM]{,l,L}', {
    cwd: root,
    ignore: ['**/node_modules/**', ...(patterns.length ? [] : BUILD_FOLDERS)],
  });
  const names = found.filter((name) => HTML_FILE.test(name)).sort();
  if (include.length && !names.length) {
    throw new TreeloomError('no-templates', `No HTML file matches ${include.join(', ')}. Check the path.`);
  }
  return names;
}

/** For each path, the shortest end that no other has. A path that is the end of another has none. */
function distinctEndings(paths: string[]): Map<string, string | undefined> {
  const endingsOf = (path: string): string[] =>
    path.split('/').map((_, index, steps) => steps.slice(-1 - index).join('/'));
  const counts = new Map<string, number>();
  for (const ending of paths.flatMap(endingsOf)) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  return new Map(paths.map((path) => [path, endingsOf(path).find((ending) => counts.get(ending) === 1)]));
}

function sharedNameWarning(name: string, ending: string | undefined): string {
  const remedy = ending ? `, or import it by a path that ends in "/${ending}"` : '';
  return `${name}: Another file has the same name. To get its types, rename one${remedy}.`;
}
