import { TreeloomError } from '../dom/errors.ts';
import type { PartialSyntax } from '../dom/html-syntax.ts';
import { MAX_DEPTH } from '../dom/limits.ts';
import type { Tag } from '../dom/tree.ts';
import * as defaults from './defaults.ts';
import type { Gaps } from './gaps.ts';
import { checked, expect, kindOf, OPTION_KINDS } from './options.ts';
import type { Removal, SanitizerOptions, UrlInfo } from './types.ts';

export type Names = ReadonlySet<string>;

/** Options that are checked, complete, and copied, so that no later change to them has an effect. */
export interface Policy extends Pick<SanitizerOptions, 'svg' | 'mathML' | 'url' | 'element' | 'disallowed'> {
  tags: Names;
  attributes: Names;
  tagAttributes: Map<string, Names>;
  keepsClass?: (name: string) => boolean;
  schemes: Names;
  urlAttributes: Names;
  css: Names;
  /** Whether the disabled checkboxes of Markdown's task lists stay although `input` is not allowed. */
  taskLists: boolean;
  /** Whether SVG's elements may have their paint in `style`, although `css` does not list it. */
  paint: boolean;
  iframeHosts?: Names;
  idPrefix: string;
  /** Whether the app chose `idPrefix`. */
  hasOwnPrefix: boolean;
  links: { rel?: string; target?: string };
  baseUrl?: string;
  limits: typeof defaults.LIMITS;
  confinement?: Confinement;
}

/** One cleaning of one tree. */
export interface Pass {
  policy: Policy;
  report(kind: Removal['kind'], name: string, reason: Removal['reason']): void;
  /** Whether a parser might read the result as another tree. */
  unsettled?: boolean;
  gaps?: Gaps;
  /** The links to `#top`. */
  topLinks?: Element[];
  scope?: ConfinedTree;
}

/** How a policy keeps style sheets, and confines them to their content. The code comes with `treeloom/policies`. */
export interface Confinement {
  /** What DOMPurify must allow beyond its own lists. */
  tags: readonly string[];
  attributes: readonly string[];
  /** Whether an element of SVG or MathML stays. */
  keeps(namespaceURI: string, tag: string): boolean;
  /** Whether checkboxes and radio buttons stay. With them, a sheet can fold and unfold content. */
  toggles?: boolean;
  /** Makes HTML of a source that may be something else. */
  read?(source: string, pass: Pass): string;
  /** The syntax for one result, where that is not plain HTML. */
  syntax?(): PartialSyntax;
  /** Looks at a tree before it is cleaned. Throws if the result could not stand in `parent`. */
  begin(pass: Pass, root: Node, parent: Tag, source: string): ConfinedTree;
}

/** The confinement of one tree. */
export interface ConfinedTree {
  /** An id as it is written, where that takes more than `idPrefix`. */
  prefixed?(id: string): string;
  /** Whether a refused element leaves its attributes to a `<span>`. If so, it has been reported. */
  becomesSpan(element: Element): boolean;
  cleanStyle(css: string, info: UrlInfo): string | undefined;
  cleanPaint(
    css: string,
    info: UrlInfo,
    refuse: (reason: Removal['reason']) => undefined,
  ): string | undefined;
  /** Writes the style sheets anew, and adds the wrapper. `takesBlocks` tells whether a `<div>` may stand there. */
  finish(takesBlocks: boolean): void;
}

