import { attributesOf } from '#platform';
import { TreeloomError } from '../dom/errors.ts';
import { attributeName } from '../dom/guards.ts';
import type { Attribute } from '../dom/tree.ts';
import type { Policy } from './policy.ts';
import type { ElementVerdict } from './types.ts';

/** What the app's `element` function made of an element. The element itself is not changed yet. */
export interface Answer {
  attributes: Attribute[];
  verdict?: ElementVerdict;
}

export function askApp({ element: ask }: Policy, element: Element, tag: string = element.localName): Answer {
  const given = new Map(attributesOf(element));
  const result: unknown = ask!(tag.toLowerCase(), given);
  const attributes = Array.from(given)
    .filter(([, value]) => value != null)
    .map(([name, value]): Attribute => [attributeName(element, name), String(value)]);
  return { attributes, verdict: verdictOf(result) };
}

function verdictOf(result: unknown): ElementVerdict | undefined {
  if (result === 'drop' || result === 'unwrap') return result;
  // An arrow function gives what `attributes.set` or `attributes.delete` does.
  if (!result || result === true || result instanceof Map) return undefined;
  const { tag } = result as { tag?: unknown };
  if (typeof tag === 'string' && /^[a-z][\w-]*$/i.test(tag)) return { tag };
  throw new TreeloomError(
    'invalid-option',
    'element() must return nothing, "drop", "unwrap" or { tag: "name" }.',
  );
}
