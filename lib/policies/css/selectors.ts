// Reads selectors, and writes each part anew: https://drafts.csswg.org/selectors/#grammar
import { TokenType } from '@csstools/css-tokenizer';
import type { Pass } from '../../sanitizer/policy.ts';
import { prefixed } from '../../sanitizer/urls.ts';
import { checkLimit } from '../limits.ts';
import { escapeName, quoted } from './escape.ts';
import { isSign, isSpace, splitAtCommas, trimmed, type Component } from './parse.ts';
import { LOGICAL_PSEUDOS, PLAIN_PSEUDOS, PSEUDOS } from './vocabulary.ts';

/** All that a selector asks of one element, as it is written. */
export interface Compound {
  /** How it stands to the compound before it: `''` for the first, a space, or `>`, `+` or `~` between spaces. */
  combinator: string;
  /** A name, `*` or `''`. */
  type: string;
  parts: string[];
}

export type Selector = Compound[];

/** Changes a compound for the place that the content is in. */
export type Translate = (compound: Compound) => Compound;

export const writeSelector = (selector: Selector): string =>
  selector.map(({ combinator, type, parts }) => combinator + type + parts.join('')).join('');

const ATTRIBUTE_TEST = /^ ?n ?(?:([~|^$*]?=) ?[ns] ?(n)? ?)?$/;

/** Reads one selector. Each method gives `undefined` for what is malformed or refused. */
export class SelectorReader {
  readonly #pass: Pass;
  readonly #translate?: Translate;
  #partCount = 0;

  constructor(pass: Pass, translate?: Translate) {
    this.#pass = pass;
    this.#translate = translate;
  }

  read(list: Component[]): Selector | undefined {
    const selector: Selector = [];
    let combinator = '';
    for (let index = 0; index < list.length;) {
      let end = index;
      while (end < list.length && !isCombinator(list[end])) end++;
      const compound = this.#compound(list.slice(index, end), combinator);
      if (!compound) return undefined;
      selector.push(compound);
      for (index = end; index < list.length && isCombinator(list[index]);) index++;
      const signs = list.slice(end, index).filter((each) => !isSpace(each));
      if (signs.length > (index < list.length ? 1 : 0)) return undefined;
      combinator = signs.length ? ` ${signs[0].value} ` : ' ';
    }
    return selector.length ? selector : undefined;
  }

  #compound(list: Component[], combinator: string): Compound | undefined {
    if (!list.length) return undefined;
    checkLimit('selectorParts', ++this.#partCount);
    const type =
      list[0].type === TokenType.Ident ? escapeName(list[0].value) : isSign(list[0], '*') ? '*' : '';
    const rest = list.slice(type ? 1 : 0).reverse();
    const parts: string[] = [];
    while (rest.length) {
      checkLimit('selectorParts', ++this.#partCount);
      const part = this.#part(() => rest.pop());
      if (part === undefined) return undefined;
      parts.push(part);
    }
    const compound = { combinator, type, parts };
    return this.#translate?.(compound) ?? compound;
  }

  #part(next: () => Component | undefined): string | undefined {
    const first = next()!;
    if (first.type === TokenType.Hash) return `#${escapeName(prefixed(this.#pass, first.value))}`;
    if (first.type === TokenType.OpenSquare) return this.#attribute(first.children!);
    const second = next();
    if (isSign(first, '.'))
      return second?.type === TokenType.Ident ? `.${escapeName(second.value)}` : undefined;
    if (first.type !== TokenType.Colon) return undefined;
    return second?.type === TokenType.Colon ? this.#pseudo('::', next()) : this.#pseudo(':', second);
  }

  #attribute(list: Component[]): string | undefined {
    const [isSound, operator, hasFlag] = ATTRIBUTE_TEST.exec(list.map(shapeOf).join('')) ?? [];
    if (!isSound) return undefined;
    const [name, value, flag] = list.filter((each) => /[ns]/.test(shapeOf(each))).map((each) => each.value);
    if (!operator) return `[${escapeName(name)}]`;
    if (hasFlag && !/^[is]$/i.test(flag)) return undefined;
    const wanted = /^[~|^]?=$/.test(operator) ? this.#asCleaned(name.toLowerCase(), value) : value;
    return `[${escapeName(name)}${operator}${quoted(wanted)}${hasFlag ? ` ${flag}` : ''}]`;
  }

  /** An attribute's value, with the prefix that it gets. */
  #asCleaned(name: string, value: string): string {
    if (name === 'id' || name === 'name' || name === 'for') return prefixed(this.#pass, value);
    return name === 'href' && value[0] === '#' ? `#${prefixed(this.#pass, value.slice(1))}` : value;
  }

  #pseudo(colons: string, component?: Component): string | undefined {
    const name = colons + component?.value.toLowerCase();
    if (component?.type === TokenType.Ident) return PSEUDOS.includes(name) ? name : undefined;
    if (component?.type !== TokenType.Function) return undefined;
    const list = trimmed(component.children!);
    if (PLAIN_PSEUDOS.includes(name)) {
      const argument = list.map(({ text }) => text).join('');
      // After `of`, a position takes selectors.
      return /^[\w +-]+$/.test(argument) && !/of /i.test(argument) ? `${name}(${argument})` : undefined;
    }
    if (!LOGICAL_PSEUDOS.includes(name)) return undefined;
    const choices = splitAtCommas(list).map((choice) => this.read(choice));
    // With a combinator, a choice could ask about the page around the content.
    if (!choices.every((choice) => choice?.length === 1)) return undefined;
    return `${name}(${choices.map((choice) => writeSelector(choice!)).join(', ')})`;
  }
}

const isCombinator = (component: Component): boolean =>
  isSpace(component) || (component.type === TokenType.Delim && '>+~'.includes(component.value));

/** A letter for a name or a string, and a sign or a space as itself. */
function shapeOf(component: Component): string {
  if (component.type === TokenType.Ident) return 'n';
  if (component.type === TokenType.String) return 's';
  return isSpace(component) || component.type === TokenType.Delim ? component.value : '?';
}
