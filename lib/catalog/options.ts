// What all four commands say of wrong options.
import { CatalogError, type Position } from '../dom/errors.ts';

const TEXTS = ['cwd', 'input', 'output', 'directory', 'domain'];

export function checkOptionTypes(options: object, texts: string[] = TEXTS): void {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    refuse('Give the options as an object, such as { paths: ["src"] } or { directory: "locale" }.');
  for (const name of texts) {
    const value = (options as Record<string, unknown>)[name];
    if (value != null && typeof value !== 'string') refuse(`The option "${name}" must be one string.`);
  }
}

export function refuse(message: string, position?: Position): never {
  throw new CatalogError('invalid-option', message, position);
}

export function missing(what: string, option: string, flag: string): never {
  throw new CatalogError('missing-option', `Name ${what} with ${flag} (in code, "${option}").`);
}
