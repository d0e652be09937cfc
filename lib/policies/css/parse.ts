// From CSS to its component values: https://drafts.csswg.org/css-syntax/#consume-component-value
import { mirrorVariantType, tokenizer, TokenType, type CSSToken } from '@csstools/css-tokenizer';
import { checkLimit } from '../limits.ts';

/** A token; or a function or a bracket, with all up to its end. Each run of white space and comments is one. */
export interface Component {
  type: TokenType;
  /** As it stands in the source. */
  text: string;
  /** Without escapes: a name, the content of a string or URL, or the unit of a dimension. Else the text. */
  value: string;
  children?: Component[];
}

/** A declaration, or a rule with the content of its block. */
export interface Statement {
  head: Component[];
  block?: Component[];
}

const SPACE: Component = { type: TokenType.Whitespace, text: ' ', value: ' ' };

/** `count.tokens` is raised by the tokens read, so that several sheets can share one limit. */
export function parseComponents(css: string, count: { tokens: number } = { tokens: 0 }): Component[] {
  const source = tokenizer({ css });
  const open: { list: Component[]; closer?: TokenType | null }[] = [{ list: [] }];
  for (let token; (token = source.nextToken())[0] !== TokenType.EOF;) {
    checkLimit('tokens', ++count.tokens);
    const [type, text] = token;
    const { list, closer } = open.at(-1)!;
    if (type === closer) open.pop();
    else if (type === TokenType.Whitespace || type === TokenType.Comment) {
      if (list.at(-1) !== SPACE) list.push(SPACE);
    } else if (opens(type)) {
      const children: Component[] = [];
      list.push({ type, text, value: valueOf(token), children });
      open.push({ list: children, closer: mirrorVariantType(type) ?? TokenType.CloseParen });
      checkLimit('nesting', open.length - 1);
    } else list.push({ type, text, value: valueOf(token) });
  }
  return open[0].list;
}

const opens = (type: TokenType): boolean =>
  type === TokenType.Function ||
  type === TokenType.OpenParen ||
  type === TokenType.OpenSquare ||
  type === TokenType.OpenCurly;

function valueOf([, text, , , data]: CSSToken): string {
  const { unit, value } = (data ?? {}) as { unit?: string; value?: unknown };
  return unit ?? (typeof value === 'string' ? value : text);
}

export const isSpace = (component?: Component): boolean => component === SPACE;

export const isSign = (component: Component | undefined, sign: string): boolean =>
  component?.type === TokenType.Delim && component.value === sign;

export function trimmed(list: Component[]): Component[] {
  return list.slice(Number(isSpace(list[0])), list.length - Number(isSpace(list.at(-1))));
}

export function splitAtCommas(list: Component[]): Component[][] {
  const parts: Component[][] = [[]];
  for (const component of list) {
    if (component.type === TokenType.Comma) parts.push([]);
    else parts.at(-1)!.push(component);
  }
  return parts.map(trimmed);
}

/** The rules of a sheet or the declarations of a block. Among rules, a semicolon ends only an at-rule. */
export function statementsOf(list: Component[], kind: 'rules' | 'declarations'): Statement[] {
  const statements: Statement[] = [];
  let head: Component[] = [];
  function end(block?: Component[]): void {
    if (head.length || block) statements.push({ head: trimmed(head), block });
    head = [];
  }
  for (const component of list) {
    const { type } = component;
    // Old pages hide their sheets in `<!--` and `-->`.
    const isFiller =
      isSpace(component) || (kind === 'rules' && (type === TokenType.CDO || type === TokenType.CDC));
    if (type === TokenType.OpenCurly) end(component.children);
    else if (
      type === TokenType.Semicolon &&
      (kind === 'declarations' || head[0]?.type === TokenType.AtKeyword)
    )
      end();
    else if (head.length || !isFiller) head.push(component);
  }
  end();
  return statements;
}

/** The start of the source of some components, for a report. */
export function excerpt(list: Component[]): string {
  const write = ({ type, text, children }: Component): string =>
    children ? text + excerpt(children) + (type === TokenType.OpenSquare ? ']' : ')') : text;
  return list.slice(0, 80).map(write).join('').slice(0, 80);
}
