import type { Context, Liquid } from 'liquidjs';
import type { Arguments } from '../engine-formats.ts';

/** The `this` of a filter. */
export type FilterCall = ThisParameterType<
  Extract<Parameters<Liquid['registerFilter']>[1], (...args: never) => unknown>
>;

/** Liquid wraps `nil`, `empty` and some other values in drops. */
export function plain(value: unknown): unknown {
  return value && typeof value === 'object' && 'liquidMethodMissing' in value ? value.valueOf() : value;
}

/** A named argument arrives as a pair. Only its token tells it from a list of two. */
export function argumentsOf({ token }: FilterCall, args: unknown[]): Arguments {
  const isNamed = (_: unknown, index: number): boolean => Array.isArray(token.args[index]);
  const pairs = args.filter(isNamed) as [string, unknown][];
  return {
    positional: args.filter((arg, index) => !isNamed(arg, index)).map(plain),
    named: Object.fromEntries(pairs.map(([name, value]) => [name, plain(value)])),
  };
}

const LITERAL_INPUT =
  /^(?:\{\{-?|\{%-?\s*assign\s[^=]*=)\s*(?:"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*')\s*\|\s*$/;

/** Whether the filter's input is a string written in the template, as in `{{ "Hello" | t }}`. */
export function hasLiteralInput({ token, liquid: { options } }: FilterCall): boolean {
  const { input, begin } = token;
  const { outputDelimiterLeft: output, tagDelimiterLeft: tag } = options;
  let start = begin;
  while (start > 0 && !input.startsWith(output, start) && !input.startsWith(tag, start)) start--;
  const [usual, delimiter] = input.startsWith(output, start) ? ['{{', output] : ['{%', tag];
  return LITERAL_INPUT.test(usual + input.slice(start + delimiter.length, begin));
}

/** Whether one of the filter's arguments is this string, written in the template. */
export function hasLiteralArgument({ token }: FilterCall, text: unknown): boolean {
  return token.args.some((arg) => {
    const value = (Array.isArray(arg) ? arg[1] : arg) as { content?: unknown } | undefined;
    return typeof text === 'string' && value?.content === text;
  });
}

/** Our variables are optional, under `strictVariables` too. */
export function variable(context: Context, name: string): unknown {
  const { strictVariables } = context;
  context.strictVariables = false;
  try {
    return plain(context.getSync(name.split('.')));
  } finally {
    context.strictVariables = strictVariables;
  }
}
