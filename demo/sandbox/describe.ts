const MAX_DEPTH = 4;
const MAX_ITEMS = 100;
const ONE_LINE = 72;

/** A value as the console shows it: as near to its source code as is easy. */
export function describe(value: unknown, parents: object[] = []): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${value.name}()`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Element) return value.outerHTML;
  if (value instanceof Node) return `${value.nodeName} ${quote(value.textContent ?? '')}`;
  if (value instanceof Date) return `Date ${quote(value.toJSON() ?? 'invalid')}`;
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (parents.includes(value) || parents.length === MAX_DEPTH) return '…';

  const inner = (item: unknown): string => describe(item, [...parents, value]);
  if (Array.isArray(value)) return list('[', value, inner, ']');
  if (value instanceof Set) return list('Set [', [...value], inner, ']');
  if (value instanceof Map) return list('Map [', [...value], inner, ']');
  // Such as Markup or a URL, which know best how they read.
  const prototype = Object.getPrototypeOf(value);
  if (prototype && prototype.toString !== Object.prototype.toString) return quote(String(value));
  return list('{', Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`, '}');
}

function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function list<Item>(open: string, items: Item[], write: (item: Item) => string, close: string): string {
  const texts = items.slice(0, MAX_ITEMS).map(write);
  if (items.length > MAX_ITEMS) texts.push(`… ${items.length - MAX_ITEMS} more`);
  const line = texts.join(', ');
  if (line.length > ONE_LINE) return `${open}\n${texts.join(',\n').replaceAll(/^/gm, '  ')}\n${close}`;
  return open === '{' && line ? `{ ${line} }` : open + line + close;
}
