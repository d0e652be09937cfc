// The default policy, as data.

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
  'overflow', 'overflow-x', 'overflow-y', 'padding', 'padding-*', 'table-layout', 'text-align',
  'text-decoration', 'text-decoration-*', 'text-indent', 'text-transform', 'vertical-align', 'white-space',
  'width', 'word-break',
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

export const TOGGLE_ATTRS: readonly string[] = ['checked', 'disabled', 'type'];
/** What `iframeHosts` adds. */
// prettier-ignore
export const FRAME_ATTRS: readonly string[] = [
  'allowfullscreen', 'frameborder', 'height', 'loading', 'sandbox', 'src', 'title', 'width',
];

/** SVG's attributes that are read as CSS, and may hold a `url()`. */
// prettier-ignore
export const PAINT_ATTRS: readonly string[] = [
  'clip-path', 'fill', 'filter', 'marker', 'marker-end', 'marker-mid', 'marker-start', 'mask', 'stroke',
];
/** What SVG's elements may have in `style`, as they may in attributes: https://svgwg.org/svg2-draft/styling.html#PresentationAttributes */
// prettier-ignore
export const PAINT_CSS: readonly string[] = [
  'alignment-baseline', 'baseline-shift', 'clip-*', 'color-*', 'dominant-baseline', 'fill', 'fill-*', 'filter',
  'flood-*', 'image-rendering', 'lighting-color', 'marker', 'marker-*', 'mask', 'mask-type', 'opacity',
  'paint-order', 'shape-rendering', 'stop-*', 'stroke', 'stroke-*', 'text-anchor', 'text-rendering',
  'vector-effect', 'visibility', 'word-spacing', 'writing-mode',
];
/** With an attribute or a property that starts so, an `<svg>` could paint anywhere on the page. */
const OUTREACHING: readonly string[] = ['overflow', 'transform', 'filter'];
/** In SVG and MathML, the attributes that start so are for the policy to list, and not for DOMPurify. */
export const NEVER_IMPLIED: readonly string[] = ['on', 'style', 'data-', 'aria-'];

/** The attributes that show an image, and so may hold a bitmap as `data:`. */
export const IMAGE_ATTRS: readonly string[] = ['background', 'poster', 'srcset', 'style'];
/** The same for those that do so only on one element. */
// prettier-ignore
export const IMAGE_PLACES: readonly string[] = [
  'img src', 'image href', 'image xlink:href', 'feimage href', 'feimage xlink:href',
];
/** The targets that open no new window. https://html.spec.whatwg.org/#valid-navigable-target-name-or-keyword */
export const SAME_WINDOW: readonly string[] = ['_self', '_parent', '_top'];

/** Attributes whose text nothing takes for an address. */
// prettier-ignore
export const TEXT_ATTRS: readonly string[] = [
  'abbr', 'alt', 'class', 'download', 'font-family', 'in', 'in2', 'label', 'pattern', 'placeholder', 'result',
  'role', 'summary', 'title', 'value', 'xlink:title', 'xmlns',
];
/** Old attributes that held an address. If a policy has them, DOMPurify judges their schemes. */
export const OLD_URI_ATTRS: readonly string[] = [
  'codebase',
  'data',
  'dynsrc',
  'lowsrc',
  'manifest',
  'xml:base',
];

/** Attributes that hold the ids of other elements. */
// prettier-ignore
export const ID_REFERENCES: readonly string[] = [
  'aria-activedescendant', 'aria-controls', 'aria-describedby', 'aria-details', 'aria-errormessage',
  'aria-flowto', 'aria-labelledby', 'aria-owns', 'commandfor', 'for', 'form', 'headers', 'list',
  'popovertarget',
];

/** The attribute by which a style sheet finds the content that it came with. */
export const SCOPE_ATTR = 'data-treeloom';

/** Elements whose content is not for reading, and so goes with them. */
// prettier-ignore
export const DROPS_CONTENT: readonly string[] = [
  'frame', 'frameset', 'iframe', 'noembed', 'noframes', 'noscript', 'plaintext', 'script', 'selectedcontent',
  'style', 'template', 'title', 'xmp',
];

/** What no policy may list: it runs script, acts on the whole page, or holds markup that cannot be checked. */
// prettier-ignore
const UNSAFE_TAGS: readonly string[] = [
  'base', 'embed', 'foreignobject', 'frame', 'frameset', 'link', 'meta', 'noembed', 'noframes', 'noscript',
  'object', 'plaintext', 'script', 'selectedcontent', 'set', 'style', 'template', 'use', 'xmp',
];

const UNSAFE_TAG_STARTS: readonly string[] = ['animate', 'annotation'];
const UNSAFE_ATTRS: readonly string[] = ['is', 'srcdoc'];
/** The families of attributes in which a policy may use a pattern. */
const OPEN_FAMILIES: readonly string[] = ['aria-', 'data-'];

export const startsWithAny = (name: string, starts: readonly string[]): boolean =>
  starts.some((start) => name.startsWith(start));

export const isOutreaching = (name: string): boolean => startsWithAny(name, OUTREACHING);
export const isInOpenFamily = (name: string): boolean => startsWithAny(name, OPEN_FAMILIES);

export const isUnsafeTag = (name: string): boolean =>
  UNSAFE_TAGS.includes(name) || startsWithAny(name, UNSAFE_TAG_STARTS) || name.includes('*');

export const isUnsafeAttribute = (name: string): boolean =>
  name.startsWith('on') || UNSAFE_ATTRS.includes(name) || (name.includes('*') && !isInOpenFamily(name));

/** https://url.spec.whatwg.org/#url-scheme-string */
export const isUnsafeScheme = (name: string): boolean => name.endsWith('script') || /[^a-z\d+.-]/.test(name);

export const LIMITS = { depth: 500, length: 8_000_000, nodes: 1_000_000 };
