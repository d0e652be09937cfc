// A whole page inside another: two elements stand in for its `<html>` and its `<body>`.
import { attributesOf, getAttribute } from '#platform';
import { parseInto, setAttribute } from '#sanitizer-host';
import { tagNamed } from '../dom/parse.ts';
import { scanTags } from '../dom/scan-tags.ts';
import { valueIn, type Attribute } from '../dom/tree.ts';
import { cleanAttributes } from '../sanitizer/attributes.ts';
import { SCOPE_ATTR } from '../sanitizer/defaults.ts';
import { askApp } from '../sanitizer/element-option.ts';
import { listsAttribute, type Pass, type Policy } from '../sanitizer/policy.ts';
import { hintsOf, isHint } from './body-hints.ts';
import { elementsIn, type HolderFor } from './confinement.ts';
import { namesOf } from './css/matching.ts';
import type { Rule } from './css/rules.ts';
import { type Compound, type Selector } from './css/selectors.ts';
import { declarationsIn, type Declaration } from './css/values.ts';
import { addWrapper, checkPlace, takeOwn, wrapChildren } from './wrapper.ts';

const PARTS = ['html', 'body'] as const;
type PageSection = (typeof PARTS)[number];

/** The attributes that mean on a `<div>` what they mean on a `<body>`. */
const SHARED_ATTRS = ['class', 'dir', 'id', 'lang', 'style', 'title'];

const markOf = (part: PageSection): string => `[${SCOPE_ATTR}="${part}"]`;
/** `:where` weighs nothing, so this weighs as much as the name that it replaces. */
const standIn = (part: PageSection): Compound => ({
  combinator: '',
  type: 'div',
  parts: [`:where(${markOf(part)})`],
});

/** `bodyTests` are the tests for an attribute, such as `[yahoo]`, that the body passed and its stand-in would not. */
function translate(compound: Compound, bodyTests: string[]): Compound {
  const type = compound.type.toLowerCase();
  const parts = compound.parts.map((part) => {
    if (type === 'body' && bodyTests.includes(part)) return `[${SCOPE_ATTR}]`;
    return part === ':root' ? markOf('html') : part;
  });
  if (type === 'html' || type === 'body')
    return { ...compound, type: 'div', parts: [...standIn(type).parts, ...parts] };
  // The content's own `div` never meant its body.
  if (type === 'div' && !parts[0]?.includes(SCOPE_ATTR)) parts.unshift(`:where(:not([${SCOPE_ATTR}]))`);
  return { ...compound, parts };
}

export const pageHolder: HolderFor = (pass, container, parent, source) => {
  checkPlace(parent);
  const [htmlAttributes, bodyAttributes] = takeFrame(pass, container, source);
  const bodyTests = bodyAttributes
    .filter(([name]) => !SHARED_ATTRS.includes(name))
    .map(([name]) => `[${name}]`);
  let html: Element;
  let body: Element;
  return {
    translate: (compound) => translate(compound, bodyTests),
    enclose(takesBlocks) {
      if (!pass.policy.tags.has('form')) disarmButtons(container);
      body = dress(pass, wrapChildren(container, takesBlocks), bodyAttributes);
      html = dress(pass, wrapChildren(container, takesBlocks), htmlAttributes);
      return addWrapper(container, takesBlocks);
    },
    hints: () => hintsOf(bodyAttributes),
    adapt(rules) {
      const [outer, inner] = [html, body].map((element) => declarationsIn(getAttribute(element, 'style')));
      const isHTML = testFor('html', html);
      const isBody = testFor('body', body, isHTML);
      const spreads = !outer.some(isBackground) && !rules.some((rule) => paintsHTML(rule, isHTML));
      // As the root of a page does, it keeps the body's margins inside its background.
      const own = outer.filter((declaration) => !declaration.startsWith('display:'));
      setAttribute(
        html,
        'style',
        [...own, ...(spreads ? inner.filter(isBackground) : []), 'display: flow-root'].join('; '),
      );
      setAttribute(html, SCOPE_ATTR, 'html');
      setAttribute(body, SCOPE_ATTR, 'body');
      return spreads ? rules.flatMap((rule) => spreadBackground(rule, isBody)) : rules;
    },
  };
};

/** Messages dress their links as buttons. Such a button must not send or reset a form of the page around it. */
function disarmButtons(container: Node): void {
  for (const element of elementsIn(container)) {
    if (element.localName === 'button') setAttribute(element, 'type', 'button');
  }
}

