import { URL_PLACES, type Holds } from './url-places.ts';

const SCRIPT_SCHEME = /^(java|vb)script:/;
/** Types that no browser opens as a page. A type with a suffix, such as `+xml`, is never one of them. */
const PASSIVE_DATA =
  /^data:((image|audio|video|font)\/[\w.-]+|text\/(plain|csv|calendar|vcard|vtt)|application\/(json|pdf|zip|octet-stream))?[;,]/;
/** All that may stand before the URL. https://html.spec.whatwg.org/#shared-declarative-refresh-steps */
const REFRESH_START = /^[\s\d.]*[;,]?\s*(url\s*=)?[\s'"]*/i;

/** Gives the other attributes of an element, as an `Element` does. They tell whether a `<meta>` is a refresh. */
export interface AttributeOwner {
  getAttribute?(name: string): string | null | undefined;
}

/** A URL as a browser reads its scheme: in lower case, without leading controls, tabs or line breaks. */
export function normalizeUrl(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();
}

/** How this attribute holds URLs on this element, if it does. Both names are in lower case. */
export function urlsIn(tag: string, attribute: string): Holds | undefined {
  // Any prefix may be bound to XLink's namespace.
  const places = URL_PLACES.get(attribute.endsWith(':href') ? 'href' : attribute);
  return places && (places[tag] ?? places.any);
}

/** Whether this value, in this attribute (in lower case) of this element, is or holds a URL that runs script. */
export function runsScript(tag: string, attribute: string, value: string, owner?: AttributeOwner): boolean {
  const holds = value.includes(':') && urlsIn((tag = tag.toLowerCase()), attribute);
  if (!holds) return false;
  if (holds === 'list') return /(^|[\s,])(java|vb)script:/.test(normalizeUrl(value));
  if (holds === 'steps') return value.split(';').some((url) => isScriptUrl(url));
  if (holds === 'refresh') return isScriptUrl(refreshUrl(value, owner));
  return isScriptUrl(value, tag === 'script' ? tag : holds);
}

/** Whether one URL runs script: as a page, as an image, or as the source of a script. */
export function isScriptUrl(value: string, use?: Holds | 'script'): boolean {
  const url = normalizeUrl(value);
  if (!url.startsWith('data:')) return SCRIPT_SCHEME.test(url);
  if (url.startsWith('data:image/svg+xml')) return use !== 'image';
  return use === 'script' || !PASSIVE_DATA.test(url);
}

/** The URL in the content of a `<meta>`, or `''`. Without an owner, whatever reads like a refresh counts as one. */
function refreshUrl(content: string, owner?: AttributeOwner): string {
  const [start, keyword] = REFRESH_START.exec(content)!;
  const isRefresh = owner?.getAttribute
    ? /refresh/i.test(owner.getAttribute('http-equiv')!) ||
      // Where nothing says yet what the content is, `url=` does.
      (keyword && !['name', 'property', 'itemprop'].some((name) => owner.getAttribute!(name)))
    : start.trim();
  return isRefresh ? content.slice(start.length) : '';
}
