import { forApp, importNode } from '#platform';
import { TreeloomError } from '../dom/errors.ts';
import { TO_HTML, type TrustedContent } from '../dom/markup.ts';
import type { Method, SerializeOptions } from '../dom/serialize.ts';
import { childrenOf, DOCTYPE, DOCUMENT, type TreeFilter } from '../dom/tree.ts';
import { select, type Path, type PathOptions } from '../path/index.ts';
import { buildFragment } from './build.ts';
import { charsetFor } from './charset.ts';
import type { EventFilter, StreamEvent } from './events.ts';
import { checkEvents } from './read.ts';
import { excerpt, places, prologs, walk } from './walk.ts';
import { writeChunks, writeEvents, writeTree, type Output } from './write.ts';
import { xmlRoots } from './xml-content.ts';

/** A tree filter, or a function from events to events. */
export type StreamFilter = TreeFilter | EventFilter;

/** How a stream is written, as text or as bytes. */
export interface RenderStreamOptions extends SerializeOptions {
  /** Gives bytes in this encoding. A character that it lacks is written as a reference. */
  encoding?: string;
}

export type Tree = Document | DocumentFragment;
type Bytes = Uint8Array<ArrayBuffer>;
type Encoded = SerializeOptions & { encoding: string };
type Unencoded = SerializeOptions & { encoding?: undefined };

/**
 * Makes a stream's content anew for each reader. It is `exposed` if a caller will see the events, which must then
 * have their positions and be the caller's own to change. Both cost time, and output needs neither.
 */
export class Origin {
  readonly events: (exposed: boolean) => Iterable<StreamEvent>;
  /** Where a tree is at hand without going through events. The reader may change it. */
  readonly tree?: (exposed: boolean) => Tree;

  constructor(events: Origin['events'], tree?: Origin['tree']) {
    this.events = events;
    this.tree = tree;
  }
}

export const treeOrigin = (tree: (exposed: boolean) => Tree): Origin =>
  new Origin((exposed) => walk(tree(exposed)), tree);

export function checkFilter(filter: StreamFilter): void {
  if (typeof filter !== 'function' && typeof filter?.run !== 'function') {
    throw new TreeloomError(
      'invalid-filter',
      'A filter is a function over events, or an object with run(node).',
    );
  }
}

/** Genshi takes the method in place of the options, where another than the usual one would be passed over. */
export function checkOutput<Options extends object>(
  options: Options | undefined,
  usual: Method = 'html',
): Partial<Options> {
  if (options && typeof options === 'string' && options !== usual)
    throw new TreeloomError(
      'invalid-option',
      `Give the options as an object, like { method: '${options}' }.`,
    );
  return typeof options === 'object' ? (options ?? {}) : {};
}

/** One match at a time, since matches inside matches repeat their events. */
function* excerpts(nodes: Node[]): Generator<StreamEvent> {
  for (const node of nodes) yield* excerpt(node);
}

/** The tree in the DOM that the app's own code works with, after a filter. */
function handOver(tree: Tree, filter?: TreeFilter): Tree {
  function change(given: Tree): void {
    if (prologs.has(tree)) prologs.set(given, prologs.get(tree)!);
    if (xmlRoots.has(tree)) xmlRoots.add(given);
    filter?.run(given);
  }
  return forApp(tree, change, places);
}

/** Markup as a sequence of events. A stream never changes, and does its work each time that it is read. */
export class Stream implements Iterable<StreamEvent>, TrustedContent {
  readonly #origin: Origin;
  readonly #method: Method;

  /** A generator can be read only once: pass its function instead. `method` is the default for output. */
  constructor(
    events: Iterable<StreamEvent> | (() => Iterable<StreamEvent>) | Origin,
    { method = 'html' }: { method?: Method } = {},
  ) {
    this.#origin =
      events instanceof Origin
        ? events
        : new Origin(() => (typeof events === 'function' ? events() : events));
    this.#method = method;
  }

