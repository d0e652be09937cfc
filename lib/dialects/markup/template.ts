import { decode, decodeStrictly, MARKUP_ENCODING, type Source } from '../../dom/decode.ts';
import { TreeloomError } from '../../dom/errors.ts';
import { isTrusted, type TrustedContent } from '../../dom/markup.ts';
import { isNode } from '../../dom/tree.ts';
import { charsetFor } from '../../stream/charset.ts';
import { isDeclaration, type StreamEvent } from '../../stream/events.ts';
import { HTML, XML } from '../../stream/sources.ts';
import { checkOutput, Stream, type StreamFilter } from '../../stream/stream.ts';
import { MESSAGE_TREE } from '../../template/keys.ts';
import { decodeTemplate } from '../decode.ts';
import { runNodes } from '../engine/compile.ts';
import { runUnit } from '../engine/definitions.ts';
import { declare, NESTED, outlineOf } from '../engine/includes.ts';
import { applyRules } from '../engine/match.ts';
import { UNIT, type Context, type Translator } from '../engine/types.ts';
import { bind } from '../expression/scope.ts';
import { isIterable } from '../expression/values.ts';
import { EVENTS } from '../output/events.ts';
import { itemsIn, type Lazy } from '../output/lazy.ts';
import { HTML_STRINGS } from '../output/strings.ts';
import { attemptEach } from '../source.ts';
import {
  DEFAULT_NAME,
  DialectTemplate,
  type DialectOptions,
  type DialectRenderOptions,
  type Rendered,
} from '../template.ts';
import { editionOf, isTranslator } from '../translation/editions.ts';
import { Mirror } from '../translation/mirror.ts';
import { GeneratedStream } from '../translation/stream.ts';
import { languageOf, loadMarkup, type Language } from './load.ts';
import { writeChunks, type Writable } from './writable.ts';

/** An HTML or XML template in the syntax of Genshi and Kid: `${…}`, and directives with the prefix `t:` or `py:`. */
export class MarkupTemplate extends DialectTemplate implements Iterable<StreamEvent> {
  readonly #language: Language;

  constructor(source: Source, options: DialectOptions = {}) {
    const text = decode(source, MARKUP_ENCODING);
    const { name = DEFAULT_NAME, language = languageOf(text, name), filters = [] } = options;
    if (language !== 'html' && language !== 'xml') {
      throw new TreeloomError('invalid-option', `"language" is "html" or "xml", not "${language}".`);
    }
    if (!Array.isArray(filters) || filters.some((filter) => typeof filter?.run !== 'function')) {
      throw new TreeloomError('invalid-filter', '"filters" is a list of objects with run(node).');
    }
    // What an XML template includes is XML too, even a part that does not show it.
    const inherited = language === 'xml' ? { ...options, language } : options;
    super('markup', HTML_STRINGS, inherited, () =>
      loadMarkup(
        language === 'xml' ? decodeStrictly(source, name, MARKUP_ENCODING) : decodeTemplate(source, name),
        name,
        language,
        filters.filter((filter) => !isTranslator(filter)),
      ),
    );
    this.#language = language;
  }

