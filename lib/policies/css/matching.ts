// Which elements a selector may match, by their names, classes and ids. Where in doubt, it says yes.
import { getAttribute } from '#platform';
import { wordsOf } from '../../sanitizer/links.ts';
import { escapeName } from './escape.ts';
import type { Compound } from './selectors.ts';

/** An element's classes and id, as a selector writes them. */
export function namesOf(element: Element): Set<string> {
  const classes = wordsOf(getAttribute(element, 'class') ?? '').map((name) => `.${escapeName(name)}`);
  return new Set([...classes, `#${escapeName(getAttribute(element, 'id') ?? '')}`]);
}

export function matcherFor(element: Element): (compound: Compound) => boolean {
  const names = namesOf(element);
  const types = ['', '*', element.localName.toLowerCase()];
  return ({ type, parts }) =>
    types.includes(type.toLowerCase()) && parts.every((part) => !'.#'.includes(part[0]) || names.has(part));
}
