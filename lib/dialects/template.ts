// What the three kinds of template share.
import { TreeloomError, type Position } from '../dom/errors.ts';
import type { TreeFilter } from '../dom/tree.ts';
import type { RenderStreamOptions, Stream } from '../stream/stream.ts';
import { runnerOf, runNodes } from './engine/compile.ts';
import { runUnit } from './engine/definitions.ts';
import { UNIT, type Backend, type Context, type Render, type Translator, type Unit } from './engine/types.ts';
import type { Lookup } from './expression/scope.ts';
import { describe } from './expression/values.ts';
import { finished } from './output/clean-content.ts';
import { attempt, fail } from './source.ts';
import { editionOf, isTranslator } from './translation/editions.ts';
import type { Dialect, TemplateNode } from './tree.ts';
import type { Lexer } from './view/parse.ts';

/** The method by which a loader finds a template for another. */
export const FIND: unique symbol = /* @__PURE__ */ Symbol('find');

export interface Finder {
  [FIND](
    name: string,
    from: string,
    dialect: Dialect,
    options: DialectOptions,
    optional?: boolean,
  ): { [UNIT]: Unit } | undefined;
}

/** The options of markup, text and view templates. */
export interface DialectOptions {
  /** What errors call the template, and what the names of its includes are relative to. */
  name?: string;
  /** A `TemplateLoader`, for the templates that this one includes or extends. */
  loader?: Finder;
  /** What an unknown name gives: an error (`strict`, the default), nothing (`lenient`), or what a function returns. */
  lookup?: Lookup;
  /**
   * Whose result a spelling gives that both languages have, such as `-7 % 3`: Python's (`true`) or JavaScript's
   * (`false`). By default it is JavaScript's, with a warning where Python's would be another.
   */
  python?: boolean;
  /** Values and functions for every render. The data wins over them. */
  globals?: object;
  /** For text: the start and end of directives, then of comments. For views: the start and end of tags. */
  delimiters?: readonly string[];
  /** For views: statements of your own, by their first word. */
  lexers?: Record<string, Lexer>;
  /** For markup: tree filters, which run once on the template as it is written, and never see the data. */
  filters?: readonly TreeFilter[];
  /** For markup: how to read the source and write the output, where the source does not show it. */
  language?: 'html' | 'xml';
}

/** How one render of a markup, text or view template is written. */
export interface DialectRenderOptions extends RenderStreamOptions {
  /** Leaves out the doctype and the XML declaration. */
  fragment?: boolean;
}

/** Bytes if the options have an `encoding`, else a string. */
export type Rendered<Options> = Options extends { encoding: string }
  ? Uint8Array<ArrayBuffer>
  : Options extends { encoding?: undefined } | Omit<DialectRenderOptions, 'encoding'>
    ? string
    : never;

const namesOf = (given: object | undefined): object =>
  given instanceof Map ? Object.fromEntries(given) : given || {};

export const DEFAULT_NAME = 'template';
const ROOT = /* @__PURE__ */ Symbol('root');

export abstract class DialectTemplate {
  readonly [UNIT]: Unit;
  readonly #options: DialectOptions;
  readonly #strings: Backend<string>;

  constructor(
    dialect: Dialect,
    strings: Backend<string>,
    options: DialectOptions,
    parse: (name: string) => TemplateNode[],
  ) {
    const { name = DEFAULT_NAME, loader, lookup = 'strict', globals, python } = options;
    if (lookup !== 'strict' && lookup !== 'lenient' && typeof lookup !== 'function') {
      throw new TreeloomError(
        'invalid-option',
        `"lookup" is "strict", "lenient" or a function, not "${lookup}".`,
      );
    }
    if (python != null && typeof python !== 'boolean')
      throw new TreeloomError('invalid-option', '"python" is true or false.');
    if (globals && Object(globals) !== globals)
      throw new TreeloomError('invalid-option', '"globals" must be an object of names and values.');
    if (loader && !loader[FIND])
      throw new TreeloomError('invalid-option', '"loader" must be a TemplateLoader.');
    const load: Unit['load'] = (wanted, kind, optional) => {
      if (loader) return loader[FIND](wanted, name, kind, kind === dialect ? options : {}, optional)?.[UNIT];
      return optional
        ? undefined
        : fail('template-not-found', `Cannot find "${wanted}" without the option "loader".`);
    };
    const start = { file: name, line: 1, column: 1 };
    const translators = dialect === 'markup' ? (options.filters ?? []).filter(isTranslator) : [];
    const unit = { name, dialect, nodes: attempt(start, () => parse(name)), load, translators };
    // Compiling now reports mistakes now.
    attempt(start, () => runnerOf(unit.nodes, unit, strings));
    this[UNIT] = unit;
    this.#options = options;
    this.#strings = strings;
  }

  /** All of the output: a string, or bytes if an `encoding` is given. */
  abstract render<Options extends DialectRenderOptions = object>(
    data?: object,
    options?: Options,
  ): Rendered<Options>;

  /** The output as a stream, which renders anew each time that it is read. */
  abstract generate(data?: object): Stream;

  /** The place for errors that have no better one. */
  protected get start(): Position {
    return { file: this[UNIT].name, line: 1, column: 1 };
  }

  /** The outermost scope of a new render. */
  protected scopeFor(data: object | undefined, piped: Translator[] = []): Context {
    if (data != null && (typeof data !== 'object' || Array.isArray(data) || data instanceof Promise)) {
      fail(
        'invalid-data',
        `The data must be an object of names and values, not ${describe(data)}.`,
        this.start,
      );
    }
    const { globals, lookup = 'strict', python } = this.#options;
    const env: Render = {
      variables: new Map(),
      sources: [namesOf(data), namesOf(globals)],
      lookup,
      python: python ?? undefined,
      calls: 0,
      strings: this.#strings,
      loaded: new Map(),
      rules: [],
      translators: [...this[UNIT].translators, ...piped],
      site: undefined,
      rounds: 0,
      jump: undefined,
    };
    return { name: ROOT, value: undefined, outer: undefined, env };
  }

  protected toText(scope: Context): string {
    const run = (): string => runUnit(editionOf(this[UNIT], scope.env), this.#strings, scope, runNodes);
    return attempt(this.start, () => finished(this.#strings, run));
  }
}
