import { CatalogError, type Position } from '../dom/errors.ts';

/** Gives the index of the form for a number. */
export type PluralRule = (n: number) => number;

/** Whether the source text takes its singular, 0, or its plural, 1. */
export const sourceForm: PluralRule = (n) => Number(Math.abs(Number(n)) !== 1);

/** Over twice the length of any language's rule. It bounds the nesting too. */
const MAX_LENGTH = 1000;

/** C's binary operators, each with its precedence. */
const OPERATORS: Record<string, [number, (a: number, b: number) => number | boolean]> = {
  '||': [1, (a, b) => !!(a || b)],
  '&&': [2, (a, b) => !!(a && b)],
  '==': [3, (a, b) => a === b],
  '!=': [3, (a, b) => a !== b],
  '<': [4, (a, b) => a < b],
  '>': [4, (a, b) => a > b],
  '<=': [4, (a, b) => a <= b],
  '>=': [4, (a, b) => a >= b],
  '+': [5, (a, b) => a + b],
  '-': [5, (a, b) => a - b],
  '*': [6, (a, b) => a * b],
  '/': [6, (a, b) => Math.trunc(a / b)],
  '%': [6, (a, b) => a % b],
};

/** Compiles a `Plural-Forms` header. Without one, or with a template's blank, the rule is that of English. */
export function pluralRule(header?: string, position?: Position): PluralRule {
  const source = !header || header.includes('EXPRESSION') ? 'plural=n!=1' : header;
  const expression = source.length > MAX_LENGTH ? '' : /\bplural\s*=([^;]*)/i.exec(source)?.[1];
  const tokens = expression?.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let index = 0;

  function fail(): never {
    const message = `Cannot read the Plural-Forms "${source.slice(0, 200)}". Write it like "nplurals=2; plural=n != 1;".`;
    throw new CatalogError('invalid-plural-forms', message, position);
  }

  function closedBy(token: string | undefined): PluralRule {
    const rule = conditional();
    return tokens[index++] === token ? rule : fail();
  }

  function conditional(): PluralRule {
    const test = binary(0);
    if (tokens[index] !== '?') return test;
    index++;
    const yes = closedBy(':');
    const no = conditional();
    return (n) => (test(n) ? yes(n) : no(n));
  }

  function binary(above: number): PluralRule {
    let rule = operand();
    while (OPERATORS[tokens[index]]?.[0] > above) {
      const [precedence, apply] = OPERATORS[tokens[index++]];
      const left = rule;
      const right = binary(precedence);
      rule = (n) => Number(apply(left(n), right(n)));
    }
    return rule;
  }

  function operand(): PluralRule {
    const token = tokens[index++];
    if (token === 'n') return (n) => n;
    if (token === '(') return closedBy(')');
    if (token === '!') {
      const negated = operand();
      return (n) => Number(!negated(n));
    }
    const value = Number(token);
    return value >= 0 ? () => value : fail();
  }

  return closedBy(undefined);
}
