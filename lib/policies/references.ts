// SVG draws some elements once for each reference to them, and a reference may lead to more.
import { getAttribute } from '#platform';
import { childrenOf, isElement, SVG_NS } from '../dom/tree.ts';
import { walkTree } from '../dom/walk.ts';
import type { Pass } from '../sanitizer/policy.ts';
import type { Rule } from './css/rules.ts';
import { checkLimit, sizeMeter } from './limits.ts';
import { paintsOf } from './paint.ts';

/** The elements whose address may lead out of the content. */
const LOADING = ['a', 'feImage', 'image'];
/** The elements that are drawn anew for each `url(#…)` that names them. */
const REDRAWN = ['clipPath', 'filter', 'marker', 'mask', 'pattern'];
/** The elements that only hand a fill, a stroke or a marker on to their children. */
const GROUPS = ['a', 'defs', 'g', 'svg', 'switch', 'symbol', 'clipPath', 'marker', 'mask', 'pattern'];

type Links = Map<Element, Element[]>;

/** Keeps references inside the content, and refuses those that multiply. Gives the elements that a `<use>` copies. */
export function checkReferences(pass: Pass, elements: Element[], rules: Rule[]): Set<Element> {
  const byId = new Map<string, Element>();
  for (const element of elements.toReversed()) byId.set(getAttribute(element, 'id') ?? '', element);
  byId.delete('');
  const named = (id: string): Element[] =>
    [...new Set([id, decoded(id)])].flatMap((each) => byId.get(each) ?? []);

  const uses: Links = new Map();
  const all: Links = new Map();
  for (const element of elements) {
    const linked = element.namespaceURI === SVG_NS ? followAddresses(pass, element, named) : [];
    if (element.localName === 'use') uses.set(element, linked);
    if (linked.length) all.set(element, linked);
  }
  checkCopies(uses, Infinity);

  addPaints(all, uses, elements, rules, named);
  // A browser draws a mask or a pattern that refers to itself only once.
  checkCopies(all, 0);
  return withDescendants([...uses.values()].flat());
}

/** Links each element to what it is painted with, once for each time that a browser draws that. */
function addPaints(
  all: Links,
  uses: Links,
  elements: Element[],
  rules: Rule[],
  named: (id: string) => Element[],
): void {
  const isRedrawn = ({ localName }: Element): boolean => REDRAWN.includes(localName);
  if (!elements.some(isRedrawn)) return;
  // A copy inherits from its `<use>`. Any other element has handed its paint on already.
  const meterOf = (ownCount: (element: Element) => number) => {
    const withCopies = sizeMeter(ownCount, (element) => partsOf(element, uses), 0);
    const alone = sizeMeter(ownCount, () => [], 0);
    return (element: Element) => (uses.has(element) ? withCopies : alone)(element);
  };
  const [shapesIn, cornersIn] = [shapeCount, cornerCount].map(meterOf);
  let count = 0;
  for (const [element, paints] of paintsOf(elements, rules, (id) => named(id).filter(isRedrawn))) {
    const targets = [...(all.get(element) ?? [])];
    for (const [property, target] of paints) {
      let times = /^(marker|pattern)$/.test(target.localName) ? shapesIn(element) : 1;
      if (target.localName === 'marker' && !/-(start|end)$/.test(property)) times = cornersIn(element);
      checkLimit('copies', (count += times));
      while (times--) targets.push(target);
    }
    all.set(element, targets);
  }
}

/** The targets of an element's `href` and `xlink:href`. An address that it must not have goes. */
function followAddresses(pass: Pass, element: Element, named: (id: string) => Element[]): Element[] {
  return ['href', 'xlink:href'].flatMap((name) => {
    const address = element.localName === 'a' ? null : getAttribute(element, name);
    if (address === null) return [];
    const targets = address[0] === '#' ? named(address.slice(1)) : [];
    if (!targets.length && !LOADING.includes(element.localName)) {
      pass.report('attribute', name, 'unsafe-url');
      element.removeAttribute(name);
    }
    return targets;
  });
}

const shapeCount = ({ localName }: Element): number =>
  Number(localName !== 'use' && !GROUPS.includes(localName));

/** A path has a marker at each corner, and takes about two numbers for one. */
function cornerCount(element: Element): number {
  const outline = getAttribute(element, 'd') ?? getAttribute(element, 'points') ?? '';
  return Math.max(shapeCount(element), (outline.match(/\d*\.?\d+/g)?.length ?? 0) >> 1);
}

const partsOf = (element: Element, links: Links): Element[] => [
  ...childrenOf(element).filter(isElement),
  ...(links.get(element) ?? []),
];

/** The id that a browser reads in a fragment: https://url.spec.whatwg.org/#percent-decode */
function decoded(fragment: string): string {
  const bytesOf = (run: string): Uint8Array =>
    Uint8Array.from(run.split('%').slice(1), (hex) => parseInt(hex, 16));
  return fragment
    .replace(/[\t\n\r]|(?<![\x01- ])[\x01- ]+$/g, '')
    .replace(/(?:%[\da-f]{2}){1,999}/gi, (run) => new TextDecoder().decode(bytesOf(run)));
}

function checkCopies(links: Links, circle: number): void {
  const sizeOf = sizeMeter<Element>(
    () => 1,
    (element) => partsOf(element, links),
    circle,
  );
  let copies = 0;
  for (const targets of links.values()) {
    for (const target of targets) checkLimit('copies', (copies += sizeOf(target)));
  }
}

function withDescendants(elements: Element[]): Set<Element> {
  const found = new Set<Element>();
  const add = (node: Node): boolean => isElement(node) && !found.has(node) && !!found.add(node);
  for (const element of elements) if (add(element)) walkTree(element, add);
  return found;
}
