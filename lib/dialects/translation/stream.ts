import type { Method } from '../../dom/serialize.ts';
import type { StreamEvent } from '../../stream/events.ts';
import { Stream, type StreamFilter } from '../../stream/stream.ts';
import type { Translator } from '../engine/types.ts';
import { isTranslator } from './editions.ts';

type Generate = (translators: Translator[]) => Iterable<StreamEvent>;

/** A template's output. A `Translator` in its pipe is handed to the template, and so never sees the data. */
export class GeneratedStream extends Stream {
  readonly #generate: Generate;
  readonly #method: Method;
  readonly #filters: StreamFilter[];

  constructor(generate: Generate, method: Method, filters: StreamFilter[] = []) {
    const source = new Stream(() => generate(filters.filter(isTranslator)), { method });
    const piped = source.pipe(...filters.filter((filter) => !isTranslator(filter)));
    super(piped, { method });
    this.#generate = generate;
    this.#method = method;
    this.#filters = filters;
  }

  override pipe(...filters: StreamFilter[]): Stream {
    return new GeneratedStream(this.#generate, this.#method, [...this.#filters, ...filters]);
  }
}
