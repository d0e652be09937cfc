// Events may come from any function, so all that writes them or builds from them reads them through here.
import { getAttribute } from '#platform';
import { TreeloomError } from '../dom/errors.ts';
import { impliedNamespace, isVoid, qualifiedName, type PrefixedTag } from '../dom/html-syntax.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { HTML_NS, isElement, isNode, unshadowed, valueIn, type Attribute } from '../dom/tree.ts';
import { prefixOf } from '../path/names.ts';
import type { StartEvent, StreamEvent } from './events.ts';

/** An element whose start has been read. */
export interface OpenTag extends PrefixedTag {
  attributes: Attribute[];
  parentNode?: Enclosure;
}

/** What an element stands in. */
type Enclosure = OpenTag | Node;

/** Takes a checked event, with the element that it opens, closes or stands in. */
export type Consumer = (event: StreamEvent, tag: OpenTag) => void;

// As wide as what HTML's parser gives, since pages have names like `@click`.
const ELEMENT_NAME = /^[a-z_:\xc0-\uffff][^\0\t\n\f\r />]*$/i;
const ATTRIBUTE_NAME = /^=?[^\0\t\n\f\r />=]+$|^=$/;

function refuse(problem: string, event?: StreamEvent): never {
  throw new TreeloomError('invalid-event', problem, event?.pos ?? {});
}

export function checkName(name: string, event?: StreamEvent): string {
  if (typeof name === 'string' && ELEMENT_NAME.test(name)) return name;
  const message = `"${name}" is not a valid element name. Use letters, digits and "-".`;
  throw new TreeloomError('invalid-name', message, event?.pos ?? {});
}

export function checkEvents(events: Iterable<StreamEvent>): Iterable<StreamEvent> {
  return events?.[Symbol.iterator]
    ? events
    : refuse('Expected events. Does a filter neither return nor yield them?');
}

/** The value of the nearest `xmlns` attribute with this name. */
export function declared(name: string, scope?: Enclosure | null): string | undefined {
  for (; scope; scope = scope.parentNode) {
    const value = isNode(scope)
      ? isElement((scope = unshadowed(scope))) && getAttribute(scope, name)
      : valueIn(scope.attributes, name);
    if (typeof value === 'string') return value;
  }
  return undefined;
}

function attributesIn(event: StartEvent): Attribute[] {
  const attrs: Record<string, unknown> = event.attrs ?? {};
  if (Symbol.iterator in Object(attrs) && (attrs.length ?? attrs.size))
    refuse('Give attrs as a plain object, like { id: "a" }.', event);
  const attributes: Attribute[] = [];
  for (const key of Object.keys(attrs)) {
    const value = attrs[key];
    if (!ATTRIBUTE_NAME.test(key)) refuse(`"${key}" is not a valid attribute name.`, event);
    if (value != null && value !== false) attributes.push([key, value === true ? '' : String(value)]);
  }
  return attributes;
}

/** The element that a start event opens. */
function openTag(event: StartEvent, parentNode?: Enclosure): OpenTag {
  const name = checkName(event.name, event);
  const attributes = attributesIn(event);
  const parent = parentNode as PrefixedTag | undefined;
  const prefix = prefixOf(name);
  let namespaceURI = event.namespace;
  let bound;
  if (namespaceURI === undefined || namespaceURI === HTML_NS) {
    const key = prefix ? `xmlns:${prefix}` : 'xmlns';
    bound = valueIn(attributes, key) ?? (prefix || parent?.prefix ? declared(key, parentNode) : undefined);
    namespaceURI ??= bound ?? (prefix ? HTML_NS : parent?.prefix ? null : impliedNamespace(name, parent));
  }
  // HTML keeps a name like `o:p` whole.
  return prefix && (namespaceURI !== HTML_NS || bound === HTML_NS)
    ? { localName: name.slice(prefix.length + 1), prefix, namespaceURI, attributes, parentNode }
    : { localName: name, prefix: '', namespaceURI: namespaceURI || null, attributes, parentNode };
}

/** Checks events one by one, and hands them on. `context` is the node that they will stand in. */
export class EventReader {
  readonly #open: OpenTag[] = [];
  readonly #consume: Consumer;
  readonly #context?: Node;

  constructor(consume: Consumer, context?: Node) {
    this.#consume = consume;
    this.#context = context && unshadowed(context);
  }

  read(event: StreamEvent): void {
    let tag = this.#open.at(-1)!;
    switch (event?.kind) {
      case 'start':
        tag = openTag(event, tag ?? this.#context);
        checkDepth(this.#open.push(tag), 2 * MAX_DEPTH, event.pos);
        break;
      case 'end':
        if (!tag || qualifiedName(tag) !== event.name) {
          const when = tag ? `before that of "${qualifiedName(tag)}"` : 'with no start';
          refuse(`The end of "${event.name}" comes ${when}.`, event);
        }
        this.#open.pop();
        break;
      case 'text':
      case 'comment':
      case 'cdata':
      case 'instruction':
        if (typeof event.text !== 'string') event = { ...event, text: String(event.text ?? '') };
        break;
      case 'doctype':
        break;
      default:
        refuse(
          `Expected an event, like { kind: 'text', text }, not one of kind "${(event as StreamEvent)?.kind}".`,
        );
    }
    this.#consume(event, tag);
  }

  /** Closes what is left open. */
  finish(): void {
    for (const tag of this.#open.reverse()) {
      // All that followed it would be lost.
      if (isVoid(tag)) refuse(`"${tag.localName}" needs an end event too.`);
      this.#consume({ kind: 'end', name: qualifiedName(tag) }, tag);
    }
  }
}

export function readAll(events: Iterable<StreamEvent>, consume: Consumer, context?: Node): void {
  const reader = new EventReader(consume, context);
  for (const event of checkEvents(events)) reader.read(event);
  reader.finish();
}
