import { normalizeUrl } from '../dom/url.ts';
import type { Pass, Policy } from './policy.ts';
import type { Removal, UrlInfo } from './types.ts';

/** Hears why a value is refused. */
export type Refuse = (reason: Removal['reason']) => undefined;

const IMAGE_PLACES = /^(img src|image (xlink:)?href|\S+ (srcset|poster|background|style))$/;
/** A type with a suffix, such as `svg+xml`, is no bitmap. */
const BITMAP = /^data:image\/\w+[;,]/;
/** A candidate of `srcset`: a URL, which may hold commas but not end in one, and its descriptor. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;

export function prefixed({ idPrefix }: Policy, id: string): string {
  return !id || id.startsWith(idPrefix) ? id : idPrefix + id;
}

/** The URL to write, or `undefined` after a call of `refuse`. */
export function cleanUrl({ policy }: Pass, url: string, info: UrlInfo, refuse: Refuse): string | undefined {
  if (!hasSafeScheme(policy, (url = url.trim()), info)) return refuse('unsafe-url');
  const rewrite = policy.url;
  if (rewrite) {
    const result = rewrite(url, { ...info });
    if (typeof result !== 'string' && !(result instanceof URL)) return refuse('refused-url');
    if (!hasSafeScheme(policy, (url = String(result).trim()), info)) return refuse('unsafe-url');
  }
  return url[0] === '#' ? `#${prefixed(policy, url.slice(1))}` : url;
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
  const normal = normalizeUrl(url);
  const scheme = /^([a-z][a-z\d+.-]*):/.exec(normal)?.[1];
  return (
    !scheme ||
    (schemes.has(scheme) &&
      (scheme !== 'data' || (BITMAP.test(normal) && IMAGE_PLACES.test(`${tag} ${attribute}`))))
  );
}
