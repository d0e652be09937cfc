import type { Method } from '../../dom/serialize.ts';
import { buildFragment } from '../../stream/build.ts';
import type { StreamEvent } from '../../stream/events.ts';
import { Stream, treeOrigin, type RenderStreamOptions, type StreamFilter } from '../../stream/stream.ts';
import type { Translator } from '../engine/types.ts';
import { isTranslator } from './editions.ts';

/** A template with its data. */
interface Generating {
  method: Method;
  events(translators: Translator[]): Iterable<StreamEvent>;
  /** The output of those events, if the template can write it without making them. */
  render(translators: Translator[], options?: RenderStreamOptions): string | Uint8Array | undefined;
}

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
  readonly #template: Generating;
  readonly #filters: StreamFilter[];
  readonly #piped: Stream;

  constructor(template: Generating, filters: StreamFilter[] = []) {
    const { method } = template;
    const source = new Stream(() => template.events(filters.filter(isTranslator)), { method });
    const piped = pipeWithPlaces(
      source,
      filters.filter((filter) => !isTranslator(filter)),
      method,
    );
    super(piped, { method });
    this.#template = template;
    this.#filters = filters;
    this.#piped = piped;
  }

  override pipe(...filters: StreamFilter[]): Stream {
    return new GeneratedStream(this.#template, [...this.#filters, ...filters]);
  }

  // Each of these two has the types of the method that it overrides. The piped stream may have a tree at hand.
  override render(options?: RenderStreamOptions): never {
    const filters = this.#filters;
    const direct = filters.every(isTranslator) ? this.#template.render(filters, options) : undefined;
    return (direct ?? this.#piped.render(options)) as never;
  }

  override toDOM(document?: Document): never {
    return this.#piped.toDOM(document) as never;
  }
}
