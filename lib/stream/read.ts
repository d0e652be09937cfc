// Events may come from any function, so all that writes them or builds from them reads them through here.
import { getAttribute } from '#platform';
import { TreeloomError } from '../dom/errors.ts';
import { impliedNamespace, isVoid, qualifiedName, type PrefixedTag } from '../dom/html-syntax.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { HTML_NS, isElement, isNode, valueIn, type Attribute } from '../dom/tree.ts';
import type { StartEvent, StreamEvent } from './events.ts';

/** An element whose start has been read. */
export interface OpenTag extends PrefixedTag {
  attributes: Attribute[];
  parentNode?: Scope;
}

/** What an element stands in. */
export type Scope = OpenTag | Node;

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

/** The value of the nearest `xmlns` attribute with this name. */
export function declared(name: string, scope?: Scope | null): string | undefined {
  for (; scope; scope = scope.parentNode) {
    const value = isNode(scope)
      ? isElement(scope) && getAttribute(scope, name)
      : valueIn(scope.attributes, name);
    if (typeof value === 'string') return value;
  }
  return undefined;
}

/** The element that a start event opens. */
function openTag(event: StartEvent, parentNode?: Scope): OpenTag {
  const name = checkName(event.name, event);
  const attributes: Attribute[] = [];
  for (const [key, value] of Object.entries<unknown>(event.attrs ?? {})) {
    if (!ATTRIBUTE_NAME.test(key)) refuse(`"${key}" is not a valid attribute name.`, event);
    if (value != null && value !== false) attributes.push([key, value === true ? '' : String(value)]);
  }
  const parent = parentNode as PrefixedTag | undefined;
  const colon = name.indexOf(':');
  const prefix = colon > 0 ? name.slice(0, colon) : '';
  const key = prefix ? `xmlns:${prefix}` : 'xmlns';
  const bound =
    valueIn(attributes, key) ?? (prefix || parent?.prefix ? declared(key, parentNode) : undefined);
  let namespaceURI = event.namespace;
  if (namespaceURI === undefined) {
    namespaceURI = bound ?? (prefix ? HTML_NS : parent?.prefix ? null : impliedNamespace(name, parent));
  }
  // HTML keeps a name like `o:p` whole.
  return prefix && (namespaceURI !== HTML_NS || bound === HTML_NS)
    ? { localName: name.slice(colon + 1), prefix, namespaceURI, attributes, parentNode }
    : { localName: name, prefix: '', namespaceURI: namespaceURI || null, attributes, parentNode };
}

/** Checks each event, and pairs it with the element that it opens, closes or stands in. Closes what is left open. */
export function* read(events: Iterable<StreamEvent>, context?: Node): Generator<[StreamEvent, OpenTag]> {
  if (!events?.[Symbol.iterator]) refuse('Expected events. Does a filter neither return nor yield them?');
  const open: OpenTag[] = [];
  for (const event of events) {
    const tag = open.at(-1)!;
    switch (event?.kind) {
      case 'start':
        checkDepth(open.length, 2 * MAX_DEPTH, event.pos);
        open.push(openTag(event, tag ?? context));
        yield [event, open.at(-1)!];
        break;
      case 'end':
        if (!tag || qualifiedName(tag) !== event.name) {
          refuse(
            `The end of "${event.name}" comes ${tag ? `before that of "${qualifiedName(tag)}"` : 'with no start'}.`,
            event,
          );
        }
        yield [event, open.pop()!];
        break;
      case 'text':
      case 'comment':
      case 'cdata':
      case 'instruction':
        yield [typeof event.text === 'string' ? event : { ...event, text: String(event.text ?? '') }, tag];
        break;
      case 'doctype':
        yield [event, tag];
        break;
      default:
        refuse(
          `Expected an event, like { kind: 'text', text }, not one of kind "${(event as StreamEvent)?.kind}".`,
        );
    }
  }
  for (const tag of open.reverse()) {
    // All that followed it would be lost.
    if (isVoid(tag)) refuse(`"${tag.localName}" needs an end event too.`);
    yield [{ kind: 'end', name: qualifiedName(tag) }, tag];
  }
}
