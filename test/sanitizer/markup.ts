// Generated markup, and the policies to try on it.
import fc from 'fast-check';
import { HTMLSanitizer } from 'treeloom';
import { awkwardText } from '../support/arbitraries.ts';

const words = (list) => list.split(/\s+/);
const oneOf = (list) => fc.constantFrom(...words(list));

const TAGS = {
  flow: 'p p a a b i div span h1 h2 ul ol li dl dd dt pre br hr img ruby rt rp font details summary video source x-y o:p',
  table: 'table table caption colgroup col tbody thead tr tr td td th',
  closers: 'button object marquee nobr listing dialog rb fieldset form input label body html head image',
  rawText: 'script style textarea title xmp iframe noscript noembed template',
  foreign: 'svg svg g path a foreignObject desc use set math math mi mtext mglyph annotation-xml semantics',
  // The standard's rules for these have changed, and parsers follow them at their own pace.
  unequal: 'select option optgroup selectedcontent search',
};

const url = fc
  .tuple(
    fc.constantFrom('', '', ' ', '\t', '&#1;', '\u00a0', ',', 'a.png 1x, '),
    oneOf(`https: javascript: JaVa&#9;Script: java&NewLine;script&colon; vbscript: data:text/html, blob: file:
      data:image/png;base64, data:image/svg+xml, mailto: # #user-content- // / ? a`),
    oneOf('x x/y:z cookie ( , %20'),
  )
  .map((parts) => parts.join(''));

const style = fc
  .array(
    fc.oneof(
      oneOf(`color:red; color: background: margin: position:fixed; p\\6fsition: font-family: ; ; url( u\\72l( rgb( ) ) '
        /* */ \\ { } [ -1px 1px !important expression( @import`),
      url,
    ),
    { maxLength: 8 },
  )
  .map((parts) => parts.join(''));

const attribute = fc.oneof(
  fc.tuple(oneOf('href href src srcset poster cite ping action xlink:href usemap'), url),
  fc.tuple(oneOf('style style fill'), style),
  fc.tuple(oneOf('title class alt onclick ONERROR data-x srcdoc encoding hidden'), awkwardText),
  fc.tuple(
    oneOf('id name for headers aria-owns'),
    oneOf('a cookie nextSibling firstChild remove nodeType attributes localName'),
  ),
  fc.tuple(oneOf('target rel type disabled'), oneOf('_blank _self opener nofollow checkbox hidden')),
);

export function markupOf(...kinds) {
  const name = oneOf(kinds.map((kind) => TAGS[kind]).join(' '));
  const start = fc
    .tuple(name, fc.array(attribute, { maxLength: 3 }), fc.constantFrom('>', '>', '>', '/>'))
    .map(([tag, all, end]) => `<${tag}${all.map(([key, value]) => ` ${key}="${value}"`).join('')}${end}`);
  const bare = name.map((tag) => `<${tag}>`);
  const text = fc.constantFrom('x', ' ', '\n', '&#13;', '&lt;b&gt;', '\ufeff', '<!--c-->');
  const part = fc.oneof(
    { arbitrary: start, weight: 5 },
    { arbitrary: bare, weight: 7 },
    { arbitrary: name.map((tag) => `</${tag}>`), weight: 4 },
    { arbitrary: text, weight: 4 },
    { arbitrary: awkwardText, weight: 1 },
  );
  return fc.array(part, { maxLength: 20, size: 'max' }).map((parts) => parts.join(''));
}

const ALIKE = ['flow', 'table', 'closers', 'rawText', 'foreign'];
export const portableMarkup = fc.oneof(
  markupOf('flow'),
  markupOf('flow', 'table', 'closers'),
  markupOf('foreign', 'rawText'),
  markupOf(...ALIKE),
);
export const anyMarkup = fc.oneof(
  portableMarkup,
  // Chromium does not reopen a formatting element that has `is`.
  portableMarkup.map((html) => html.replaceAll(' title=', ' is=')),
  markupOf(...ALIKE, 'unequal'),
  markupOf('unequal', 'foreign', 'rawText'),
);

export const POLICIES = {
  default: {},
  narrow: {
    safeTags: words('p a b li td table col h1 h2'),
    safeAttrs: ['href', 'rel'],
    links: { target: '_blank' },
  },
  dropping: { disallowed: 'drop', links: { rel: 'nofollow ugc' } },
  wide: {
    safeTags: [...HTMLSanitizer.SAFE_TAGS, 'x-y', 'iframe'],
    safeAttrs: [...HTMLSanitizer.SAFE_ATTRS, 'style', 'ping', 'data-*'],
    safeSchemes: ['https', 'data'],
    svg: true,
    mathML: true,
    forms: true,
  },
  escaping: { disallowed: 'escape', safeClasses: ['a*'], baseUrl: 'https://example.com/' },
  unprefixed: { forms: true, idPrefix: '' },
};
