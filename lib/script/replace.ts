import { TreeloomError, type Position } from '../dom/errors.ts';
import { isPromise } from '../dom/guards.ts';
import { isJSONSource } from './json.ts';
import { placesBetween } from './places.ts';
import { joinScript, writeValue, type ValueOptions } from './values.ts';

/** Values by name: a `Map`, or an object, of which only its own properties count. */
export type Holders = ReadonlyMap<string, unknown> | object;

/** How `replace` finds placeholders and writes values. */
export interface ReplaceOptions extends ValueOptions {
  /** The form of a placeholder, in place of `__name__`. Its group `name`, or else its first, gives the name. */
  pattern?: RegExp | string;
  /** Whether the text is JSON, and must stay so. `fill` tells this from the script's `type`. */
  json?: boolean;
}

// Without bounds, a word of some megabytes would overflow the stack.
const PLACEHOLDER = /__([\p{L}\p{M}\p{N}$]{1,999}(?:[_.-][\p{L}\p{M}\p{N}$]{1,999}){0,99})__/gu;

/** A pattern that finds every placeholder. */
export function placeholderPattern(pattern: RegExp | string | undefined): RegExp {
  if (pattern == null) return PLACEHOLDER;
  let problem = 'has no group for the name';
  try {
    const { source, flags } = RegExp(pattern);
    const plainFlags = flags.replace(/[gy]/g, '');
    // With an empty alternative it matches anything, and so shows its groups.
    if (RegExp(`${source}|`, plainFlags).exec('')!.length > 1) return RegExp(source, `${plainFlags}g`);
  } catch {
    problem = 'is not a regular expression';
  }
  throw new TreeloomError(
    'invalid-option',
    `The pattern ${pattern} ${problem}. Write it like /@(?<name>\\w+)@/.`,
  );
}

/** Refuses a pattern in the place of the options, which would else fill nothing. */
export function checkOptions(options: unknown, position?: Position): void {
  if (options instanceof RegExp || typeof options === 'string')
    throw new TreeloomError('invalid-option', 'Give the pattern as an option: { pattern }.', position);
}

/** A script with its placeholders filled in one pass, each value written for its place. Unknown names stay. */
export function replace(script: string, holders: Holders, options?: ReplaceOptions): string {
  checkOptions(options);
  return replaceAt(undefined, script, holders, options);
}

/** The same, for a script whose position errors should give. */
export function replaceAt(
  position: Position | undefined,
  script: string,
  holders: Holders,
  options: ReplaceOptions = {},
): string {
  const hasNames = typeof holders === 'object' && holders && !isPromise(holders) && !isJSONSource(holders);
  if (typeof script !== 'string' || !hasNames) {
    throw new TreeloomError(
      'invalid-argument',
      'Expected a script, and values by name in an object or Map, like { data }.',
      position,
    );
  }
  const isMap = holders instanceof Map;
  const parts: string[] = [];
  const found: { name: string; text: string }[] = [];
  let copied = 0;
  for (const { 0: text, 1: first, groups, index } of script.matchAll(placeholderPattern(options.pattern))) {
    const name = groups?.name ?? first;
    if (!(isMap ? holders.has(name) : Object.hasOwn(holders, name))) continue;
    parts.push(script.slice(copied, index));
    found.push({ name, text });
    copied = index + text.length;
  }
  if (!found.length) return script;
  parts.push(script.slice(copied));

  const places = placesBetween(parts, options.json);
  const written = found.map(({ name, text }, index) => {
    const value = isMap ? holders.get(name) : (holders as Record<string, unknown>)[name];
    return writeValue(value, places[index], name, options, position) ?? text;
  });
  return joinScript(parts, places, written);
}
