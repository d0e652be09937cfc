import { TreeloomError } from '../dom/errors.ts';
import { MAX_DEPTH } from '../dom/limits.ts';
import { suggest } from '../dom/suggest.ts';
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

const OPTIONS =
  'safeTags safeAttrs tagAttrs safeSchemes uriAttrs safeCss svg mathML forms disallowed idPrefix links url limits';

export function createPolicy(options: SanitizerOptions): Policy {
  checkKeys('options', options, OPTIONS.split(' '));
  const { svg, mathML, forms, url, links = {}, tagAttrs = {} } = options;
  const { disallowed = 'unwrap', idPrefix = 'user-content-' } = options;
  checkKeys('links', links, ['rel', 'target'], 'string');
  checkKeys('limits', options.limits ?? {}, Object.keys(defaults.LIMITS), 'number');
  checkKeys('tagAttrs', tagAttrs);
  for (const [name, flag] of Object.entries({ svg, mathML, forms })) {
    expect(!flag || flag === true, name, 'true or false');
  }
  expect(disallowed === 'unwrap' || disallowed === 'drop', 'disallowed', '"unwrap" or "drop"');
  expect(typeof idPrefix === 'string' && /^[\w-]*$/.test(idPrefix), 'idPrefix', 'letters, digits and "-"');
  expect(!url || typeof url === 'function', 'url', 'a function');

  const limits = { ...defaults.LIMITS };
  for (const name of Object.keys(limits) as (keyof typeof limits)[]) {
    expect((limits[name] = options.limits?.[name] ?? limits[name]) >= 0, `limits.${name}`, '0 or more');
  }
  // The serializer goes no deeper.
  limits.depth = Math.min(limits.depth, 2 * MAX_DEPTH);

  const { safeTags = defaults.SAFE_TAGS, safeAttrs = defaults.SAFE_ATTRS, uriAttrs = [] } = options;
  const { safeSchemes = defaults.SAFE_SCHEMES, safeCss = defaults.SAFE_CSS } = options;
  const tags = names('safeTags', safeTags, defaults.UNSAFE_TAGS, forms && defaults.FORM_TAGS);
  return {
    tags,
    attributes: names('safeAttrs', safeAttrs, defaults.UNSAFE_ATTRS, forms && defaults.FORM_ATTRS),
    tagAttributes: new Map(
      Object.entries(tagAttrs).map(([tag, list]) => [
        tag.toLowerCase(),
        names(`tagAttrs.${tag}`, list, defaults.UNSAFE_ATTRS),
      ]),
    ),
    schemes: names('safeSchemes', safeSchemes, defaults.UNSAFE_SCHEMES),
    urlAttributes: names('uriAttrs', uriAttrs, defaults.UNSAFE_ATTRS, defaults.URI_ATTRS),
    css: names('safeCss', safeCss, defaults.UNSAFE_CSS),
    taskLists: defaults.SAFE_TAGS.every((tag) => tags.has(tag)),
    drop: disallowed === 'drop',
    links: { ...links },
    svg,
    mathML,
    idPrefix,
    url,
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
  unsafe: RegExp,
  more?: false | readonly string[],
): Names {
  expect(typeof given === 'object' && !!given?.[Symbol.iterator], option, 'a list of names');
  const set = new Set(more || []);
  for (const spelt of given) {
    expect(typeof spelt === 'string', option, 'a list of names');
    const name = spelt.trim().toLowerCase().replace(/:$/, '');
    if (unsafe.test(name)) {
      throw new TreeloomError('unsafe-policy', `"${spelt}" cannot be made safe. Take it out of ${option}.`);
    }
    set.add(name);
  }
  return set;
}

function checkKeys(option: string, object: object, known?: string[], type?: string): void {
  expect(typeof object === 'object' && !!object && !(Symbol.iterator in object), option, 'an object');
  for (const [key, value] of Object.entries(object)) {
    if (known && !known.includes(key)) {
      throw new TreeloomError('invalid-option', `There is no "${key}" in ${option}.${suggest(key, known)}`);
    }
    expect(!type || value === undefined || typeof value === type, `${option}.${key}`, `a ${type}`);
  }
}

function expect(holds: boolean, option: string, wanted: string): void {
  if (!holds) throw new TreeloomError('invalid-option', `Expected ${wanted} for ${option}.`);
}