  /** The events, which are the reader's own to change. */
  [Symbol.iterator](): Iterator<StreamEvent> {
    return checkEvents(this.#origin.events(true))[Symbol.iterator]();
  }

  /** A stream of these events passed through each filter in turn. */
  pipe(...filters: StreamFilter[]): Stream {
    return filters.reduce<Stream>((stream, filter) => stream.#through(filter), this);
  }

  /** The same as `pipe`. */
  filter(...filters: StreamFilter[]): Stream {
    return this.pipe(...filters);
  }

  /** A stream of the nodes that match, from each outermost element. An attribute gives its value as text. */
  select(path: Path, options?: PathOptions): Stream {
    return this.#from(new Origin((exposed) => excerpts(select(this.#tree(exposed), path, options))));
  }

  /** All of the output: a string, or bytes if an `encoding` is given. */
  render(options?: Unencoded): string;
  render(options: Encoded): Bytes;
  render(options?: RenderStreamOptions): string | Bytes;
  render(options?: RenderStreamOptions): string | Bytes {
    const output = this.#output(options);
    const tree = this.#origin.tree?.(false);
    const text = tree ? writeTree(tree, output) : writeEvents(this.#origin.events(false), output);
    return output.charset?.encode(text) ?? text;
  }

  /** The output in chunks, each as soon as it is known. */
  serialize(options?: Unencoded): Generator<string>;
  serialize(options: Encoded): Generator<Bytes>;
  serialize(options?: RenderStreamOptions): Generator<string | Bytes>;
  *serialize(options?: RenderStreamOptions): Generator<string | Bytes> {
    const output = this.#output(options);
    let rest = '';
    for (const chunk of writeChunks(this.#origin.events(false), output)) {
      // The two halves of a character may come in two events.
      const cut = /[\ud800-\udbff]/.test(chunk.at(-1)!) ? -1 : chunk.length;
      const whole = rest + chunk.slice(0, cut);
      rest = chunk.slice(cut);
      yield output.charset?.encode(whole) ?? whole;
    }
    if (rest) yield output.charset?.encode(rest) ?? rest;
  }

  /** New nodes: an inert tree, or a fragment that belongs to the given document. */
  toDOM(document: Document): DocumentFragment;
  toDOM(document?: Document): Tree;
  toDOM(document?: Document): Tree {
    if (!document) return handOver(this.#tree(false));
    if (document.nodeType !== DOCUMENT)
      throw new TreeloomError('invalid-node', 'toDOM() takes a document. Append its result to an element.');
    const fragment = document.createDocumentFragment();
    for (const node of childrenOf(this.#tree(false))) {
      if (node.nodeType !== DOCTYPE) fragment.appendChild(importNode(document, node, true));
    }
    return fragment;
  }

  /** The same as `render()`. */
  toString(): string {
    return this.render();
  }

  [TO_HTML](): string {
    return this.render({ method: 'html' });
  }

  #from(origin: Origin): Stream {
    return new Stream(origin, { method: this.#method });
  }

  #through(filter: StreamFilter): Stream {
    checkFilter(filter);
    if (typeof filter === 'function') return this.#from(new Origin(() => filter(this)));
    return this.#from(
      treeOrigin((exposed) => {
        const tree = this.#tree(exposed);
        // A test runner's DOM cannot hold all of XML.
        if (this.#method !== 'xml') return handOver(tree, filter);
        filter.run(tree);
        return tree;
      }),
    );
  }

  #tree(exposed: boolean): Tree {
    const tree = this.#origin.tree?.(exposed) ?? buildFragment(this.#origin.events(exposed), exposed);
    if (this.#method === 'xml') xmlRoots.add(tree);
    return tree;
  }

  #output(given: RenderStreamOptions = {}): Output {
    const { encoding, method = this.#method, ...options } = checkOutput(given, this.#method);
    return { ...options, method, charset: encoding == null ? undefined : charsetFor(encoding, method) };
  }
}
