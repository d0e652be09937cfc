import type { Method } from '../../dom/serialize.ts';
import { buildFragment } from '../../stream/build.ts';
import type { StreamEvent } from '../../stream/events.ts';
import { Stream, treeOrigin, type RenderStreamOptions, type StreamFilter } from '../../stream/stream.ts';
import type { Translator } from '../engine/types.ts';
import { isTranslator } from './editions.ts';

type Generate = (translators: Translator[]) => Iterable<StreamEvent>;

/** Like `pipe`, but a tree that is made of events always keeps their places in the template, for `trace` and errors. */
function pipeWithPlaces(stream: Stream, filters: StreamFilter[], method: Method): Stream {
  let hasTree = false;
  for (const filter of filters) {
    const [events, needsTree] = [stream, typeof filter !== 'function'];
    if (needsTree && !hasTree)
      stream = new Stream(
        treeOrigin(() => buildFragment(events, true)),
        { method },
      );
    stream = stream.pipe(filter);
    hasTree = needsTree;
  }
  return stream;
}

/** A template's output. A `Translator` in its pipe is handed to the template, and so never sees the data. */
export class GeneratedStream extends Stream {
  readonly #generate: Generate;
  readonly #method: Method;
  readonly #filters: StreamFilter[];
  readonly #piped: Stream;

  constructor(generate: Generate, method: Method, filters: StreamFilter[] = []) {
    const source = new Stream(() => generate(filters.filter(isTranslator)), { method });
    const piped = pipeWithPlaces(
      source,
      filters.filter((filter) => !isTranslator(filter)),
      method,
    );
    super(piped, { method });
    this.#generate = generate;
    this.#method = method;
    this.#filters = filters;
    this.#piped = piped;
  }

  override pipe(...filters: StreamFilter[]): Stream {
    return new GeneratedStream(this.#generate, this.#method, [...this.#filters, ...filters]);
  }

  // Each of these two has the types of the method that it overrides. The piped stream may have a tree at hand.
  override render(options?: RenderStreamOptions): never {
    return this.#piped.render(options as never) as never;
  }

  override toDOM(document?: Document): never {
    return this.#piped.toDOM(document) as never;
  }
}
