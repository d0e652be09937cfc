import { randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import { attributesOf, getAttribute, setAttribute } from '#platform';
import {
  isTokenFunction,
  isTokenString,
  isTokenURL,
  isTokenWhitespace,
  tokenize,
} from '@csstools/css-tokenizer';
import type { ResolvedConfig } from 'vite';
import { isElement, type TreeFilter } from '../../dom/tree.ts';
import { walkTree } from '../../dom/walk.ts';
import { decodePath } from '../../files/url-path.ts';
import { statOf } from '../../files/paths.ts';
import { mapSrcset } from '../srcset.ts';
import type { SourceFile } from './source.ts';

/** The attributes that name a file to show, after the list that Vite has for pages. */
const ASSET_ATTRIBUTES = new Map([
  ['audio', ['src']],
  ['embed', ['src']],
  ['image', ['href', 'xlink:href']],
  ['img', ['src', 'srcset']],
  ['input', ['src']],
  ['link', ['href', 'imagesrcset']],
  ['meta', ['content']],
  ['object', ['data']],
  ['source', ['src', 'srcset']],
  ['track', ['src']],
  ['use', ['href', 'xlink:href']],
  ['video', ['src', 'poster']],
]);
const ASSET_LINK = /\b(stylesheet|icon|preload|prefetch|manifest|image)\b/i;
const ASSET_META = /^(og:(image|audio|video)(:(secure_)?url)?|twitter:image|msapplication-\w+(image|logo))$/i;
const NOT_A_FILE = /^([a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i;

/** A filter that puts a token in place of each asset's URL. `link` then turns the tokens into imports. */
export class Assets implements TreeFilter {
  readonly #token = randomUUID();
  readonly #found: { specifier: string; raw: boolean }[] = [];
  readonly #file: SourceFile;
  readonly #config: Pick<ResolvedConfig, 'root' | 'publicDir'>;
  readonly #warn: (message: string) => void;

  constructor(
    file: SourceFile,
    config: Pick<ResolvedConfig, 'root' | 'publicDir'>,
    warn: (message: string) => void,
  ) {
    this.#file = file;
    this.#config = config;
    this.#warn = warn;
  }

  run(tree: Node): void {
    walkTree(tree, (node) => {
      if (!isElement(node)) return;
      if (getAttribute(node, 'vite-ignore') === null) this.#visit(node);
      else node.removeAttribute('vite-ignore');
    });
  }

  /** An expression for the template's source, and the imports that it needs. */
  link(html: string): { imports: string[]; source: string } {
    const pieces = html.split(this.#token).map((piece, index) => {
      if (index % 2 === 0) return JSON.stringify(piece);
      return this.#found[Number(piece)].raw ? `asset${piece}` : `Markup.escape(asset${piece})`;
    });
    return {
      imports: this.#found.map(
        ({ specifier }, index) => `import asset${index} from ${JSON.stringify(specifier)};`,
      ),
      source: pieces.join(' + '),
    };
  }

  #visit(element: Element): void {
    const tag = element.localName;
    for (const [name, value] of attributesOf(element)) {
      let changed = value;
      if (name === 'style') changed = this.#inCSS(value, false);
      else if (!namesAsset(element, name)) continue;
      else if (!name.endsWith('srcset')) changed = this.#url(value, /^(img|image)$/.test(tag)) ?? value;
      else changed = mapSrcset(value, (url) => this.#url(url, false) ?? url);
      if (changed !== value) setAttribute(element, name, changed);
    }
    if (tag === 'style') element.textContent = this.#inCSS(element.textContent, true);
  }

  #inCSS(css: string, raw: boolean): string {
    let inUrl = false;
    const pieces = tokenize({ css }).map((token) => {
      const isUrl = isTokenURL(token) || (inUrl && isTokenString(token));
      const url = isUrl && this.#url((token[4] as { value: string }).value, false, raw);
      if (!isTokenWhitespace(token)) inUrl = isTokenFunction(token) && /^(url|image-set)\($/i.test(token[1]);
      if (!url) return token[1];
      const quoted = `"${url.replace(/["\\\n<]/g, encodeURIComponent)}"`;
      return isTokenURL(token) ? `url(${quoted})` : quoted;
    });
    return pieces.join('');
  }

  /** What stands in for a URL, if it names a file of the project. Not every place can take a `data:` URL. */
  #url(written: string, mayInline: boolean, raw: boolean = false): string | undefined {
    const url = written.trim();
    if (NOT_A_FILE.test(url)) return undefined;
    const [, encoded, query, fragment] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(url)!;
    const path = decodePath(encoded);
    const { root, publicDir } = this.#config;
    const fromRoot = path.startsWith('/');
    const isPublic = fromRoot && publicDir && statOf(join(publicDir, path))?.isFile();
    if (!isPublic && !statOf(join(fromRoot ? root : dirname(this.#file.path), path))?.isFile()) {
      // A path from the root may well be a route of the server.
      const remedy = 'It stays as written. If that is right, add vite-ignore to the element.';
      if (!fromRoot) this.#warn(`${this.#file.name}: There is no file "${url}". ${remedy}`);
      return undefined;
    }
    const inlining = (mayInline && !fragment) || isPublic || /\.css$/i.test(path) ? '' : 'no-inline';
    const flags = [query, 'url', inlining].filter(Boolean).join('&');
    const specifier = `${/^\.{0,2}\//.test(path) ? '' : './'}${path}?${flags}`;
    return `${this.#token}${this.#found.push({ specifier, raw }) - 1}${this.#token}${fragment}`;
  }
}

function namesAsset(element: Element, attribute: string): boolean {
  const { localName } = element;
  const value = (name: string): string => getAttribute(element, name) ?? '';
  if (!ASSET_ATTRIBUTES.get(localName)?.includes(attribute)) return false;
  if (localName === 'meta') return ASSET_META.test(value('property') || value('name'));
  return localName !== 'link' || ASSET_LINK.test(value('rel'));
}
