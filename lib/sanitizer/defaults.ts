// The default policy, as data.

/** Elements that stand on lines of their own. */
// prettier-ignore
export const BLOCK_TAGS: readonly string[] = [
  'address', 'article', 'aside', 'blockquote', 'caption', 'center', 'dd', 'details', 'div', 'dl', 'dt',
  'figcaption', 'figure', 'footer', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'header', 'hgroup', 'hr', 'li',
  'main', 'menu', 'nav', 'ol', 'p', 'pre', 'search', 'section', 'summary', 'table', 'tr', 'ul',
];

// prettier-ignore
export const SAFE_TAGS: readonly string[] = /* @__PURE__ */ Object.freeze([
  'a', 'abbr', 'acronym', 'address', 'area', 'article', 'aside', 'audio', 'b', 'bdi', 'bdo', 'big',
  'blockquote', 'br', 'caption', 'center', 'cite', 'code', 'col', 'colgroup', 'data', 'dd', 'del', 'details',
  'dfn', 'div', 'dl', 'dt', 'em', 'figcaption', 'figure', 'font', 'footer', 'h1', 'h2', 'h3', 'h4', 'h5',
  'h6', 'header', 'hgroup', 'hr', 'i', 'img', 'ins', 'kbd', 'li', 'main', 'map', 'mark', 'menu', 'meter',
  'nav', 'ol', 'p', 'picture', 'pre', 'progress', 'q', 'rp', 'rt', 'ruby', 's', 'samp', 'search', 'section',
  'small', 'source', 'span', 'strike', 'strong', 'sub', 'summary', 'sup', 'table', 'tbody', 'td', 'tfoot',
  'th', 'thead', 'time', 'tr', 'track', 'tt', 'u', 'ul', 'var', 'video', 'wbr',
]);

/** A name that ends in `*` stands for all that start so. */
// prettier-ignore
export const SAFE_ATTRS: readonly string[] = /* @__PURE__ */ Object.freeze([
  'abbr', 'align', 'alt', 'aria-*', 'bgcolor', 'border', 'cellpadding', 'cellspacing', 'cite', 'class',
  'clear', 'color', 'colspan', 'controls', 'coords', 'datetime', 'decoding', 'default', 'dir', 'face', 'for',
  'headers', 'height', 'hidden', 'high', 'href', 'hreflang', 'id', 'kind', 'label', 'lang', 'loading', 'loop',
  'low', 'max', 'media', 'min', 'muted', 'name', 'noshade', 'nowrap', 'open', 'optimum', 'playsinline',
  'poster', 'preload', 'rel', 'reversed', 'role', 'rowspan', 'scope', 'shape', 'size', 'sizes', 'span', 'src',
  'srclang', 'srcset', 'start', 'summary', 'target', 'title', 'translate', 'type', 'usemap', 'valign',
  'value', 'width',
]);

// prettier-ignore
export const SAFE_SCHEMES: readonly string[] = /* @__PURE__ */ Object.freeze([
  'ftp', 'http', 'https', 'mailto', 'tel',
]);

// prettier-ignore
export const URI_ATTRS: readonly string[] = /* @__PURE__ */ Object.freeze([
  'action', 'background', 'cite', 'formaction', 'href', 'longdesc', 'ping', 'poster', 'src', 'srcset',
  'usemap', 'xlink:href',
]);

/** None of these takes an element out of the flow of the page. */
// prettier-ignore
export const SAFE_CSS: readonly string[] = /* @__PURE__ */ Object.freeze([
  'background', 'background-*', 'border', 'border-*', 'clear', 'color', 'direction',
  'display', 'float', 'font', 'font-*', 'height', 'letter-spacing', 'line-height', 'list-style',
  'list-style-*', 'margin', 'margin-*', 'max-height', 'max-width', 'min-height', 'min-width',
  'padding', 'padding-*', 'table-layout', 'text-align', 'text-decoration', 'text-decoration-*', 'text-indent',
  'text-transform', 'vertical-align', 'white-space', 'width', 'word-break',
]);

/** What `forms: true` adds. */
// prettier-ignore
export const FORM_TAGS: readonly string[] = [
  'button', 'datalist', 'fieldset', 'form', 'input', 'label', 'legend', 'optgroup', 'option', 'output',
  'select', 'textarea',
];
// prettier-ignore
export const FORM_ATTRS: readonly string[] = [
  'accept', 'action', 'checked', 'cols', 'disabled', 'enctype', 'list', 'maxlength', 'method', 'minlength',
  'multiple', 'novalidate', 'pattern', 'placeholder', 'readonly', 'required', 'rows', 'selected', 'step',
  'wrap',
];

/** Elements whose content is not for reading, and so goes with them. */
export const DROPS_CONTENT =
  /^(script|style|template|frame(set)?|no(script|embed|frames)|xmp|plaintext|selectedcontent|title|iframe)$/;

/** What no policy may allow: it runs script, acts on the whole page, or holds markup that cannot be checked. */
export const UNSAFE_TAGS =
  /^(script|style|template|frame(set)?|no(script|embed|frames)|xmp|plaintext|selectedcontent|base|link|meta|object|embed|animate.*|set|use|foreignobject|annotation.*)$|\*/;
export const UNSAFE_ATTRS = /^(on|srcdoc$|is$|(?!(aria|data)-).*\*)/;
export const UNSAFE_SCHEMES = /script$|[^a-z\d+.-]/;

/** Attributes that hold the ids of other elements. */
export const ID_REFERENCES =
  /^(for|form|headers|list|commandfor|popovertarget|aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/;

export const LIMITS = { depth: 500, length: 8_000_000, nodes: 1_000_000 };
