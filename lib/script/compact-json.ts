import { scriptLocator } from './tokens.ts';

/** A string, another scalar, or any one character. */
const TOKEN =
  /("[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*")|(true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)|([\w$]+)|[^ \t\n\r]/g;

const VALUE = ['string', 'scalar', '[', '{'];

/**
 * JSON without its white space. `JSON.parse` would round long numbers, reorder keys, refuse placeholders and
 * not always tell where a fault is. It throws a `SyntaxError` with the `line`, as terser does.
 */
export function compactJSON(json: string, placeholders: readonly string[]): string {
  const names = new Set(placeholders);
  const closers: string[] = [];
  let expected = VALUE;
  let isKey = false;
  let compact = '';

  function fail(what: string, offset: number): never {
    const { line } = scriptLocator(json)(offset);
    throw Object.assign(new SyntaxError(`Unexpected ${what} in JSON`), { line });
  }

  for (const { 0: text, 1: string, 2: scalar, 3: word, index } of json.matchAll(TOKEN)) {
    const kind = string || names.has(word) ? 'string' : scalar ? 'scalar' : word ? 'word' : text;
    if (!expected.includes(kind)) fail(text.slice(0, 40), index);
    compact += text;
    if (kind === '[' || kind === '{') closers.push(kind === '[' ? ']' : '}');
    if (kind === ']' || kind === '}') closers.pop();
    const closer = closers.slice(-1);
    const startsMember = kind === '[' || kind === '{' || kind === ',';

    if (startsMember)
      expected = [...(closer[0] === '}' ? ['string'] : VALUE), ...(kind === ',' ? [] : closer)];
    else if (kind === ':') expected = VALUE;
    else if (kind === 'string' && isKey) expected = [':'];
    else expected = closer.length ? [',', ...closer] : [];
    isKey = startsMember && closer[0] === '}';
  }
  if (compact && expected.length) fail('end', json.length);
  return compact;
}
