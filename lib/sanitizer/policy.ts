import { TreeloomError } from '../dom/errors.ts';
import { MAX_DEPTH } from '../dom/limits.ts';
import * as defaults from './defaults.ts';
import type { Removal, SanitizerOptions } from './types.ts';

export type Names = ReadonlySet<string>;

/** Options that are checked, complete, and copied, so that no later change to them has an effect. */
export interface Policy extends Pick<SanitizerOptions, 'svg' | 'mathML' | 'url'> {
  tags: Names;
  attributes: Names;
  tagAttributes: Map<string, Names>;
  schemes: Names;
  urlAttributes: Names;
  css: Names;
  /** Whether the disabled checkboxes of Markdown's task lists stay although `input` is not allowed. */
  taskLists: boolean;
  drop: boolean;
  idPrefix: string;
  links: { rel?: string; target?: string };
  limits: typeof defaults.LIMITS;
}

/** One cleaning of one tree. */
export interface Pass {
  policy: Policy;
  report(kind: Removal['kind'], name: string, reason: Removal['reason']): void;
  /** Whether a parser might read the result as another tree. */
  unsettled?: boolean;
}

export const ignore = (): void => {};

type Kinds = Record<string, string>;

const OPTIONS: Kinds = {
  safeTags: 'list',
  safeAttrs: 'list',
  tagAttrs: 'object',
  safeSchemes: 'list',
  uriAttrs: 'list',
  safeCss: 'list',
  svg: 'boolean',
  mathML: 'boolean',
  forms: 'boolean',
  disallowed: 'string',
  idPrefix: 'string',
  links: 'object',
  url: 'function',
  limits: 'object',
};

export function createPolicy(options: SanitizerOptions): Policy {
  const {
    forms,
    links = {},
    tagAttrs = {},
    disallowed = 'unwrap',
    idPrefix = 'user-content-',
    safeTags = defaults.SAFE_TAGS,
    safeAttrs = defaults.SAFE_ATTRS,
    safeSchemes = defaults.SAFE_SCHEMES,
    safeCss = defaults.SAFE_CSS,
    uriAttrs = [],
    ...rest
  } = checked(options, OPTIONS);
  expect(/^(unwrap|drop)$/.test(disallowed), 'disallowed', '"unwrap" or "drop"');
  expect(/^[\w-]*$/.test(idPrefix), 'idPrefix', 'one like "user-content-"');
  const limits = {
    ...defaults.LIMITS,
    ...checked(rest.limits ?? {}, { depth: 'count', length: 'count', nodes: 'count' }),
  };
  // The serializer goes no deeper.
  limits.depth = Math.min(limits.depth, 2 * MAX_DEPTH);

  const tags = names('safeTags', safeTags, defaults.UNSAFE_TAGS, forms && defaults.FORM_TAGS);
  // A parser adds these by itself, so a table cannot be kept without them.
  if (tags.has('td') || tags.has('th')) tags.add('tr');
  if (tags.has('tr')) tags.add('tbody');
  if (tags.has('col')) tags.add('colgroup');
  return {
    ...rest,
    tags,
    attributes: names('safeAttrs', safeAttrs, defaults.UNSAFE_ATTRS, forms && defaults.FORM_ATTRS),
    tagAttributes: new Map(
      Object.entries(tagAttrs).map(([tag, list]) => [
        tag.toLowerCase(),
        names('tagAttrs', list, defaults.UNSAFE_ATTRS),
      ]),
    ),
    schemes: names('safeSchemes', safeSchemes, defaults.UNSAFE_SCHEMES),
    urlAttributes: names('uriAttrs', uriAttrs, defaults.UNSAFE_ATTRS, defaults.URI_ATTRS),
    css: names('safeCss', safeCss),
    taskLists: defaults.SAFE_TAGS.every((tag) => tags.has(tag)),
    drop: disallowed === 'drop',
    links: checked(links, { rel: 'string', target: 'string' }),
    idPrefix,
    limits,
  };
}

/** Whether a list has this name, or a pattern such as `data-*` that covers it. */
export function covers(list: Names | undefined, name: string): boolean {
  if (list?.has(name)) return true;
  // No pattern is longer than this, and the bound keeps a name full of hyphens cheap.
  for (let end = 0; end < 40 && (end = name.indexOf('-', end) + 1);) {
    if (list?.has(`${name.slice(0, end)}*`)) return true;
  }
  return false;
}

function names(
  option: string,
  given: Iterable<string>,
  unsafe?: RegExp,
  more?: false | readonly string[],
): Set<string> {
  expect(kindOf(given) === 'list', option, 'list');
  const set = new Set(more || []);
  for (const spelt of given) {
    const name = String(spelt).toLowerCase().replace(/:$/, '');
    if (unsafe?.test(name)) {
      throw new TreeloomError('unsafe-policy', `"${spelt}" is never safe. Remove it from ${option}.`);
    }
    set.add(name);
  }
  return set;
}

/** A copy of the options that are set, each of which must be known and of its kind. */
function checked<T extends object>(options: T, kinds: Kinds): T {
  expect(options && kindOf(options) === 'object', 'options', 'object');
  const entries = Object.entries(options).filter(([, value]) => value != null);
  for (const [key, value] of entries) {
    expect(Object.hasOwn(kinds, key), `"${key}"`, `one of ${Object.keys(kinds).join(', ')}`);
    expect(kindOf(value) === kinds[key], key, kinds[key]);
  }
  return Object.fromEntries(entries) as T;
}

function kindOf(value: unknown): string {
  if (typeof value === 'number' && value >= 0) return 'count';
  return typeof value === 'object' && value && Symbol.iterator in value ? 'list' : typeof value;
}

function expect(holds: boolean, option: string, wanted: string): void {
  if (!holds) throw new TreeloomError('invalid-option', `Invalid ${option}. Expected ${wanted}.`);
}
