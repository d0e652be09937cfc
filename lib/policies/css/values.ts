// Declarations and their values, written anew from what their tokens mean.
import { TokenType } from '@csstools/css-tokenizer';
import { PAINT_ATTRS } from '../../sanitizer/defaults.ts';
import { covers, type Pass } from '../../sanitizer/policy.ts';
import type { UrlInfo } from '../../sanitizer/types.ts';
import { cleanUrl, type Refuse } from '../../sanitizer/urls.ts';
import { keyed } from '../names.ts';
import { escapeLetters, escapeName, quoted, urlOf } from './escape.ts';
import { excerpt, isSign, isSpace, statementsOf, trimmed, type Component } from './parse.ts';
import type { Variables } from './variables.ts';
import { ANIMATION_SETTINGS, FUNCTIONS, unprefixed } from './vocabulary.ts';

/** What all the CSS of one tree shares. */
export interface Styling {
  pass: Pass;
  variables: Variables;
}

/** A clean declaration, as it is written: `color: red !important`. */
export type Declaration = string;

export const propertyOf = (declaration: Declaration): string =>
  declaration.slice(0, declaration.indexOf(':'));

/** The declarations of a `style` attribute that is clean. */
export const declarationsIn = (style: string | null): Declaration[] => (style ? style.split('; ') : []);

/** Whether `url(#…)` names an element in this property. */
export const isPaint = (property: string): boolean => PAINT_ATTRS.includes(property.replace('-image', ''));

/** The value that is being written. */
interface Reading {
  pass: Pass;
  property: string;
  info: UrlInfo;
  refuse: Refuse;
  /** The custom properties that it has read so far. */
  reads: string[];
  /** The `ANIMATION_SETTINGS` that the animation at hand has, by their index. */
  settings: Set<number>;
}

export function cleanDeclarations(styling: Styling, list: Component[], info: UrlInfo): Declaration[] {
  const { policy, report } = styling.pass;
  const kept: Declaration[] = [];
  for (const { head, block } of statementsOf(list, 'declarations')) {
    const colon = isSpace(head[1]) ? 2 : 1;
    if (block) report('rule', excerpt(head), 'not-allowed');
    else if (head[0].type !== TokenType.Ident || head[colon]?.type !== TokenType.Colon) {
      report('style', excerpt(head).split(':', 1)[0], 'not-allowed');
    } else {
      const { value: name } = head[0];
      // Only custom properties keep their letter case.
      const property = name.startsWith('--') ? name : name.toLowerCase();
      const refuse: Refuse = (reason) => void report('style', property, reason);
      const [components, priority] = withoutPriority(trimmed(head.slice(colon + 1)));
      const value = covers(policy.css, unprefixed(property.toLowerCase()))
        ? cleanValue(styling, property, components, info, refuse)
        : refuse('not-allowed');
      if (value) kept.push(`${escapeName(property)}: ${value}${priority}`);
      // A custom property may be empty, which is not the same as missing.
      else if (value === '' && property.startsWith('--')) kept.push(`${escapeName(property)}:${priority}`);
    }
  }
  return kept;
}

function withoutPriority(list: Component[]): [Component[], string] {
  const last = list.at(-1);
  const rest = trimmed(list.slice(0, -1));
  const isImportant =
    last?.type === TokenType.Ident && /^important$/i.test(last.value) && isSign(rest.at(-1), '!');
  return isImportant ? [trimmed(rest.slice(0, -1)), ' !important'] : [list, ''];
}

/** The value to write, or `undefined` after a call of `refuse`. */
export function cleanValue(
  { pass, variables }: Styling,
  property: string,
  list: Component[],
  info: UrlInfo,
  refuse: Refuse,
): string | undefined {
  const reading: Reading = {
    pass,
    property: unprefixed(property),
    info,
    refuse,
    reads: [],
    settings: new Set(),
  };
  const value = writeAll(reading, list);
  if (value) variables.note(property, { length: value.length, reads: reading.reads });
  return value;
}

function writeAll(reading: Reading, list: Component[]): string | undefined {
  let css = '';
  for (const component of list) {
    const written = write(reading, component);
    if (written === undefined) return undefined;
    css += written;
  }
  return css;
}

const namesAnimations = ({ property }: Reading): boolean =>
  property === 'animation' || property === 'animation-name';

/** A keyword is a name where its setting has been given already, as the second word of `ease linear` is. */
function isKeyword({ property, settings }: Reading, word: string): boolean {
  const lower = word.toLowerCase();
  if (['none', 'initial', 'revert', 'unset'].includes(lower)) return true;
  const setting = ANIMATION_SETTINGS.findIndex((words) => words.includes(lower));
  return property === 'animation' && setting >= 0 && !settings.has(setting) && !!settings.add(setting);
}

function write(reading: Reading, component: Component): string | undefined {
  const { type, text, value } = component;
  switch (type) {
    case TokenType.Comma:
      reading.settings.clear();
      return text;
    case TokenType.Whitespace:
    case TokenType.Number:
    case TokenType.Percentage:
      return text;
    case TokenType.Dimension:
      return writeDimension(component) ?? reading.refuse('unsafe-value');
    case TokenType.Ident: {
      return escapeName(namesAnimations(reading) && !isKeyword(reading, value) ? keyed(value) : value);
    }
    case TokenType.String:
      return namesAnimations(reading) ? quoted(keyed(value)) : quoted(value);
    case TokenType.Hash:
      return `#${escapeLetters(value)}`;
    case TokenType.Delim:
      return '+-*/'.includes(value) ? value : reading.refuse('unsafe-value');
    case TokenType.URL:
      return writeUrl(reading, value);
    case TokenType.Function:
      return writeFunction(reading, component);
    case TokenType.OpenParen:
      return enclosed('(', writeAll(reading, component.children!), ')');
    case TokenType.OpenSquare:
      return enclosed('[', writeAll(reading, component.children!), ']');
    default:
      return reading.refuse('unsafe-value');
  }
}

/** No unit needs an escape, so one that has it is a hack for an old browser. */
export const writeDimension = ({ text }: Component): string | undefined =>
  /^[\w.+-]+$/.test(text) ? text : undefined;

const enclosed = (start: string, inside: string | undefined, end: string): string | undefined =>
  inside === undefined ? undefined : start + inside + end;

function writeUrl({ pass, property, info, refuse }: Reading, address: string): string | undefined {
  const url = cleanUrl(pass, address, info, refuse, isPaint(property));
  return url === undefined ? undefined : urlOf(url);
}

function writeFunction(reading: Reading, { value, children }: Component): string | undefined {
  const name = value.toLowerCase();
  const list = trimmed(children!);
  const [first] = list;
  const only = list.length === 1 ? first.type : undefined;
  if (name === 'url' && only === TokenType.String) return writeUrl(reading, first.value);
  if (name === 'attr' && only === TokenType.Ident && reading.property === 'content') {
    return `attr(${escapeName(first.value)})`;
  }
  if (!FUNCTIONS.includes(unprefixed(name))) return reading.refuse('unsafe-value');
  if (name === 'var') {
    // A variable could name an animation of the page's.
    if (first?.type !== TokenType.Ident || namesAnimations(reading)) return reading.refuse('unsafe-value');
    reading.reads.push(first.value);
  }
  // In an animation, a function gives the easing, and no word in `steps(2, end)` is a name.
  if (/^(steps|linear|cubic)/.test(name)) reading.settings.add(0);
  return enclosed(`${name}(`, writeAll({ ...reading, property: '', settings: new Set() }, list), ')');
}
