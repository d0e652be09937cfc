// Which of Python's methods a value gets.
import type { Named, Native } from '../arguments.ts';
import { asText } from '../expect.ts';
import type { Choose } from '../choice.ts';
import { isHTML, JoinedHTML } from '../joined.ts';
import { listOf } from '../limits.ts';
import { isPlain } from '../reach.ts';
import { DICTIONARY_METHODS, LIST_METHODS, MAP_METHODS } from './collections.ts';
import { STRING_METHODS } from './strings.ts';

const MARKUP_METHODS: Record<string, Native> = {
  format: STRING_METHODS.format,
  join: [
    'iterable',
    (between: JoinedHTML, items) =>
      new JoinedHTML(
        listOf(items)
          .flatMap((item) => [between, isHTML(item) ? item : asText(item)])
          .slice(1),
      ),
  ],
};

function methodsOf(owner: unknown): Record<string, Native> {
  if (typeof owner === 'string') return STRING_METHODS;
  if (Array.isArray(owner)) return LIST_METHODS;
  if (owner instanceof Map) return MAP_METHODS;
  return isHTML(owner) ? MARKUP_METHODS : isPlain(owner) ? DICTIONARY_METHODS : {};
}

/** For a value that has no method of this name. */
export function pythonMethod(owner: unknown, name: string | number): Native | undefined {
  const methods = methodsOf(owner);
  return Object.hasOwn(methods, name) ? methods[name] : undefined;
}

/** For a method that both languages have: Python's, if only it takes these arguments or if it is chosen. */
export function sharedMethod(
  owner: unknown,
  name: string | number,
  args: unknown[],
  named: Named | undefined,
  choose: Choose,
): Native | undefined {
  const isPython =
    typeof owner === 'string'
      ? isPythonString(owner, name, args, named, choose)
      : Array.isArray(owner)
        ? isPythonList(owner, name, args, named, choose)
        : name === 'get' && owner instanceof Map && args.length === 2;
  return isPython ? pythonMethod(owner, name) : undefined;
}

function isPythonString(
  text: string,
  name: unknown,
  args: unknown[],
  named: Named | undefined,
  choose: Choose,
): boolean {
  const [first, second, third] = args;
  if (name === 'split') {
    if (first == null || named) return true;
    if (!first || typeof first !== 'string' || typeof second !== 'number' || second < 0) return false;
    return text.split(first).length > second && choose('its split() keeps the rest as one more part');
  }
  if (name !== 'replace' || typeof first !== 'string' || typeof second !== 'string') return false;
  if (third !== undefined || named) return true;
  const differs = text.replace(first, second) !== text.replaceAll(first, () => second);
  return differs && choose('its replace() replaces every match, and takes "$" as it is');
}

function isPythonList(
  list: unknown[],
  name: unknown,
  args: unknown[],
  named: Named | undefined,
  choose: Choose,
): boolean {
  if (name === 'pop') return args.length > 0;
  if (name !== 'sort' || args.length) return false;
  return (
    !!named ||
    (list.some((item) => typeof item !== 'string') && choose('its sort() does not sort numbers as text'))
  );
}
