import { posix } from 'node:path';
import { getAttribute, setAttribute } from '#platform';
import { parseHTML } from '../dom/parse.ts';
import { writeChildren } from '../dom/write.ts';
import { decodePath } from '../files/url-path.ts';
import { Transformer } from '../filters/index.ts';
import { localeTag } from '../i18n/locale.ts';
import { mapSrcset } from '../integrations/srcset.ts';
import { linkLines } from './link-lines.ts';
import { keyOf } from './paths.ts';
import type { Page, Plan } from './plan.ts';
import type { Report } from './report.ts';
import { hrefFrom, siteUrlOf, urlOf, type Address, type Site } from './sites.ts';

const URL_ATTRIBUTES = ['href', 'src', 'poster', 'xlink:href'];
const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const ADDRESS = /[^\s"'`()<>?#=,;&]+/g;
const SOURCE_PREFIX = /^[{|](?:filename|static|attach)[}|]/i;

/** Leads links to the reader's language, and to the one copy of each static file. */
export class Links {
  readonly #plan: Plan;
  readonly #sites: Site[];
  readonly #report: Report;
  readonly #bySource = new Map<string, Page>();
  readonly #files: Map<Site, Map<string, Address>>;

  /** `files` holds the static files of each site, by the paths that its pages know them by. */
  constructor(plan: Plan, files: Map<Site, Map<string, Address>>, report: Report) {
    this.#plan = plan;
    this.#sites = [...plan.keys()];
    this.#files = files;
    this.#report = report;
    for (const page of [...plan.values()].flatMap(({ all }) => all)) {
      if (page.source) this.#bySource.set(page.source.name.normalize(), page);
    }
  }

  /** A page's content, with its links resolved for its site. Broken ones are reported. */
  contentOf(page: Page): string {
    const { source, site, writtenIn } = page;
    if (!source) return '';
    const tree = parseHTML(source.html, 'div');
    const broken = new Set<string>();
    rewriteLinks(tree, (url, element) => {
      const [written, rest] = splitUrl(url);
      if (!written || EXTERNAL.test(written)) return url;
      const wanted = localeTag(getAttribute(element, 'hreflang'));
      const reader = this.#sites.find(({ lang }) => lang === wanted) ?? site;
      const target = this.#fromContent(decodePath(written), page, reader);
      if (!target) broken.add(url);
      return target ? hrefFrom(site, target) + rest : url;
    });

    const linesOf = linkLines(broken.size ? source.body : '');
    for (const url of broken) {
      const message = `The link "${decodePath(url)}" leads to no page or file. Check its path.`;
      const lines = linesOf(url);
      for (const line of lines.length ? lines : [undefined]) {
        this.#report.warn('broken-link', message, { file: source.file, line });
      }
    }
    const html = writeChildren(tree);
    return writtenIn === site ? html : `<div lang="${writtenIn.lang}" dir="${writtenIn.dir}">${html}</div>`;
  }

  /** Mends the links that a theme wrote. With `ownsPaths`, one like `/help/` means the reader's language. */
  mendTheme(document: Document, site: Site, ownsPaths: boolean): void {
    const root = `${siteUrlOf(site)}/`;
    rewriteLinks(document, (url, element) => {
      const [written, rest] = splitUrl(url);
      const local = written.startsWith(root) ? written.slice(root.length) : undefined;
      // Pelican's themes put the site's address before each other, and ours are whole already.
      if (local && (/^https?:\/\//.test(local) || local[0] === '/')) return local + rest;
      if (!written || (local === undefined && EXTERNAL.test(written))) return url;

      const path = decodePath(local ?? written).replace(/^\//, '');
      // A template that opens as a mock-up names its files from where it lies.
      const file = this.#file(path.replace(/^(\.\.?\/)?static\//, 'theme/'), site) ?? this.#file(path, site);
      if (file) return hrefFrom(site, file) + rest;
      if (element.hasAttribute('hreflang')) return url;

      if (local === undefined && !(ownsPaths && written[0] === '/')) return url;
      const { byPath } = this.#plan.get(site)!;
      if (written.startsWith(site.base) && byPath.has(keyOf(decodePath(written.slice(site.base.length)))))
        return url;
      const page = this.#page(path, site, site);
      if (!page) return url;
      if (local === undefined) return hrefFrom(site, page) + rest;
      return page.site === site && keyOf(page.path) === keyOf(path) ? url : urlOf(page) + rest;
    });
    if (site !== this.#sites[0]) this.#mendFiles(document, site);
  }

  /** A theme also names files under `SITEURL` in metadata, styles and scripts. A sub-site has no copy of them. */
  #mendFiles(document: Document, site: Site): void {
    const root = `${siteUrlOf(site)}/`;
    const mend = (text: string): string =>
      text.replace(ADDRESS, (url) => {
        const file = url.startsWith(root) && this.#file(decodePath(url.slice(root.length)), site);
        return file ? urlOf(file) : url;
      });
    for (const element of document.querySelectorAll('*')) {
      for (const { name, value } of element.attributes) {
        if (value.includes(root)) setAttribute(element, name, mend(value));
      }
      const code = /^(script|style)$/.test(element.localName) ? element.textContent! : '';
      if (code.includes(root)) element.textContent = mend(code);
    }
  }

  #fromContent(link: string, page: Page, reader: Site): Address | undefined {
    const path = link.replace(SOURCE_PREFIX, '');
    if (path === '{index}') return this.#plan.get(reader)!.home;
    const from = (folder: string): string => posix.join(path[0] === '/' ? '.' : folder, path);
    const besideSource = from(posix.dirname(page.source!.name));
    const named = this.#bySource.get(besideSource.normalize());
    const direct = (named && inLanguage(named, reader)) ?? this.#file(besideSource, reader);
    if (direct || path !== link) return direct;

    const besideOutput = from(page.path.replace(/[^/]*$/, ''));
    const candidates = [besideOutput, besideSource, from(page.source!.group)];
    const { base } = this.#sites[0];
    if (path.startsWith(decodePath(base))) candidates.push(path.slice(decodePath(base).length));
    for (const candidate of candidates) {
      const target = this.#page(candidate, reader, page.writtenIn) ?? this.#file(candidate, reader);
      if (target) return target;
    }
    // A link that spells out a sub-site's folder means that language.
    for (const [site, { byPath }] of this.#plan) {
      const inside = candidates.map((each) => `${keyOf(each)}/`).find((each) => each.startsWith(site.folder));
      const target = inside && byPath.get(keyOf(inside.slice(site.folder.length, -1)));
      if (target) return target;
    }
    return undefined;
  }

  /** The page at a path, which means first of all what it does in the writer's language. */
  #page(path: string, reader: Site, writer: Site): Page | undefined {
    for (const site of [writer, ...this.#sites]) {
      const page = this.#plan.get(site)!.byPath.get(keyOf(path));
      if (page) return inLanguage(page, reader);
    }
    return undefined;
  }

  #file(path: string, site: Site): Address | undefined {
    return this.#files.get(site)!.get(path.normalize());
  }
}

/** Where the reader's site has removed a page, the link goes to its original. */
function inLanguage(page: Page, reader: Site): Page {
  return page.versions.get(reader) ?? page.versions.get(page.writtenIn)!;
}

/** The path, and the query and fragment. */
function splitUrl(url: string): [string, string] {
  const [, path, rest] = /^([^?#]*)([^]*)$/.exec(url.trim())!;
  return [path, rest];
}

function rewriteLinks(tree: Node, rewrite: (url: string, element: Element) => string): void {
  const change = (element: Element, name: string, to: (value: string) => string): void => {
    const value = getAttribute(element, name);
    if (value) setAttribute(element, name, to(value));
  };
  new Transformer('descendant-or-self::*[@*]')
    .each((node) => {
      const element = node as Element;
      const one = (url: string): string => rewrite(url, element);
      for (const name of URL_ATTRIBUTES) change(element, name, one);
      if (element.localName === 'object') change(element, 'data', one);
      change(element, 'srcset', (list) => mapSrcset(list, one));
    })
    .run(tree);
}
