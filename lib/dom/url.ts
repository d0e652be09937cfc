const URL_ATTRIBUTES =
  /^((xlink:)?href|src|(form)?action|poster|cite|background|codebase|longdesc|manifest)$/;
const SCRIPT_SCHEME = /^(java|vb)script:/;
/** Types that no browser opens as a page. A type with a suffix, such as `+xml`, is never one of them. */
const PASSIVE_DATA =
  /^data:((image|audio|video|font)\/[\w.-]+|text\/(plain|csv|calendar|vcard)|application\/(json|pdf|zip|octet-stream))?[;,]/;

/** A URL as a browser reads its scheme: in lower case, without leading controls, tabs or line breaks. */
export function normalizeUrl(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();
}

/** Whether this value, in this attribute (in lower case) of this element, is or holds a URL that runs script. */
export function runsScript(tag: string, attribute: string, value: string): boolean {
  if (!value.includes(':')) return false;
  if (URL_ATTRIBUTES.test(attribute) || (attribute === 'data' && tag === 'object')) {
    return isScriptUrl(tag, value);
  }
  if (/^(animate|set)$/.test(tag) && /^(to|from|by|values)$/.test(attribute)) {
    return value.split(';').some((url) => isScriptUrl(tag, url));
  }
  if (/^(ping|(image)?srcset)$/.test(attribute)) return /(^|[\s,])(java|vb)script:/.test(normalizeUrl(value));
  const refresh =
    tag === 'meta' && attribute === 'content' && /^[\s\d.]*([;,]\s*(url\s*=)?|url\s*=)[\s'"]*/i.exec(value);
  return !!refresh && isScriptUrl(tag, value.slice(refresh[0].length));
}

function isScriptUrl(tag: string, value: string): boolean {
  const url = normalizeUrl(value);
  if (!url.startsWith('data:')) return SCRIPT_SCHEME.test(url);
  // As an image, SVG runs no script.
  if (url.startsWith('data:image/svg+xml')) return !/^(img|image|source|video|link)$/.test(tag);
  return tag === 'script' || !PASSIVE_DATA.test(url);
}