export const ignore = (): void => {};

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
    safeClasses,
    iframeHosts,
    baseUrl,
    ...rest
  } = checked(options, OPTION_KINDS);
  const confinement = rest.confinement as Confinement | undefined;
  expect(['unwrap', 'drop', 'escape'].includes(disallowed), 'disallowed', '"unwrap", "drop" or "escape"');
  expect(/^[\w-]*$/.test(idPrefix), 'idPrefix', 'one like "user-content-"');
  expect(baseUrl === undefined || !!parseUrl('a', baseUrl), 'baseUrl', 'one like "https://example.com/"');
  expect(
    !confinement || !!confinement.begin,
    'confinement',
    'one from treeloom/policies; JSON cannot hold it',
  );
  const limits = {
    ...defaults.LIMITS,
    ...checked(rest.limits ?? {}, { depth: 'count', length: 'count', nodes: 'count' }),
  };
  // The serializer goes no deeper.
  limits.depth = Math.min(limits.depth, 2 * MAX_DEPTH);

  const tags = names('safeTags', safeTags, defaults.isUnsafeTag, forms && defaults.FORM_TAGS);
  // A parser adds these by itself, so a table cannot be kept without them.
  if (tags.has('td') || tags.has('th')) tags.add('tr');
  if (tags.has('tr')) tags.add('tbody');
  if (tags.has('col')) tags.add('colgroup');
  const attributes = names('safeAttrs', safeAttrs, defaults.isUnsafeAttribute, forms && defaults.FORM_ATTRS);
  if (safeClasses) attributes.add('class');
  const css = names('safeCss', safeCss);
  return {
    ...rest,
    tags,
    attributes,
    tagAttributes: new Map(
      Object.entries(tagAttrs).map(([tag, list]) => [
        tag.toLowerCase(),
        names('tagAttrs', list, defaults.isUnsafeAttribute),
      ]),
    ),
    keepsClass: safeClasses && classMatcher(Array.from(safeClasses, String)),
    schemes: names('safeSchemes', safeSchemes, defaults.isUnsafeScheme),
    urlAttributes: names('uriAttrs', uriAttrs, defaults.isUnsafeAttribute, defaults.URI_ATTRS),
    css,
    taskLists: defaults.SAFE_TAGS.every((tag) => tags.has(tag)),
    paint: defaults.SAFE_CSS.every((property) => css.has(property)),
    iframeHosts: iframeHosts && new Set(Array.from(iframeHosts, hostOf)),
    disallowed,
    links: checked(links, { rel: 'string', target: 'string' }),
    baseUrl: baseUrl && String(baseUrl),
    idPrefix,
    hasOwnPrefix: options.idPrefix != null,
    limits,
    confinement,
  };
}

/** The policy for cleaning its own result. The app's functions must not see what they gave, nor `baseUrl` change it. */
export function forOwnResult(policy: Policy): Policy {
  const disallowed = policy.disallowed === 'escape' ? 'unwrap' : policy.disallowed;
  return { ...policy, disallowed, url: undefined, element: undefined, baseUrl: undefined };
}

/** Whether a list has this name, or a pattern such as `data-*` that covers it. */
export function covers(list: Names | undefined, name: string): boolean {
  if (!list) return false;
  if (list.has(name)) return true;
  // No pattern is longer than this, and the bound keeps a name full of hyphens cheap.
  for (let end = 0; end < 40 && (end = name.indexOf('-', end) + 1);) {
    if (list.has(`${name.slice(0, end)}*`)) return true;
  }
  return false;
}

export const listsAttribute = (policy: Policy, tag: string, name: string): boolean =>
  covers(policy.attributes, name) || covers(policy.tagAttributes.get(tag), name);

export function parseUrl(url: string, base?: string | URL): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

function names(
  option: string,
  given: Iterable<string>,
  isUnsafe?: (name: string) => boolean,
  more?: false | readonly string[],
): Set<string> {
  expect(kindOf(given) === 'list', option, 'list');
  const set = new Set(more || []);
  for (const spelt of given) {
    const name = String(spelt).toLowerCase().replace(/:$/, '');
    if (isUnsafe?.(name)) {
      throw new TreeloomError('unsafe-policy', `"${spelt}" is never safe. Remove it from ${option}.`);
    }
    set.add(name);
  }
  return set;
}

/** Unlike other names, classes keep their letter case. */
function classMatcher(list: string[]): (name: string) => boolean {
  const exact = new Set(list);
  const starts = list.filter((name) => name.endsWith('*')).map((pattern) => pattern.slice(0, -1));
  return (name) => exact.has(name) || starts.some((start) => name.startsWith(start));
}

function hostOf(name: string): string {
  const url = /[/*@?#]/.test(name) ? undefined : parseUrl(`https://${name}`);
  expect(!!url, `"${name}" in iframeHosts`, 'a host like "player.example.com"');
  return url!.host;
}
