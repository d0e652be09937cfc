// Compiles the tokens of css-what to closures.
import { parse, type PseudoSelector, type Selector } from 'css-what';
import { PathError } from '../../dom/errors.ts';
import { checkDepth } from '../../dom/limits.ts';
import type { CssPath } from '../compile.ts';
import { directionOf } from '../direction.ts';
import { attributeNamed, hasName, localNameOf, namespaceOf } from '../names.ts';
import { attributeNodes, descendants, inherited, isElementNode, isText, parentOf, textOf } from '../nodes.ts';
import { inNamespace } from '../prefixes.ts';
import {
  fail,
  lookUp,
  MAX_PATH_DEPTH,
  tableOf,
  type PathSource,
  type Evaluation,
  type Test,
} from '../program.ts';
import { attributeTest, MATCHERS } from './attributes.ts';
import { isScope, PSEUDO_CLASSES } from './pseudo-classes.ts';
import { COMBINATORS, counter } from './relations.ts';

const always: Test = () => true;

// These run for every node, where a callback to `every` or `some` would cost more than most tests.
function joined(tests: Test[], decisive: boolean): Test {
  if (tests.length === 1) return tests[0];
  return (node, run) => {
    for (const test of tests) if (!!test(node, run) === decisive) return decisive;
    return !decisive;
  };
}

const allOf = (tests: Test[]): Test => joined(tests, false);
const anyOf = (tests: Test[]): Test => joined(tests, true);
const isCombinator = (token?: Selector): boolean => !!token && token.type in COMBINATORS;

const NTH = /^\s*(?:(odd)|(even)|([+-]?)(\d*)n(?:\s*([+-])\s*(\d+))?|([+-]?\d+))(?:\s+of\b([^]+)|\s*)$/i;

