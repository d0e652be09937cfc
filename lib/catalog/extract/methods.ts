import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CatalogError, type Position } from '../../dom/errors.ts';
import { suggest } from '../../dom/suggest.ts';
import type { Extractor } from './extractor.ts';

/** Each is loaded when a file needs it, since their parsers take longer to load than most runs take. */
const BUILT_IN: Record<string, () => Promise<{ extract: Extractor }>> = {
  annotated: () => import('./methods/annotated.ts'),
  django: () => import('./methods/django.ts'),
  genshi: () => import('./methods/genshi.ts'),
  html: () => import('./methods/html.ts'),
  javascript: () => import('./methods/javascript.ts'),
  jinja2: () => import('./methods/jinja2.ts'),
  liquid: () => import('./methods/liquid.ts'),
  nunjucks: async () => ({ extract: (await import('./methods/jinja2.ts')).extractNunjucks }),
  python: () => import('./methods/python.ts'),
  svelte: () => import('./methods/svelte.ts'),
  text: () => import('./methods/text.ts'),
  view: () => import('./methods/view.ts'),
  vue: () => import('./methods/vue.ts'),
};

/** Other names that mapping files have for them, Python's included. */
const ALIASES = /* @__PURE__ */ new Map([
  ['typescript', 'javascript'],
  ['jinja', 'jinja2'],
  ['tdi', 'annotated'],
  ['markup', 'genshi'],
  ['kid', 'genshi'],
  ['web2py', 'view'],
  ['babel.messages.extract:extract_javascript', 'javascript'],
  ['babel.messages.extract:extract_python', 'python'],
  ['babeldjango.extract:extract_django', 'django'],
  ['django_babel.extract:extract_django', 'django'],
  ['genshi.filters.i18n:extract', 'genshi'],
  ['jinja2.ext:babel_extract', 'jinja2'],
]);

const EXTENSIONS: Record<string, RegExp> = {
  html: /^\.html?$/,
  javascript: /^\.([cm]?[jt]s|[jt]sx)$/,
  jinja2: /^\.(j2|jinja2?)$/,
  genshi: /^\.(genshi|kid)$/,
  liquid: /^\.liquid$/,
  nunjucks: /^\.(njk|nunjucks)$/,
  python: /^\.py$/,
  svelte: /^\.svelte$/,
  vue: /^\.vue$/,
};

export function methodByExtension(path: string): string | undefined {
  const extension = extname(path).toLowerCase();
  return Object.keys(EXTENSIONS).find((method) => EXTENSIONS[method].test(extension));
}

/** A method of the user's: a function, or a reference to one and the folder that this is relative to. */
export interface OwnMethod {
  target: Extractor | string;
  base: string;
  position?: Position;
}

/** The extraction methods of one run. */
export class Methods {
  readonly #own: Map<string, OwnMethod>;
  readonly #loaded = new Map<string, Promise<Extractor>>();

  constructor(own: Map<string, OwnMethod>) {
    this.#own = own;
  }

  /** The one name of a method that may be written in several ways. */
  resolve(name: string, position?: Position): string {
    const target = this.#own.get(name)?.target ?? name.toLowerCase();
    const builtIn = typeof target === 'string' ? (ALIASES.get(target) ?? target) : '';
    if (builtIn === 'ignore' || Object.hasOwn(BUILT_IN, builtIn)) return builtIn;
    if (this.#own.has(name)) return name;
    const hint = suggest(name, [...Object.keys(BUILT_IN), 'ignore', ...this.#own.keys()]);
    throw new CatalogError('unknown-method', `There is no extraction method "${name}".${hint}`, position);
  }

  load(name: string): Promise<Extractor> {
    if (!this.#loaded.has(name)) {
      const own = this.#own.get(name);
      const isAlias = typeof own?.target === 'string' && (ALIASES.get(own.target) ?? own.target) === name;
      this.#loaded.set(
        name,
        own && !isAlias ? loadOwn(own) : BUILT_IN[name]().then(({ extract }) => extract),
      );
    }
    return this.#loaded.get(name)!;
  }
}

async function loadOwn({ target, base, position }: OwnMethod): Promise<Extractor> {
  if (typeof target === 'function') return target;
  const [, specifier, name] = /^(.*?)(?::([\w$]+))?$/s.exec(String(target))!;
  try {
    const module = await import(/* @vite-ignore */ locate(specifier, base));
    const extractor = name ? (module[name] ?? module.default?.[name]) : (module.default ?? module.extract);
    if (typeof extractor === 'function') return extractor;
    throw new Error(`it exports no function as "${name ?? 'default'}"`);
  } catch (cause) {
    const reason = String((cause as Error).message).split('\n')[0];
    const message = `Cannot load the extractor "${target}": ${reason}. Name a JavaScript module, as in ./extract.js:extract.`;
    throw new CatalogError('invalid-extractor', message, position, { cause });
  }
}

/** A file or a package, as the project sees it. A package that only `import` can find is left to that. */
function locate(specifier: string, base: string): string {
  const { resolve } = createRequire(join(base, 'package.json'));
  for (const candidate of [specifier, `./${specifier}`]) {
    try {
      return pathToFileURL(resolve(candidate)).href;
    } catch {
      // The import reports it.
    }
  }
  return specifier.startsWith('.') ? pathToFileURL(join(base, specifier)).href : specifier;
}
