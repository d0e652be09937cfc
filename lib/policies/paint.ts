// Finds the `url(#…)` that each element is painted with: its own, a style sheet's, a variable's or an inherited one.
import { startsWithAny } from '../sanitizer/defaults.ts';
import { attributesOf } from '#platform';
import { isElement } from '../dom/tree.ts';
import { PAINT_ATTRS } from '../sanitizer/defaults.ts';
import { matcherFor, namesOf } from './css/matching.ts';
import type { Rule, StyleRule } from './css/rules.ts';
import type { Compound, Selector } from './css/selectors.ts';
import { declarationsIn, isPaint, propertyOf, type Declaration } from './css/values.ts';
import { checkLimit } from './limits.ts';

/** A property, and the element that it has a browser draw. */
export type Paint = [property: string, target: Element];

const MENTION = /url\(#([^()]*)\)|var\(((?:\\[\da-f]+ |[^ ,()\\]+)*)/g;
const INHERITED = ['fill', 'stroke', 'marker', 'animation'];

const unescape = (id: string): string =>
  id.replace(/\\([\da-f]+) /g, (_, code) => String.fromCharCode(parseInt(code, 16)));

const ownDeclarations = (element: Element): Declaration[] =>
  attributesOf(element).flatMap(([name, value]) =>
    name === 'style' ? declarationsIn(value) : PAINT_ATTRS.includes(name) ? `${name}: ${value}` : [],
  );

function addTo<T>(lists: Map<string, T[]>, name: string, item: T): void {
  if (!lists.get(name)?.push(item)) lists.set(name, [item]);
}

/** Any declaration may be the one in force, so all count. `elements` are in the order of the document. */
export function paintsOf(
  elements: Element[],
  rules: Rule[],
  named: (id: string) => Element[],
): Map<Element, Paint[]> {
  let steps = 0;
  const step = (count = 1): void => checkLimit('tracing', (steps += count));
  function joined(lists: Paint[][]): Paint[] {
    for (const list of lists) step(list.length);
    return lists.flat();
  }
  /** The values of each custom property, and under `animation` all keyframes. */
  const definitions = new Map<string, string[]>();
  const styleRules: StyleRule[] = [];
  function collect(rule: Rule): void {
    if (typeof rule === 'string') addTo(definitions, 'animation', rule);
    else if ('head' in rule) rule.rules.forEach(collect);
    else styleRules.push(rule);
  }
  rules.forEach(collect);
  const own = elements.map(ownDeclarations);
  for (const each of [...own.flat(), ...styleRules.flatMap(({ declarations }) => declarations)]) {
    if (each.startsWith('--')) addTo(definitions, propertyOf(each), each);
  }

  const traced = new Map<string, Paint[]>();
  function paintsIn(declaration: Declaration): Paint[] {
    const property = propertyOf(declaration).replace(/^-\w+-/, '');
    const isAnimation = /^animation(-name)?$/.test(property);
    if (!isAnimation && !isPaint(property)) return [];
    const key = isAnimation ? property : declaration;
    if (traced.has(key)) return traced.get(key)!;
    const found: Paint[] = [];
    traced.set(key, found);
    // A set's loop also visits what is added on the way.
    const values = new Set(isAnimation ? definitions.get('animation') : [declaration]);
    for (const css of values) {
      step(css.length >> 4);
      for (const [, id, variable] of css.matchAll(MENTION)) {
        step();
        for (const value of definitions.get(variable) ?? []) {
          step();
          values.add(value);
        }
        for (const target of id ? named(unescape(id)) : []) found.push([property, target]);
      }
    }
    return found;
  }

  const matchers = new Map<Node, (compound: Compound) => boolean>();
  function fits(element: Element, compound: Compound): boolean {
    step(1 + compound.parts.length);
    if (!matchers.has(element)) matchers.set(element, matcherFor(element));
    return matchers.get(element)!(compound);
  }
  /** A child counts as any descendant, and what a selector asks of siblings as given. */
  function mayMatch(element: Element, selector: Selector): boolean {
    let index = selector.length - 1;
    if (!fits(element, selector[index])) return false;
    for (let node: Node | null = element; index--;) {
      if (/[+~]/.test(selector[index + 1].combinator)) continue;
      do node = node.parentNode;
      while (node && isElement(node) && !fits(node, selector[index]));
      if (!node || !isElement(node)) return false;
    }
    return true;
  }

  // Illustrator writes a class for each clip, so an element tries only the selectors that name it, or name nothing.
  const byName = new Map<string, [Selector, Paint[]][]>();
  for (const { selectors, declarations } of styleRules) {
    const paints = joined(declarations.map(paintsIn));
    for (const selector of paints.length ? selectors : []) {
      addTo(byName, selector.at(-1)!.parts.find((part) => '.#'.includes(part[0])) ?? '', [selector, paints]);
    }
  }
  function fromSheets(element: Element): Set<Paint[]> {
    const tried = ['', ...namesOf(element)].flatMap((name) => byName.get(name) ?? []);
    return new Set(tried.filter(([selector]) => mayMatch(element, selector)).map(([, paints]) => paints));
  }

  const all = new Map<Element, Paint[]>();
  elements.forEach((element, index) => {
    const paints = joined([
      all.get(element.parentNode as Element)?.filter(([property]) => startsWithAny(property, INHERITED)) ??
        [],
      ...own[index].map(paintsIn),
      ...fromSheets(element),
    ]);
    if (paints.length) all.set(element, paints);
  });
  return all;
}