/** The attributes of `<html>` and `<body>`, wherever this kind of input has them. */
function takeFrame({ policy }: Pass, container: Node, source: string): (readonly Attribute[])[] {
  const body = (container as Element).localName === 'body' ? (container as Element) : undefined;
  const real = body && [body.parentElement, body];
  const earlier = takeOwn(container) && [takeOwn(container), takeOwn(container)];
  const attributes = (earlier ?? real ?? typedFrame(policy, source)).map((element, index) => {
    if (!element) return [];
    return policy.element ? askApp(policy, element, PARTS[index]).attributes : attributesOf(element);
  });
  // On the real body, a style would not be confined.
  for (const element of real ?? [])
    element?.getAttributeNames().forEach((name) => element.removeAttribute(name));
  return attributes;
}

/**
 * A parser of fragments passes over these tags, so each is read from the source, as a `<div>`. A gateway or a reply
 * leaves several: as in a page, their attributes add up, and the first of a name counts.
 */
function typedFrame({ limits }: Policy, source: string): (Element | undefined)[] {
  const typed = new Map<string, string>();
  let last = -1;
  for (const { index } of source.matchAll(/<(?:html|body)/gi)) last = index;
  for (const { name, isEnd, isFinished, start, rest } of scanTags(source)) {
    if (start > last) break;
    if (isEnd || !isFinished || !PARTS.includes(name as PageSection)) continue;
    typed.set(name, `${typed.get(name) ?? ''} ${rest}`);
  }
  const parse = (attributes?: string): Element | undefined =>
    attributes ? (parseInto(tagNamed('div'), `<div${attributes}>`, limits).firstChild as Element) : undefined;
  return PARTS.map((part) => parse(typed.get(part)));
}

function dress(pass: Pass, element: Element, attributes: readonly Attribute[]): Element {
  // These are harmless, and have either been used already or would mean something else on a `<div>`.
  const isSpent = (name: string): boolean =>
    name === SCOPE_ATTR || name.startsWith('xml') || isHint(name) || listsAttribute(pass.policy, 'div', name);
  const isJudged = ([name]: Attribute): boolean => SHARED_ATTRS.includes(name) || !isSpent(name);
  // With `style` last, the order is the same whether or not the page had one.
  const style = valueIn(attributes, 'style');
  const others = attributes.filter(isJudged).filter(([name]) => name !== 'style');
  cleanAttributes(pass, element, 'div', 'listed', style ? [...others, ['style', style]] : others);
  return element;
}

// A body's background fills the page, unless the root has its own: https://drafts.csswg.org/css-backgrounds/#body-background

const isBackground = (declaration: Declaration): boolean => declaration.startsWith('background');

type Test = (selector: Selector) => boolean;

/** Tells whether a selector surely matches a stand-in: by its name, its classes or its id. */
function testFor(part: PageSection, element: Element, isParent?: Test): Test {
  const names = namesOf(element).add(markOf(part)).add(standIn(part).parts[0]).add(`[${SCOPE_ATTR}]`);
  return (selector) => {
    const { combinator, type, parts } = selector.at(-1)!;
    if (!/^(div|)$/.test(type) || !parts.every((each) => names.has(each) || each.startsWith(':is(*,')))
      return false;
    return !combinator || (!/[+~]/.test(combinator) && !!isParent?.(selector.slice(0, -1)));
  };
}

function paintsHTML(rule: Rule, isHTML: Test): boolean {
  if (typeof rule === 'string') return false;
  return 'head' in rule
    ? rule.rules.some((each) => paintsHTML(each, isHTML))
    : rule.selectors.some(isHTML) && rule.declarations.some(isBackground);
}

function spreadBackground(rule: Rule, isBody: Test): Rule[] {
  if (typeof rule === 'string') return [rule];
  if ('head' in rule)
    return [{ ...rule, rules: rule.rules.flatMap((each) => spreadBackground(each, isBody)) }];
  const declarations = rule.declarations.filter(isBackground);
  // `:is` weighs as much as its heaviest choice, so the backgrounds keep their order in the cascade.
  const selectors = rule.selectors.filter(isBody).map((selector): Selector => {
    const root = standIn('html');
    const names = selector.flatMap(({ parts }) => parts.filter((part) => '.#'.includes(part[0]))).join('');
    return [names ? { ...root, parts: [...root.parts, `:is(*, ${names})`] } : root];
  });
  return declarations.length && selectors.length ? [rule, { selectors, declarations }] : [rule];
}
