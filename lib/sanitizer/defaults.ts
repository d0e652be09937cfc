// The default policy, as data.

const list = (names: string): readonly string[] => Object.freeze(names.split(/\s+/));

/** Elements that stand on lines of their own. */
export const BLOCK_TAGS = /* @__PURE__ */ list(
  `address article aside blockquote caption center dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6
header hgroup hr li main menu nav ol p pre search section summary table tr ul`,
);

export const SAFE_TAGS = /* @__PURE__ */ list(
  `${/* @__PURE__ */ BLOCK_TAGS.join(' ')} a abbr acronym area audio b bdi bdo big br cite code col colgroup data del
dfn em font i img ins kbd map mark meter picture progress q rp rt ruby s samp small source span strike strong sub
sup tbody td tfoot th thead time track tt u var video wbr`,
);

/** A name that ends in `*` stands for all that start so. */
export const SAFE_ATTRS = /* @__PURE__ */ list(
  `abbr align alt aria-* bgcolor border cellpadding cellspacing cite class clear color colspan controls coords
datetime decoding default dir face for headers height hidden high href hreflang id kind label lang loading loop low
max media min muted name noshade nowrap open optimum playsinline poster preload rel reversed role rowspan scope
shape size sizes span srclang start src srcset summary target title translate type usemap valign value width`,
);

export const SAFE_SCHEMES = /* @__PURE__ */ list('ftp http https mailto tel');

export const URI_ATTRS = /* @__PURE__ */ list(
  'action background cite formaction href longdesc ping poster src srcset usemap xlink:href',
);

/** None of these takes an element out of the flow of the page, or paints outside it. */
export const SAFE_CSS = /* @__PURE__ */ list(
  `background background-* border border-* caption-side clear color direction display float font font-* height
letter-spacing line-height list-style list-style-* margin margin-* max-height max-width min-height min-width
overflow-wrap padding padding-* table-layout text-align text-decoration text-decoration-* text-indent
text-transform vertical-align white-space width word-break word-spacing`,
);

/** What `forms: true` adds. */
export const FORM_TAGS = /* @__PURE__ */ list(
  'button datalist fieldset form input label legend optgroup option output select textarea',
);
export const FORM_ATTRS = /* @__PURE__ */ list(
  `accept action checked cols disabled enctype list maxlength method minlength multiple novalidate pattern
placeholder readonly required rows selected step wrap`,
);

/** Elements whose content is not for reading, and so goes with them. */
export const DROPS_CONTENT =
  /^(script|style|template|title|iframe|frameset|no(script|embed|frames)|xmp|plaintext|selectedcontent)$/;

/** What no policy may allow: it runs script, acts on the whole page, or holds markup that cannot be checked. */
export const UNSAFE_TAGS =
  /^(script|style|template|frame(set)?|no(script|embed|frames)|xmp|plaintext|selectedcontent|base|link|meta|object|embed|applet|animate.*|set|use|foreignobject|annotation.*)$|\*/;
export const UNSAFE_ATTRS = /^(on|srcdoc$|is$|(?!(aria|data)-).*\*)/;
export const UNSAFE_SCHEMES = /script$|[^a-z\d+.-]/;
export const UNSAFE_CSS = /^(behavior|-moz-binding)$/;

/** Attributes that hold the ids of other elements. */
export const ID_REFERENCES =
  /^(for|form|headers|list|itemref|commandfor|popovertarget|aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/;

export const LIMITS = { depth: 500, length: 8_000_000, nodes: 1_000_000 };
