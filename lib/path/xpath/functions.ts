// The core function library.
import { localNameOf, namespaceOf, qualifiedName } from '../names.ts';
import { attributeValue, inDocumentOrder, inherited, rootOf, subtree, textOf } from '../nodes.ts';
import { cached, tableOf, type PathValue } from '../program.ts';
import { isNodes, toNumber, toText, words, type Context, type Type } from './values.ts';

/**
 * A letter for each parameter: `s`tring, `n`umber, `b`oolean, node `l`ist or `a`ny value. After the last, `?` makes
 * it optional, `.` makes the context its default, and `+` lets it repeat.
 */
type Signature = string;
type CoreFunction = [Type, Signature, (this: Context, ...values: never[]) => PathValue];

export const FUNCTIONS: Record<string, CoreFunction> = {
  last: ['number', '', last],
  position: ['number', '', position],
  count: ['number', 'l', (nodes: Node[]) => nodes.length],
  id: ['nodes', 'a', id],
  'local-name': ['string', 'l.', ([node]: Node[]) => (node ? localNameOf(node) : '')],
  'namespace-uri': ['string', 'l.', ([node]: Node[]) => (node ? namespaceOf(node) : '')],
  name: ['string', 'l.', ([node]: Node[]) => (node ? qualifiedName(node) : '')],

  string: ['string', 's.', String],
  concat: ['string', 'ss+', (...parts: string[]) => parts.join('')],
  'starts-with': ['boolean', 'ss', (text: string, part: string) => text.startsWith(part)],
  contains: ['boolean', 'ss', (text: string, part: string) => text.includes(part)],
  'substring-before': ['string', 'ss', (text: string, part: string) => text.substring(0, text.indexOf(part))],
  'substring-after': [
    'string',
    'ss',
    (text: string, part: string) => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : ''),
  ],
  substring: ['string', 'snn?', substring],
  'string-length': ['number', 's.', (text: string) => Array.from(text).length],
  'normalize-space': ['string', 's.', (text: string) => words(text).join(' ')],
  translate: ['string', 'sss', translate],

  boolean: ['boolean', 'b', Boolean],
  not: ['boolean', 'b', (value: boolean) => !value],
  true: ['boolean', '', () => true],
  false: ['boolean', '', () => false],
  lang: ['boolean', 's', lang],

  number: ['number', 'n.', Number],
  sum: ['number', 'l', (nodes: Node[]) => nodes.reduce((sum, node) => sum + toNumber([node]), 0)],
  floor: ['number', 'n', (value: number) => Math.floor(value)],
  ceiling: ['number', 'n', (value: number) => Math.ceil(value)],
  round: ['number', 'n', (value: number) => Math.round(value)],
};

function last(this: Context): number {
  return this.size;
}

function position(this: Context): number {
  return this.position;
}

function id(this: Context, value: PathValue): Node[] {
  const root = rootOf(this.nodes[0] ?? this.run.given);
  const byId = cached(tableOf<Map<string | undefined, Node>>(this.run, id), root, () => {
    const elements = new Map();
    subtree(root, (node) => void cached(elements, attributeValue(node, 'id'), () => node));
    return elements;
  });
  const ids = (isNodes(value) ? value.map(textOf) : [toText(value)]).flatMap(words);
  return inDocumentOrder(
    ids.flatMap((name) => byId.get(name) ?? []),
    this.run,
  );
}

function substring(text: string, start: number, length?: number): string {
  const first = Math.round(start) - 1;
  const end = length === undefined ? Infinity : first + Math.round(length);
  // Comparisons, unlike `slice`, treat NaN and the infinities as XPath asks.
  return Array.from(text)
    .filter((_, index) => index >= first && index < end)
    .join('');
}

function translate(text: string, [...from]: string, [...to]: string): string {
  return Array.from(text, (letter) => (from.includes(letter) ? to[from.indexOf(letter)] : letter)).join('');
}

function lang(this: Context, wanted: string): boolean {
  const language = inherited(this.nodes[0] ?? this.run.given, 'xml:lang');
  return language !== undefined && `${language}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase());
}
