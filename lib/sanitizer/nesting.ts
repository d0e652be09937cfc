// Not every tree survives being written and parsed: the start tag of a `<p>` in a `<p>` closes the outer one.
// These are the parser's rules for that, from https://html.spec.whatwg.org/#parsing-main-inbody
import { HOLDS_HTML, words } from '../dom/html-syntax.ts';
import { HTML_NS, type Tag } from '../dom/tree.ts';

type Names = ReadonlySet<string>;

/** An open element that some start tags close from any depth, unless one of its `shields` stands between. */
export interface Hazard {
  closers: Names;
  shields: Names;
}

const names = (...lists: string[]): Names => words(lists.join(' '));

const HEADINGS = 'h1 h2 h3 h4 h5 h6';
const MARKERS = 'applet caption marquee object td template th';
/** `#point` is an element of SVG or MathML that holds HTML. */
const SCOPE = `${MARKERS} html table #point`;
const SECTIONS = `article aside blockquote center dd details dir dl dt fieldset figcaption figure footer form ${HEADINGS} header hgroup li listing main menu nav ol pre section summary ul`;
const BLOCKS = `${SECTIONS} address dialog div hr p search table`;
const RUBY = 'rb rp rt rtc';

const hazard = (closers: string, ...shields: string[]): Hazard => ({
  closers: names(closers),
  shields: names(...shields),
});

const DEFINITION = /* @__PURE__ */ hazard('dd dt', SCOPE, SECTIONS, 'button');
const HAZARDS: ReadonlyMap<string, Hazard> = /* @__PURE__ */ (() =>
  new Map([
    ['p', hazard(BLOCKS, SCOPE, 'button')],
    ['li', hazard('li', SCOPE, SECTIONS, 'button')],
    ['dd', DEFINITION],
    ['dt', DEFINITION],
    ['a', hazard('a', MARKERS)],
    ['nobr', hazard('nobr', SCOPE)],
    ['button', hazard('button', SCOPE)],
    // The inner start tag is ignored, and its end tag closes the outer form.
    ['form', hazard('form', 'template')],
    ['select', hazard('hr input keygen optgroup option select textarea', 'template')],
  ]))();

const byName = (lists: Record<string, string>): ReadonlyMap<string, Names> =>
  new Map(Object.entries(lists).flatMap(([keys, list]) => keys.split(' ').map((key) => [key, names(list)])));

/** Elements that hold nothing but these. */
export const ONLY_CHILDREN = /* @__PURE__ */ byName({
  table: 'caption colgroup tbody tfoot thead',
  'tbody tfoot thead': 'tr',
  tr: 'td th',
  colgroup: 'col',
  select: 'hr optgroup option',
  optgroup: 'option',
});

/** Elements that these close when they are its children. */
const CLOSED_BY_CHILD = /* @__PURE__ */ byName({
  [HEADINGS]: HEADINGS,
  'dd dt li p rb rp rt rtc': RUBY,
  option: `optgroup option ${RUBY}`,
});

export const TABLE_PARTS = /* @__PURE__ */ names('caption col colgroup tbody td tfoot th thead tr');
/** Elements that part the words before, in and after them. */
export const BREAKS = /* @__PURE__ */ names(BLOCKS, 'br caption legend optgroup option td th tr');

/** The name under which these rules know an element. */
export function ruleName({ localName, namespaceURI }: Tag): string {
  const name = localName.toLowerCase();
  if (namespaceURI === HTML_NS) return name;
  return HOLDS_HTML.has(name) ? '#point' : '#foreign';
}

/** Those of the hazards that reach into this element. */
export function unshielded(hazards: readonly Hazard[], name: string): readonly Hazard[] {
  for (const { shields } of hazards) {
    if (shields.has(name)) return hazards.filter((each) => !each.shields.has(name));
  }
  return hazards;
}

/** The hazards inside an element, its own included. */
export function hazardsInside(hazards: readonly Hazard[], name: string): readonly Hazard[] {
  const own = HAZARDS.get(name);
  const outer = unshielded(hazards, name);
  return own && !outer.includes(own) ? [...outer, own] : outer;
}

/** Whether a parser would do anything with this start tag but open a child of `parent`. */
export function isMisplaced(name: string, parent: string, hazards: readonly Hazard[]): boolean {
  const only = ONLY_CHILDREN.get(parent);
  if (only) return !only.has(name);
  if (TABLE_PARTS.has(name)) return parent !== 'template';
  for (const { closers } of hazards) if (closers.has(name)) return true;
  return CLOSED_BY_CHILD.get(parent)?.has(name) ?? false;
}
