import { normalizeUrl } from '../dom/url.ts';
import { IMAGE_ATTRS, IMAGE_PLACES } from './defaults.ts';
import { parseUrl, type Pass, type Policy } from './policy.ts';
import type { Removal, UrlInfo } from './types.ts';

/** Hears why a value is refused. */
export type Refuse = (reason: Removal['reason']) => undefined;

/** A type with a suffix, such as `svg+xml`, is no bitmap. */
const BITMAP = /^data:image\/\w+[;,]/;
/** A candidate of `srcset`: a URL, which may hold commas but not end in one, and its descriptor. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;

export function prefixed({ policy: { idPrefix }, scope }: Pass, id: string): string {
  if (id && scope?.prefixed) return scope.prefixed(id);
  return !id || id.startsWith(idPrefix) ? id : idPrefix + id;
}

export const isTop = (url: string): boolean => url.length === 4 && url.toLowerCase() === '#top';

/** The URL to write, or `undefined` after a call of `refuse`. `isPaint` tells that CSS takes `#…` here for an element. */
export function cleanUrl(
  pass: Pass,
  dirty: string,
  info: UrlInfo,
  refuse: Refuse,
  isPaint?: boolean,
): string | undefined {
  const { policy } = pass;
  let url = resolved(policy, dirty.trim(), info);
  if (url === undefined || !hasSafeScheme(policy, url, info)) return refuse('unsafe-url');
  const rewrite = policy.url;
  // In confined content, a reference to its own gradient or shape is no address.
  const isOwnReference = pass.scope && url[0] === '#' && (isPaint || namesElement(info));
  if (rewrite && !isOwnReference) {
    const result = rewrite(url, { ...info });
    if (typeof result !== 'string' && !(result instanceof URL)) return refuse('refused-url');
    if (!hasSafeScheme(policy, (url = String(result).trim()), info)) return refuse('unsafe-url');
  }
  if (url[0] !== '#' || (isTop(url) && isLink(info))) return url;
  return `#${prefixed(pass, url.slice(1))}`;
}

const isLink = ({ tag, attribute }: UrlInfo): boolean =>
  (tag === 'a' || tag === 'area') && attribute.endsWith('href');

/** Whether `#…` here names an element. As the address of an image, it loads the page's base URL. */
const namesElement = ({ tag, attribute }: UrlInfo): boolean =>
  (attribute.endsWith('href') || attribute.endsWith('usemap')) && !['a', 'area', 'image'].includes(tag);

function resolved({ baseUrl }: Policy, url: string, info: UrlInfo): string | undefined {
  // An empty source loads nothing, and must not come to load the base.
  if (!baseUrl || url[0] === '#' || (!url && !isLink(info))) return url;
  // `https:page` is relative too, where the base has that scheme.
  const isAbsolute = /^(?!https?:(?!\/\/))[a-z][a-z\d+.-]*:/.test(normalizeUrl(url));
  if (isAbsolute) return url;
  // Runtimes differ in the hosts that they take, and in whether they encode these two signs in a path.
  if (url.startsWith('//')) return parseUrl(baseUrl)!.protocol + url;
  return parseUrl(
    url.replace(/^[^?#]*/, (path) => path.replace(/[|^]/g, encodeURI)),
    baseUrl,
  )?.href;
}

/** Cleans `srcset` or `ping`, where one bad URL does not cost the others. */
export function cleanUrlList(pass: Pass, list: string, info: UrlInfo): string | undefined {
  const isPing = info.attribute === 'ping';
  const refuse: Refuse = (reason) => void pass.report('url', info.attribute, reason);
  const kept = [];
  for (const [, dirty, rest] of list.matchAll(isPing ? /(\S+)()/g : CANDIDATE)) {
    const descriptor = rest.trim();
    const isPlain = /^([\d.]+[wx])?$/.test(descriptor);
    const url = isPlain ? cleanUrl(pass, dirty, info, refuse) : refuse('unsafe-value');
    // A rewritten URL must not read as two.
    if (url) kept.push(url.replace(/\s|^,|,$/g, encodeURIComponent) + (descriptor && ` ${descriptor}`));
  }
  return kept.join(isPing ? ' ' : ', ') || undefined;
}

function hasSafeScheme({ schemes }: Policy, url: string, { tag, attribute }: UrlInfo): boolean {
  if (!url.includes(':')) return true;
  const normal = normalizeUrl(url);
  const scheme = /^([a-z][a-z\d+.-]*):/.exec(normal)?.[1];
  if (!scheme) return true;
  if (scheme !== 'data') return schemes.has(scheme);
  const showsImage = IMAGE_ATTRS.includes(attribute) || IMAGE_PLACES.includes(`${tag} ${attribute}`);
  return schemes.has(scheme) && showsImage && BITMAP.test(normal);
}
