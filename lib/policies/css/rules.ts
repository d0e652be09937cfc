// Reads style sheets, and keeps the rules that can be confined.
import { TokenType } from '@csstools/css-tokenizer';
import { SCOPE_ATTR } from '../../sanitizer/defaults.ts';
import { checkLimit } from '../limits.ts';
import { ANY_KEY, keyed } from '../names.ts';
import { writeCondition } from './conditions.ts';
import { escapeName } from './escape.ts';
import {
  excerpt,
  parseComponents,
  splitAtCommas,
  statementsOf,
  trimmed,
  type Component,
  type Statement,
} from './parse.ts';
import { SelectorReader, writeSelector, type Selector, type Translate } from './selectors.ts';
import { cleanDeclarations, type Declaration, type Styling } from './values.ts';
import { unprefixed } from './vocabulary.ts';

/** The selectors are not confined yet. */
export interface StyleRule {
  selectors: Selector[];
  declarations: Declaration[];
}

/** `@media` and its like. */
export interface Group {
  head: string;
  rules: Rule[];
}

/** A string is a rule that selects nothing, and so is written already. */
export type Rule = StyleRule | Group | string;

const IN_SHEET = { tag: 'style', attribute: 'style' };
const OLD_SCOPE = /* @__PURE__ */ RegExp(`^\\[${SCOPE_ATTR}="${ANY_KEY}"\\]$`);
const OLD_MARK = /* @__PURE__ */ RegExp(`\\[${SCOPE_ATTR}="${ANY_KEY}`);

export const writeBlock = (head: string, declarations: Declaration[]): string =>
  `${head} { ${declarations.join('; ')} }`;

/** Reads the sheets of one tree, which share their limits. */
export class SheetReader {
  readonly #styling: Styling;
  readonly #translate?: Translate;
  readonly #count = { tokens: 0, rules: 0, selectors: 0 };

  constructor(styling: Styling, translate?: Translate) {
    this.#styling = styling;
    this.#translate = translate;
  }

  get selectorCount(): number {
    return this.#count.selectors;
  }

  /** `media` is the attribute of the `<style>`. */
  read(css: string, media: string = ''): Rule[] {
    const block = parseComponents(css, this.#count);
    const condition = trimmed(parseComponents(media, this.#count));
    const rules = condition.length ? [this.#group('@media', condition, block)] : this.#rules(block);
    return rules.filter((rule) => rule !== undefined);
  }

  #rules(list: Component[]): Rule[] {
    return statementsOf(list, 'rules').flatMap((statement) => {
      checkLimit('rules', ++this.#count.rules);
      const isAtRule = statement.head[0]?.type === TokenType.AtKeyword;
      return (isAtRule ? this.#atRule(statement) : this.#styleRule(statement)) ?? [];
    });
  }

  #refuse(name: string, reason: 'not-allowed' | 'unsafe-value' = 'not-allowed'): undefined {
    this.#styling.pass.report('rule', name, reason);
  }

  #styleRule({ head, block }: Statement): Rule | undefined {
    if (!block) return this.#refuse(excerpt(head));
    const selectors = splitAtCommas(head).flatMap((list) => {
      checkLimit('selectors', ++this.#count.selectors);
      const selector = new SelectorReader(this.#styling.pass, this.#translate).read(list);
      if (!selector) this.#refuse(excerpt(list));
      return selector ? asFirstWritten(selector) : [];
    });
    const declarations = selectors.length ? cleanDeclarations(this.#styling, block, IN_SHEET) : [];
    return declarations.length ? { selectors, declarations } : undefined;
  }

  #atRule({ head: [keyword, ...rest], block }: Statement): Rule | undefined {
    const name = `@${unprefixed(keyword.value.toLowerCase())}`;
    const prelude = trimmed(rest);
    if (block && (name === '@media' || name === '@supports')) return this.#group(name, prelude, block);
    // The names of layers belong to the whole page.
    if (block && name === '@layer') return this.#group(name, [], block);
    if (block && name === '@keyframes') return this.#keyframes(prelude, block);
    return this.#refuse(name);
  }

  #group(name: string, prelude: Component[], block: Component[]): Rule | undefined {
    const condition = writeCondition(prelude);
    if (condition === undefined) return this.#refuse(name, 'unsafe-value');
    const rules = this.#rules(block);
    return rules.length ? { head: `${name} ${condition}`.trim(), rules } : undefined;
  }

  #keyframes(prelude: Component[], block: Component[]): Rule | undefined {
    const [name] = prelude;
    const isNamed = prelude.length === 1 && (name.type === TokenType.Ident || name.type === TokenType.String);
    if (!isNamed) return this.#refuse('@keyframes', 'unsafe-value');
    const frames = statementsOf(block, 'rules').flatMap(({ head, block: inside }) => {
      checkLimit('rules', ++this.#count.rules);
      const times = splitAtCommas(head).map((time) => excerpt(time).toLowerCase());
      if (!inside || !times.every((time) => /^(from|to|[\d.]+%)$/.test(time)))
        return this.#refuse(excerpt(head)) ?? [];
      const declarations = cleanDeclarations(this.#styling, inside, IN_SHEET);
      return declarations.length ? writeBlock(times.join(', '), declarations) : [];
    });
    return `@keyframes ${escapeName(keyed(name.value))} { ${frames.join(' ')} }`;
  }
}

/** Undoes the confinement of an earlier pass. The further forms that it added are made again, so they go. */
function asFirstWritten(selector: Selector): Selector[] {
  const [first, second, ...rest] = selector;
  const isScoped = second?.combinator === ' ' && OLD_SCOPE.test(writeSelector([first]));
  const bare = isScoped ? [{ ...second, combinator: '' }, ...rest] : selector;
  return OLD_MARK.test(writeSelector(bare)) ? [] : [bare];
}
