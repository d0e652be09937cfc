// SVG draws some elements once for each reference to them, and a reference may lead to more.
import { attributesOf, getAttribute } from '#platform';
import { childrenOf, isElement, SVG_NS } from '../dom/tree.ts';
import { walkTree } from '../dom/walk.ts';
import { PAINT_ATTRS } from '../sanitizer/defaults.ts';
import type { Pass } from '../sanitizer/policy.ts';
import { checkLimit, sizeMeter } from './limits.ts';

/** The elements whose address may lead out of the content. */
const LOADING = ['a', 'feImage', 'image'];
/** The elements that are drawn anew for each `url(#…)` that names them. */
const REDRAWN = ['clipPath', 'filter', 'marker', 'mask', 'pattern'];
const LOCAL_URL = /url\(#((?:\\[\da-f]+ |[^)])*)\)/g;

type Links = Map<Element, Element[]>;

/** Keeps references inside the content, and refuses those that multiply. Gives the elements that a `<use>` copies. */
export function checkReferences(pass: Pass, elements: Element[]): Set<Element> {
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
    const painted = paintIds(element).flatMap(named);
    const targets = [...linked, ...painted.filter(({ localName }) => REDRAWN.includes(localName))];
    if (targets.length) all.set(element, targets);
  }
  checkCopies(uses, Infinity);
  // A browser draws a mask or a pattern that refers to itself only once.
  checkCopies(all, 0);
  return withDescendants([...uses.values()].flat());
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

function paintIds(element: Element): string[] {
  const unescape = (id: string): string =>
    id.replace(/\\([\da-f]+) /g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  return attributesOf(element)
    .filter(([name]) => name === 'style' || PAINT_ATTRS.includes(name))
    .flatMap(([, value]) => Array.from(value.matchAll(LOCAL_URL), ([, id]) => unescape(id)));
}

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
    (element) => [...childrenOf(element).filter(isElement), ...(links.get(element) ?? [])],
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
