// A stream makes each chunk when its reader asks for it, and so in the reader's async context, not in its maker's.
import { Readable } from 'node:stream';

type Within = <Result>(call: () => Result) => Result;

/** The methods by which a stream, its reader or a generator is made to produce. */
const READS = ['next', 'return', 'read', 'cancel', 'pipeTo', 'pipeThrough'];
/** The methods that give a reader, or several streams. */
const OPENS = ['getReader', 'tee', 'values', Symbol.asyncIterator];

const bound = /* @__PURE__ */ new WeakSet<object>();

/** Gives back a handler's result. If it is a stream, a generator or a response, all its chunks are made `within`. */
export function keepContext<Result>(result: Result, within: Within, request?: object): Result {
  if (result instanceof Promise) return result.then((value) => keepContext(value, within, request)) as Result;
  // Hono keeps the response in its context, which may stand for the request, and which its `next` gives.
  const response = [result, request].map(Object).find(({ finalized }) => finalized === true)?.res ?? result;
  const source = isA(response, /^Response$/) || response instanceof Response ? response.body : result;
  if (source instanceof Readable || isA(source, /^ReadableStream$|Generator$/)) bind(source, within);
  return result;
}

const isA = (value: unknown, kind: RegExp): boolean => kind.test(Object(value)[Symbol.toStringTag] ?? '');

/** It changes this one object. A new response around a new stream would lose the old one's class, URL and length. */
function bind(source: Record<PropertyKey, unknown>, within: Within): void {
  if (bound.has(source)) return;
  bound.add(source);
  for (const name of [...READS, ...OPENS]) {
    const method = source[name];
    if (typeof method !== 'function') continue;
    const value = (...values: unknown[]): unknown => {
      const result = within(() => method.apply(source, values));
      if (OPENS.includes(name)) for (const each of [result].flat()) bind(each, within);
      return result;
    };
    Reflect.defineProperty(source, name, { value, configurable: true, writable: true });
  }
}
