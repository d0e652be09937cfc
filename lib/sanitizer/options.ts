// Checks that options are known and of their kind.
import { TreeloomError } from '../dom/errors.ts';

type Kinds = Record<string, string>;

export const OPTION_KINDS: Kinds = {
  safeTags: 'list',
  safeAttrs: 'list',
  tagAttrs: 'object',
  safeClasses: 'list',
  safeSchemes: 'list',
  uriAttrs: 'list',
  safeCss: 'list',
  svg: 'boolean',
  mathML: 'boolean',
  forms: 'boolean',
  iframeHosts: 'list',
  disallowed: 'string',
  idPrefix: 'string',
  links: 'object',
  baseUrl: 'string',
  url: 'function',
  element: 'function',
  limits: 'object',
  confinement: 'object',
};

/** A copy of the options that are set, each of which must be known and of its kind. */
export function checked<T extends object>(options: T, kinds: Kinds): T {
  expect(options && kindOf(options) === 'object', 'options', 'object');
  const entries = Object.entries(options).filter(([, value]) => value != null);
  for (const [key, value] of entries) {
    if (!Object.hasOwn(kinds, key)) expect(false, `"${key}"`, `one of ${Object.keys(kinds).join(', ')}`);
    expect(kindOf(value) === kinds[key], key, kinds[key]);
  }
  return Object.fromEntries(entries) as T;
}

export function kindOf(value: unknown): string {
  if (typeof value === 'number' && value >= 0) return 'count';
  if (value instanceof URL) return 'string';
  return typeof value === 'object' && value && Symbol.iterator in value ? 'list' : typeof value;
}

export function expect(holds: boolean, option: string, wanted: string): void {
  if (!holds) throw new TreeloomError('invalid-option', `Invalid ${option}. Expected ${wanted}.`);
}

/** Whether options can never change, so that what is made of them may be kept. A frozen `Set` still can. */
export function isConstant(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return true;
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  return isPlain && Object.isFrozen(value) && members.every((each) => !each.get && isConstant(each.value));
}