  render<Options extends DialectRenderOptions = object>(data?: object, options?: Options): Rendered<Options> {
    const {
      method = this.#language,
      encoding,
      doctype,
      stripWhitespace,
    } = checkOutput(options, this.#language);
    const scope = this.#scope(data, options);
    // Only match rules and the serializer's options need events.
    const isPlain = method === 'html' && /^utf/i.test(encoding ?? 'utf-8') && !doctype && !stripWhitespace;
    if (isPlain && !this.#mayHaveRules(scope)) {
      const html = this.toText(scope);
      return (encoding == null ? html : charsetFor(encoding).encode(html)) as Rendered<Options>;
    }
    return this.#stream(() => scope, options).render(withoutProlog(options)) as Rendered<Options>;
  }

  generate(data?: object): Stream {
    return new GeneratedStream((piped) => this.#events(this.#scope(data, undefined, piped)), this.#language);
  }

  /** The output in chunks, each made when it is asked for. */
  serialize<Options extends DialectRenderOptions = object>(
    data?: object,
    options?: Options,
  ): Generator<Rendered<Options>> {
    const stream = this.#stream(() => this.#scope(data, options), options);
    return stream.serialize(withoutProlog(options)) as Generator<Rendered<Options>>;
  }

  /** Writes the output to a Node or web stream as fast as that takes it, and leaves the stream open. */
  write(target: Writable, data?: object, options?: DialectRenderOptions): Promise<void> {
    return writeChunks(target, this.serialize(data, options));
  }

  /** The events of the output, one by one. */
  *pull(data?: object): Generator<StreamEvent> {
    yield* this.generate(data);
  }

  /** The events of the output, with the `globals` for data. */
  [Symbol.iterator](): Generator<StreamEvent> {
    return this.pull();
  }

  /** Another document after the filters and then this template's match rules. Without one, the template's output. */
  transform(
    source?: Source | Node | TrustedContent | Iterable<StreamEvent> | null,
    filters: StreamFilter[] = [],
    data?: object,
  ): Stream {
    if (!isIterable(filters))
      throw new TreeloomError(
        'invalid-filter',
        'transform() takes a source, a list of filters, and then the data.',
      );
    if (source == null) return this.generate(data).pipe(...filters);
    const [given, method] = this.#read(source);
    const filtered = given.pipe(...filters);
    const events = (): Iterable<StreamEvent> => {
      const scope = this.#scope(data);
      declare(editionOf(this[UNIT], scope.env), scope, runNodes);
      return applyRules(filtered, scope);
    };
    return new Stream(() => attemptEach(this.start, events), { method });
  }

  [MESSAGE_TREE](): Node {
    return new Mirror(this[UNIT].nodes).root;
  }

  #read(source: Source | Node | TrustedContent | Iterable<StreamEvent>): [Stream, Language] {
    if (source instanceof Stream) return [source, this.#language];
    if (isNode(source) || isTrusted(source)) return [HTML(source), this.#language];
    if (typeof source === 'object' && isIterable(source) && !ArrayBuffer.isView(source)) {
      return [new Stream([...(source as Iterable<StreamEvent>)]), this.#language];
    }
    const text = decode(source as Source, MARKUP_ENCODING);
    return this.#language === 'xml' || languageOf(text, '') === 'xml'
      ? [XML(decodeStrictly(source as Source, undefined, MARKUP_ENCODING)), 'xml']
      : [HTML(text), 'html'];
  }

  #scope(data: object | undefined, options?: DialectRenderOptions, piped?: Translator[]): Context {
    return bind(this.scopeFor(data, piped), NESTED, options?.fragment);
  }

  #mayHaveRules({ env }: Context): boolean {
    return outlineOf(editionOf(this[UNIT], env), env).length > 0;
  }

  #events(scope: Context): Iterable<StreamEvent> {
    const run = (): Lazy<StreamEvent> => runUnit(editionOf(this[UNIT], scope.env), EVENTS, scope, runNodes);
    const events = itemsIn(run, this.start);
    return this.#mayHaveRules(scope) ? applyRules(events, scope) : events;
  }

  #stream(scopeOf: () => Context, options?: DialectRenderOptions): Stream {
    const { method = this.#language, encoding, fragment } = checkOutput(options, this.#language);
    const isDeclared = method === 'xml' && encoding != null && !fragment;
    const events = (): Iterable<StreamEvent> => this.#events(scopeOf());
    return new Stream(isDeclared ? () => withDeclaration(events()) : events, { method: this.#language });
  }
}

const withoutProlog = (options?: DialectRenderOptions): DialectRenderOptions | undefined =>
  options?.fragment ? { ...options, doctype: undefined } : options;

/** A reader of XML bytes learns their encoding from the declaration. */
function* withDeclaration(events: Iterable<StreamEvent>): Generator<StreamEvent> {
  let isFirst = true;
  for (const event of events) {
    if (isFirst && !isDeclaration(event))
      yield { kind: 'instruction', target: 'xml', text: 'version="1.0" encoding="utf-8"' };
    isFirst = false;
    yield event;
  }
}
