// The work of the command `render`.
import { realpath } from 'node:fs/promises';
import { basename, dirname, relative, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { DialectRenderOptions, LoaderOptions } from '../../dialects/index.ts';
import { TextTemplate } from '../../dialects/text/template.ts';
import { ViewTemplate } from '../../dialects/view/template.ts';
import { TreeloomError } from '../../dom/errors.ts';
import { parseJSON } from '../../files/json.ts';
import { readBytes } from '../../files/read.ts';
import { writeAtomically } from '../../files/write.ts';
import { isWithin } from '../../files/paths.ts';
import { fileLoader } from './file-loader.ts';

export interface RenderFileOptions
  extends DialectRenderOptions, Pick<LoaderOptions, 'dialect' | 'delimiters' | 'python'> {
  /** A JSON file, or `-` for standard input. */
  data?: string;
  out?: string;
  /** The folders of the templates. */
  path?: string[];
  lenient?: boolean;
}

async function readData(path: string): Promise<object> {
  const file = path === '-' ? 'standard input' : path;
  const data = parseJSON(path === '-' ? await buffer(process.stdin) : await readBytes(path), file);
  if (typeof data === 'object' && data && !Array.isArray(data)) return data;
  throw new TreeloomError('invalid-data', 'Expected an object of names and values, like {"items": [1, 2]}.', {
    file,
  });
}

/** A loader passes over the delimiters of another syntax. For one file, that would write its tags out as text. */
function checkDelimitersApply(delimiters: readonly string[], template: object, file: string): void {
  if (template instanceof (delimiters.length === 2 ? ViewTemplate : TextTemplate)) return;
  const message =
    'Give two delimiters for a view, like "[[ ]]", or four with --dialect text. Markup has none.';
  throw new TreeloomError('invalid-option', message, { file });
}

/** Renders a template file, and writes the whole result to `out` if that is given. */
export async function renderFile(file: string, options: RenderFileOptions): Promise<string | Uint8Array> {
  const { data, out, path = [], dialect, delimiters, python, lenient, ...output } = options;
  // The loader would only say that it has no such template.
  await readBytes(file);
  const real = await realpath(file);
  const folders = await Promise.all(path.map((folder) => realpath(folder).catch(() => resolve(folder))));
  const home = folders.find((folder) => isWithin(folder, real));
  const loader = fileLoader([home ?? dirname(real), ...folders], {
    dialect: dialect ?? (delimiters?.length === 2 ? 'view' : undefined),
    delimiters,
    python,
    lookup: lenient ? 'lenient' : 'strict',
  });
  const template = loader.load(home ? relative(home, real) : basename(real));
  if (delimiters) checkDelimitersApply(delimiters, template, file);
  const result: string | Uint8Array = template.render(data === undefined ? {} : await readData(data), output);
  if (out) await writeAtomically(out, result);
  return result;
}
