// The conditions of `@media` and `@supports`. A browser only tests them, and loads nothing for them.
import { TokenType } from '@csstools/css-tokenizer';
import { escapeName, quoted } from './escape.ts';
import { isSign, trimmed, type Component } from './parse.ts';
import { writeDimension } from './values.ts';

/** A sign, a number or a colour. */
const PLAIN_TOKEN = /^([ ,:/*>=+-]|#?[\w.%+-]+)$/;

/** `undefined` for one that holds anything else than words, numbers and brackets. */
export function writeCondition(list: Component[]): string | undefined {
  const parts = list.map(write);
  return parts.includes(undefined) ? undefined : parts.join('');
}

function write(component: Component): string | undefined {
  const { type, text, value, children } = component;
  if (type === TokenType.Ident) return escapeName(value);
  if (type === TokenType.String) return quoted(value);
  if (type === TokenType.Dimension) return writeDimension(component);
  if (type !== TokenType.OpenParen && type !== TokenType.Function)
    return PLAIN_TOKEN.test(text) ? text : undefined;
  if (type === TokenType.Function && !/^(?!url$)[a-z-]+$/i.test(value)) return undefined;
  const inside = children!.some((each) => isSign(each, '<'))
    ? writeReversed(children!)
    : writeCondition(children!);
  return inside === undefined ? undefined : `${type === TokenType.Function ? value : ''}(${inside})`;
}

/** A sheet never holds a `<`, so `1px < width <= 9px` becomes `9px >= width > 1px`. */
function writeReversed(range: Component[]): string | undefined {
  const operands: Component[][] = [[]];
  const signs: string[] = [];
  range.forEach((component, index) => {
    if (isSign(component, '<')) {
      signs.push(' > ');
      operands.push([]);
    } else if (isSign(component, '=') && isSign(range[index - 1], '<')) signs[signs.length - 1] = ' >= ';
    else operands.at(-1)!.push(component);
  });
  const written = operands.map((operand) => writeCondition(trimmed(operand)));
  if (written.includes(undefined)) return undefined;
  return written.reduce((right, left, index) => left + signs[index - 1] + right);
}
