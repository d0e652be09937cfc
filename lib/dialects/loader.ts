import { decode, type Source } from '../dom/decode.ts';
import { TreeloomError } from '../dom/errors.ts';
import { escapeRegExp } from '../dom/scanning.ts';
import { suggest } from '../dom/suggest.ts';
import { MarkupTemplate } from './markup/template.ts';
import { fail } from './source.ts';
import { FIND, type DialectOptions, type Finder } from './template.ts';
import { TextTemplate } from './text/template.ts';
import type { Dialect } from './tree.ts';
import { ViewTemplate } from './view/template.ts';

type Read = (name: string) => Source | null | undefined;

/** The source of each template by its name. A function gives `undefined` for a name that it does not know. */
export type TemplateSources = Record<string, Source> | Map<string, Source> | Read;

/** The options of a loader, and those that it gives to each template. */
export interface LoaderOptions extends Omit<DialectOptions, 'name' | 'loader'> {
  /** The syntax of the templates. By default each one's name and source decide. */
  dialect?: Dialect;
  /** Asks for a source on each use, and parses it again if it is another string or object than before. */
  reload?: boolean;
}

interface Templates {
  markup: MarkupTemplate;
  text: TextTemplate;
  view: ViewTemplate;
}

interface Entry {
  source: Source;
  options: DialectOptions;
  template: Templates[Dialect];
}

const CLASSES = { markup: MarkupTemplate, text: TextTemplate, view: ViewTemplate };
const MAX_CACHED = 1000;

/** Only a name makes a text template, as that escapes nothing. */
function dialectOf(name: string, source: Source, delimiters?: readonly string[]): Dialect {
  if (/\.(te?xt|md|eml|ini|cfg|conf|toml|ya?ml|csv)$/i.test(name)) return 'text';
  const text = decode(source);
  const starts = ['{{', ...(delimiters?.length === 2 ? [String(delimiters[0])] : [])].map(escapeRegExp);
  const hasStatements = RegExp(`(${starts.join('|')})\\s*(=|(extend|include|block|pass)\\b)`).test(text);
  return hasStatements && !/[<\s](t|py|xi):[a-z]+[\s=>]/.test(text) ? 'view' : 'markup';
}

/** A name as a path from the root, or `undefined` if it leads out of the root. */
function normalize(name: string): string | undefined {
  const steps: string[] = [];
  for (const step of name.split(/[/\\]/)) {
    if (step === '..' && !steps.pop()) return undefined;
    if (!/^\.{0,2}$/.test(step)) steps.push(step);
  }
  return steps.join('/');
}

/** Finds templates by name, for you and for each other, and keeps them parsed. */
export class TemplateLoader implements Finder {
  readonly #sources: TemplateSources;
  readonly #options: LoaderOptions;
  readonly #cache = new Map<string, Entry>();

  /** Given another loader, it shares that one's sources and options. */
  constructor(sources: TemplateSources | TemplateLoader, options: LoaderOptions = {}) {
    if (Object(sources) !== sources || Array.isArray(sources)) {
      throw new TreeloomError(
        'invalid-argument',
        'Expected an object of sources, or a function. For folders, use fileLoader().',
      );
    }
    this.#sources = sources instanceof TemplateLoader ? sources.#sources : sources;
    this.#options = sources instanceof TemplateLoader ? { ...sources.#options, ...options } : options;
  }

  /** The template of this name. `relativeTo` is the name of another, beside which it is looked for first. */
  load<D extends Dialect = Dialect>(
    name: string,
    options: { dialect?: D; relativeTo?: string } = {},
  ): Templates[D] {
    const { dialect = this.#options.dialect, relativeTo = '' } = options ?? {};
    if (typeof relativeTo !== 'string')
      throw new TreeloomError('invalid-option', '"relativeTo" is the name of a template, as a string.');
    if (dialect !== undefined && !Object.hasOwn(CLASSES, dialect)) {
      throw new TreeloomError(
        'invalid-option',
        `There is no dialect "${dialect}".${suggest(String(dialect), Object.keys(CLASSES))}`,
      );
    }
    return this[FIND](String(name), relativeTo, dialect, {}) as Templates[D];
  }

  /** Forgets all parsed templates. */
  clear(): void {
    this.#cache.clear();
  }

  [FIND](
    name: string,
    from: string,
    dialect: Dialect | undefined,
    options: DialectOptions,
    optional?: boolean,
  ): Templates[Dialect] | undefined {
    const beside = /^[/\\]/.test(name) ? name : `${from.replace(/[^/\\]*$/, '')}${name}`;
    const paths = new Set([beside, ...(/^\.\.?[/\\]/.test(name) ? [] : [name])].map(normalize));
    for (const path of paths) {
      const template = path && this.#template(path, dialect, options);
      if (template) return template;
    }
    if (optional) return undefined;
    const sources = this.#sources;
    const names = sources instanceof Map ? [...sources.keys()] : Object.keys(sources);
    const hint = paths.has(undefined)
      ? ' The name leads out of the folder of templates.'
      : names.length
        ? suggest(name, names)
        : '';
    return fail('template-not-found', `There is no template "${name}".${hint}`);
  }

  #template(
    name: string,
    dialect: Dialect | undefined,
    inherited: DialectOptions,
  ): Templates[Dialect] | undefined {
    const own = this.#options;
    // The loader's delimiters are those of one syntax, which their number tells.
    const fitting = (kind?: Dialect): DialectOptions['delimiters'] =>
      own.delimiters?.length === (kind === 'text' ? 2 : 4) && kind !== own.dialect
        ? undefined
        : own.delimiters;
    const { delimiters, lexers = own.lexers, filters = own.filters, language = own.language } = inherited;
    const key = JSON.stringify([name, dialect, delimiters, language]);
    let entry = this.#cache.get(key);
    const source = entry && !own.reload ? entry.source : this.#read(name);
    this.#cache.delete(key);
    if (source == null) return undefined;
    if (source instanceof Promise)
      fail(
        'invalid-source',
        `The source of "${name}" is a promise. Fetch the sources first, and pass them as an object.`,
      );
    if (entry?.source !== source || entry.options.lexers !== lexers || entry.options.filters !== filters) {
      const kind = dialect ?? dialectOf(name, source, own.delimiters);
      const options = {
        ...own,
        delimiters: delimiters ?? fitting(kind),
        lexers,
        filters,
        language,
        name,
        loader: this,
      };
      entry = { source, options, template: new CLASSES[kind](source, options) };
    }
    // Unlike `boundedCache`, this replaces entries and holds no misses. The first is the one unused for longest.
    if (this.#cache.set(key, entry).size > MAX_CACHED) this.#cache.delete(this.#cache.keys().next().value!);
    return entry.template;
  }

  #read(name: string): Source | null | undefined {
    const sources = this.#sources;
    if (typeof sources === 'function') return sources(name);
    const named = (key: string): Source | undefined =>
      sources instanceof Map ? sources.get(key) : Object.hasOwn(sources, key) ? sources[key] : undefined;
    // A bundler's glob import gives names that start like this.
    return named(name) ?? named(`./${name}`) ?? named(`/${name}`);
  }
}
