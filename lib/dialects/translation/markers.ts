// The `i18n:` markers of a markup template, and the names of the values in its messages.
import type { Position } from '../../dom/errors.ts';
import type { Expression } from '../expression/ast.ts';
import { parseExpression } from '../expression/parser.ts';
import { fail } from '../source.ts';
import type { AttributeNode, NodeOf, TemplateNode } from '../tree.ts';

export type ElementNode = NodeOf<'element'>;

/** The values of one message. */
export interface Sentence {
  /** The names that its marker gives to its next values. */
  names: string[];
  /** `null` for one that a translation cannot move. */
  values: Map<string, TemplateNode | null>;
  /** The value of `count` and `num`, in a plural. */
  count?: TemplateNode;
}

export interface MessagePlace {
  /** The markers that it takes from the elements around it. */
  inherited: ReadonlyMap<string, string>;
  sentence?: Sentence;
  /** What the two forms share, directly inside an `i18n:choose`. */
  plural?: Sentence;
  /** Whether a directive stands between it and its sentence. A value cannot leave that directive's variables. */
  bound?: boolean;
}

const INHERITED = /^(translate|i18n:(context|domain|ignore))$/;
/** A value may be markup, so it is written as it is, whatever width, precision and conversion follow its name. */
const PLACEHOLDER = /(%\([^%()]+\)[-+ #.\d]*[hlL]?[diuoxXeEfFgGcsra])/;

/** One spelling for each marker. */
export const markerName = (name: string): string =>
  name.replace(/^data-i18n-/, 'i18n:').replace('i18n:ctxt', 'i18n:context');

/** `undefined` for an attribute with an expression in it, which is no message. */
export const textOf = ({ parts }: AttributeNode): string | undefined =>
  parts.every((part) => part.kind === 'text') ? parts.map(({ text }) => text).join('') : undefined;

/** An element's attributes. `<i18n:msg params="…">` has the one attribute `i18n:msg="…"`. */
export function markedAttributes({ name, attributes, pos }: ElementNode): AttributeNode[] {
  if (!name.startsWith('i18n:')) return attributes;
  const partsOf = (wanted: RegExp): AttributeNode['parts'] =>
    attributes.find((each) => wanted.test(each.name))?.parts ?? [];
  const own = partsOf(/^(numeral|name)$/);
  const semicolon = name === 'i18n:choose' ? [{ kind: 'text', text: ';', pos } as const] : [];
  return [{ name, parts: [...own, ...semicolon, ...partsOf(/^params$/)], pos }];
}

const markerOf = (node: ElementNode, kind: string): AttributeNode | undefined =>
  markedAttributes(node).find(({ name }) => markerName(name) === `i18n:${kind}`);

const namesIn = (list: string | undefined): string[] => list?.match(/[^\s,]+/g) ?? [];

/** `i18n:choose="expression; name, name"`. */
export function pluralOf(node: ElementNode): { count: Expression; names: string[] } | undefined {
  const marker = markerOf(node, 'choose');
  if (!marker) return undefined;
  const [first] = marker.parts;
  const texts = marker.parts.map((part) => (part.kind === 'text' ? part.text : ''));
  const [code, list] = texts.join('').split(';');
  if (first?.kind === 'value') return { count: first.value, names: namesIn(list) };
  if (!code.trim())
    fail('invalid-plural', 'i18n:choose needs its number, as in i18n:choose="len(items)".', node.pos);
  return { count: parseExpression({ text: code, at: () => marker.pos }), names: namesIn(list) };
}

/** The place of an element's content. */
export function placeIn(node: ElementNode, outer: MessagePlace): MessagePlace {
  const own = markedAttributes(node)
    .map((each) => [markerName(each.name), textOf(each) ?? ''] as const)
    .filter(([name]) => INHERITED.test(name));
  const inherited = own.length ? new Map([...outer.inherited, ...own]) : outer.inherited;
  const plural = pluralOf(node);
  if (plural) {
    const count = { kind: 'value', value: plural.count, pos: node.pos } as const;
    return { inherited, plural: { names: plural.names, values: new Map(), count } };
  }
  if (outer.plural && (markerOf(node, 'singular') ?? markerOf(node, 'plural')))
    return { inherited, sentence: { ...outer.plural, names: [...outer.plural.names] } };
  const message = markerOf(node, 'msg');
  if (message) return { inherited, sentence: { names: namesIn(textOf(message)), values: new Map() } };
  return { ...outer, inherited };
}

/** The next name of the marker or, past those, the last word of the expression. */
export function nameValue(node: NodeOf<'value'>, { names, values }: Sentence, isFree: boolean): string {
  const { value } = node;
  const key = value.kind === 'member' && value.key.kind === 'literal' ? value.key.value : undefined;
  const word =
    value.kind === 'name' ? value.name : /^[a-z_]\w*$/i.test(String(key ?? '')) ? String(key) : 'value';
  const given = names.shift();
  let name = given ?? word;
  const isTaken = (): boolean =>
    values.has(name) && !(isFree && spelling(values.get(name)) === spelling(node));
  for (let number = 2; !given && isTaken(); number++) name = word + number;
  values.set(name, isFree ? node : null);
  return name;
}

const spelling = (node: unknown): string =>
  JSON.stringify(node, (key, value) =>
    key === 'pos' ? undefined : typeof value === 'bigint' ? `${value}` : value,
  );

/** A translated text, with the sentence's values in the places of their names. */
export function withValues(text: string, pos: Position, sentence: Sentence | undefined): TemplateNode[] {
  const pieces = sentence ? text.split(PLACEHOLDER) : [text];
  return pieces.flatMap((piece, index): TemplateNode[] => {
    const name = index % 2 ? piece.slice(2, piece.indexOf(')')) : '';
    const value = sentence?.values.get(name) ?? (/^(count|num)$/.test(name) ? sentence?.count : undefined);
    return value ? [value] : piece ? [{ kind: 'text', text: piece, pos }] : [];
  });
}