/** Compiles a CSS selector, to use wherever a path goes. It may end in `::text` or `::attr(name)`. */
export function css(selector: string): CssPath {
  if (typeof selector !== 'string')
    throw new PathError('invalid-path', 'Expected a CSS selector, as a string.');
  const source: PathSource = { text: selector, needs: [] };
  // css-what keeps no places, so a token is found again by its spelling.
  const placeOf = (spelling: string): number =>
    Math.max(selector.toLowerCase().indexOf(spelling.toLowerCase()), 0);
  const refuse = (spelling: string, message = `Unexpected "${spelling}".`): never =>
    fail(source, placeOf(spelling), message);

  function read(text: string): Selector[][] {
    let at = 0;
    let problem = 'Expected a selector';
    // After a failure, a second reading finds its place, by watching how far the parser gets.
    const watched = Object.assign(Object(text), {
      charCodeAt: (index: number) => text.charCodeAt((at = index)),
    });
    for (const input of [text, watched]) {
      try {
        const selectors = parse(input);
        if (selectors.length) return selectors;
      } catch (error) {
        problem = (error as Error).message.slice(0, 80).replace(/\.$/, '');
      }
    }
    return fail(source, Math.min(placeOf(text) + at, selector.length), `${problem}.`);
  }

  const list = (selectors: Selector[][], depth: number): Test =>
    anyOf(selectors.map((tokens) => complex(tokens, depth)));

  /** Matches from the last compound selector back; or, for `:has`, from the element before the first onward. */
  function complex(tokens: Selector[], depth: number, isRelative?: boolean): Test {
    const combinators = tokens.filter(isCombinator).map(({ type }) => COMBINATORS[type]);
    checkDepth((depth += combinators.length), MAX_PATH_DEPTH);
    const compounds: Test[][] = [[]];
    for (const token of tokens) {
      if (isCombinator(token)) compounds.push([]);
      else compounds.at(-1)!.push(simple(token, depth));
    }
    if (!compounds.at(-1)!.length) fail(source, selector.length, 'Expected a selector after the combinator.');
    if (isRelative) {
      if (compounds[0].length) {
        compounds.unshift([]);
        combinators.unshift(COMBINATORS.descendant);
      }
      compounds.reverse();
      combinators.reverse();
    } else if (!compounds[0].length) compounds[0].push(isScope);
    return combinators.reduce(
      (test, [backward, forward], index) =>
        allOf([...compounds[index + 1], (isRelative ? forward : backward)(test)]),
      allOf(compounds[0]),
    );
  }

  function simple(token: Selector, depth: number): Test {
    const { name = '*', namespace } = token as { name?: string; namespace?: string | null };
    // css-what lets any character start a name.
    if (/^[^\w*\x80-\uffff-]/.test(name) && !selector.includes('\\')) refuse(name);
    const isInNamespace =
      namespace == null
        ? undefined
        : namespace === '*'
          ? always
          : inNamespace(source, placeOf(`${namespace}|`), namespace);
    const type: string = token.type;
    if (type === 'tag' || type === 'universal')
      return isInNamespace ? allOf([hasName(name), isInNamespace]) : hasName(name);
    if (type === 'pseudo') return pseudoClass(token as PseudoSelector, depth + 1);
    if ('action' in token)
      return token.action in MATCHERS ? attributeTest(token, isInNamespace) : refuse('!=');
    if (type === 'pseudo-element')
      refuse(`:${name}`, 'A selector may end in ::text or ::attr(name), and has no other pseudo-element.');
    return refuse(type === 'parent' ? '<' : '||');
  }

  function pseudoClass({ name, data }: PseudoSelector, depth: number): Test {
    const at = placeOf(`:${name}`);
    if (data === null) {
      const meaning = lookUp(source, at, 'pseudo-class', PSEUDO_CLASSES, name);
      return typeof meaning === 'string' ? list(parse(meaning), 0) : meaning;
    }
    const selectors = data as Selector[][];
    const is = (): Test => list(selectors, depth);
    const byPosition = (): Test => nth(name, data as string, depth);
    const functions: Record<string, () => Test> = {
      is,
      where: is,
      not() {
        const test = is();
        return (node, run) => !test(node, run);
      },
      has: () => anyOf(selectors.map((tokens) => complex(tokens, depth, true))),
      lang() {
        const wanted = (data as string).replace(/["'\s]/g, '').toLowerCase();
        return (node) =>
          MATCHERS.hyphen(
            (inherited(node, 'lang') ?? inherited(node, 'xml:lang') ?? '').toLowerCase(),
            wanted,
          );
      },
      dir() {
        const wanted = (data as string).trim().toLowerCase();
        if (!wanted) refuse(`:${name}`, 'Expected ltr or rtl.');
        return (node, run) => directionOf(node, tableOf(run, directionOf)) === wanted;
      },
      contains: () => (node) => textOf(node).includes(data as string),
      'nth-child': byPosition,
      'nth-last-child': byPosition,
      'nth-of-type': byPosition,
      'nth-last-of-type': byPosition,
    };
    return lookUp(source, at, 'pseudo-class', functions, name)();
  }

  function nth(name: string, formula: string, depth: number): Test {
    const byType = name.endsWith('type');
    const [valid, odd, even, sign, factor, offsetSign = '', offset = 0, alone, among] =
      NTH.exec(formula) ?? [];
    if (!valid || (among && byType)) refuse(`(${formula})`, 'Expected a formula such as 3, odd or 2n+1.');
    const stride = odd || even ? 2 : alone ? 0 : Number(sign + (factor || 1));
    const first = odd ? 1 : Number(alone ?? offsetSign + offset);
    const counts = among ? list(read(among), depth) : always;
    const groupOf: Test = (node, run) =>
      byType ? `${localNameOf(node)} ${namespaceOf(node)}` : !counts(node, run);
    const positionOf = counter(groupOf, name.includes('last'));
    return (node, run) => {
      const distance = positionOf(node, run) - first;
      return (stride ? distance % stride === 0 && distance / stride >= 0 : !distance) && counts(node, run);
    };
  }

  const elements: Test[] = [];
  const texts: Test[] = [];
  const attributes: Test[] = [];

  for (const tokens of read(selector)) {
    const { type, name, data } = tokens.at(-1) as { type: string; name?: string; data?: string };
    const isTextEnd = type === 'pseudo-element' && name === 'text' && data === null;
    const isAttributeEnd = type === 'pseudo-element' && name === 'attr' && data?.trim();
    if (!isTextEnd && !isAttributeEnd) {
      elements.push(complex(tokens, 0));
      continue;
    }
    tokens.pop();
    // With no compound selector before it, as in `p ::text`, the pseudo-element takes that of `*`.
    const isBare = !tokens.length || isCombinator(tokens.at(-1));
    const test = complex(isBare ? [...tokens, ...parse('*')[0]] : tokens, 0);
    const isOwner: Test = (node, run) =>
      (node !== run.given || !tokens.length) && isElementNode(node) && test(node, run);
    if (isAttributeEnd) {
      const find = attributeNamed(isAttributeEnd);
      attributes.push((found, run) => find(parentOf(found)!) === found && isOwner(parentOf(found)!, run));
    } else {
      texts.push(isBare ? test : (node, run) => isOwner(parentOf(node)!, run));
    }
  }

  const [isElementMatch, isTextMatch, isAttributeMatch] = [elements, texts, attributes].map(anyOf);

  function evaluate(run: Evaluation): Node[] {
    const found: Node[] = [];
    function addAttributes(node: Node): void {
      if (attributes.length)
        found.push(...attributeNodes(node).filter((each) => isAttributeMatch(each, run)));
    }
    addAttributes(run.given);
    descendants(run.given, (node) => {
      if (
        isElementNode(node)
          ? isElementMatch(node, run)
          : texts.length && isText(node) && isTextMatch(node, run)
      )
        found.push(node);
      addAttributes(node);
    });
    return found;
  }

  return { selector, program: { ...source, evaluate, selector: () => evaluate } };
}
