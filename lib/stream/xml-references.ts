// The characters and entities that `&…;` stands for in one XML document.
import { LimitError, TreeloomError, type Position } from '../dom/errors.ts';
import { parseHTML } from '../dom/parse.ts';
import { NOT_XML } from '../dom/xml-syntax.ts';

/** How many characters a document's own entities may add to it. */
const MAX_EXPANSION = 1_000_000;
const MAX_ENTITY_DEPTH = 20;
const REFERENCE = /&(?:#(\d+|x[\da-fA-F]+);|([^\s&;<#]+);)?/g;

/** Each `offset` tells where a text starts in the source. */
export interface References {
  define(name: string, value: string, offset: number): void;
  inText(text: string, offset: number): string;
  inAttribute(value: string, offset: number): string;
}

export function createReferences(positionOf: (offset: number) => Position): References {
  const entities = new Map<string, string>();
  const characters = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
  const predefined = new Set(characters.keys());
  let expansion = 0;

  function fail(problem: string, offset: number): never {
    throw new TreeloomError('malformed-xml', problem, positionOf(offset));
  }

  function numbered(number: string, offset: number): string {
    const code = Number(`0${number}`);
    const character = code > 0x10ffff ? '\0' : String.fromCodePoint(code);
    return character.search(NOT_XML) < 0 ? character : fail(`XML does not allow &#${number};.`, offset);
  }

  function named(name: string, offset: number): string {
    if (!characters.has(name)) characters.set(name, parseHTML(`&${name};`).firstChild!.nodeValue!);
    // One of HTML's names gives two characters at most. Anything else comes back longer.
    const character = characters.get(name)!;
    return character.length < 3
      ? character
      : fail(`&${name}; is not defined. External entities are never read.`, offset);
  }

  function expand(text: string, offset: number, isAttribute: boolean, depth: number): string {
    if (isAttribute) text = text.replace(/[\t\n\r]/g, ' ');
    if (!text.includes('&')) return text;
    return text.replace(REFERENCE, (all, number, name, at) => {
      const place = depth ? offset : offset + at;
      if (number) return numbered(number, place);
      if (!name) fail('Write "&" as "&amp;".', place);
      const value = entities.get(name);
      if (value === undefined) return named(name, place);
      if (depth > MAX_ENTITY_DEPTH || (expansion += value.length + 1) > MAX_EXPANSION) {
        const message = `${all} expands too far. Write its text out.`;
        throw new LimitError('too-many-entities', message, positionOf(place));
      }
      return value.includes('<')
        ? fail(`${all} holds markup. Write it out.`, place)
        : expand(value, place, isAttribute, depth + 1);
    });
  }

  return {
    // https://www.w3.org/TR/xml/#intern-replacement: numbers are replaced now, and the result is read again at each use.
    define(name, value, offset) {
      if (entities.has(name) || predefined.has(name)) return;
      const replaced = value.replace(REFERENCE, (all, number, _, at) =>
        number ? numbered(number, offset + at) : all,
      );
      entities.set(name, replaced);
    },
    inText: (text, offset) => expand(text, offset, false, 0),
    inAttribute: (value, offset) => expand(value, offset, true, 0),
  };
}
