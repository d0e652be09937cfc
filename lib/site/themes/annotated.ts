import { Markup } from '../../dom/markup.ts';
import { Translator, type Translations } from '../../i18n/index.ts';
import { Template, type TemplateNode } from '../../template/index.ts';
import { overlaysIn } from '../../template/annotations.ts';
import type { Entry, LanguageLink, Rendered, View } from './view.ts';

export interface TemplateFile {
  file: string;
  text: string;
}

type Method = (node: TemplateNode) => void;
type Item = Entry | LanguageLink;

/** Renders with an annotated template, which fills the places of a layout if it has pieces for them. */
export function annotatedRenderer(
  own: TemplateFile,
  layout: TemplateFile | undefined,
  translations: Translations,
): (view: View) => Rendered {
  const files = layout && overlaysIn(own.text).length ? [layout, own] : [own];
  const template = files
    .map(({ file, text }) => Template.from(text, { name: file, filters: [new Translator(translations)] }))
    .reduce((outer, inner) => outer.overlay(inner));
  const outline = template.outline();
  const hasButtons = /\b(languages|translations|(lang|extra)_siteurls)\b/.test(outline);
  const metaNames = [...outline.matchAll(/\bmeta_([\w$-]+)/g)].map(([, name]) => name);
  return (view) => ({ html: template.render(modelOf(view, metaNames)), hasButtons, ownsPaths: true });
}

function modelOf(view: View, metaNames: string[]): Record<string, Method> {
  const { site, page, home, homes } = view;
  // In a row, a name means that row's page; elsewhere, the page that is being written.
  const itemOf = (node: TemplateNode): Entry => (node.ctx?.item as Entry | undefined) ?? page;

  function markLanguage(node: TemplateNode, { lang, dir }: Item): void {
    if (lang === site.lang) return;
    node.setAttribute('lang', lang);
    node.setAttribute('dir', dir);
  }
  function link(node: TemplateNode, item: Item): void {
    node.setAttribute('href', item.href);
    if (item.url === page.url) node.setAttribute('aria-current', 'page');
    if ('name' in item) node.setAttribute('hreflang', item.lang);
    markLanguage(node, item);
    if (node.content !== null) node.content = 'name' in item ? item.name : item.title;
  }
  const list =
    (items: Item[]): Method =>
    (node) => {
      node.repeat((row, item) => void (row.hasAttribute('href') && link(row, item)), items);
    };
  const showIf =
    (shown: unknown): Method =>
    (node) =>
      void (shown || node.remove());
  const fill = (node: TemplateNode, value: unknown): void => {
    if (value === undefined || value === '') node.remove();
    else if (node.hasAttribute('content')) node.setAttribute('content', String(value));
    else node.content = Array.isArray(value) ? value.join(', ') : String(value);
  };
  const address =
    (href: string, lang: string | null): Method =>
    (node) => {
      if (!node.hasAttribute('href')) return fill(node, href);
      node.setAttribute('href', `${href}/`);
      node.setAttribute('hreflang', lang);
    };
  const [[mainCode, mainUrl]] = Object.entries(view.siteUrls);

  const methods: Record<string, Method> = {
    head_title: (node) => fill(node, page.title === site.name ? site.name : `${page.title} · ${site.name}`),
    site_name: (node) => fill(node, site.name),
    home: (node) => node.setAttribute('href', home.href),
    title(node) {
      node.content = itemOf(node).title;
      markLanguage(node, itemOf(node));
    },
    summary(node) {
      markLanguage(node, itemOf(node));
      fill(node, itemOf(node).summary);
    },
    date(node) {
      node.setAttribute('datetime', itemOf(node).iso_date);
      fill(node, itemOf(node).locale_date);
    },
    content: (node) =>
      void (node.content = new Markup(node.ctx ? (itemOf(node).content?.() ?? '') : view.content)),
    link: (node) => link(node, itemOf(node)),
    lang: (node) => fill(node, itemOf(node).lang),
    articles: list(view.articles),
    pages: list(view.pages),
    menu: list(view.menu),
    languages: list(view.languages),
    translations: list(view.translations),
    lang_siteurls: list(homes),
    extra_siteurls: list(homes.filter(({ current }) => !current)),
    main_lang: (node) => fill(node, mainCode),
    main_siteurl: address(mainUrl, homes[0].lang),
    relpath_to_site(node) {
      const to = node.getAttribute('hreflang') ?? (node.ctx ? itemOf(node).lang : homes[0].lang);
      const path = view.pathBetween(site.lang, to);
      const isLink = node.hasAttribute('href') && !/^https?:/.test(path);
      address(isLink ? home.href + path : path, to)(node);
    },
    has_articles: showIf(view.articles.length),
    has_pages: showIf(view.pages.length),
    has_menu: showIf(view.menu.length),
    has_languages: showIf(homes.length > 1),
    has_translations: showIf(view.translations.length),
    untranslated: showIf(page.lang !== site.lang),
  };
  for (const name of metaNames) {
    methods[`meta_${name}`] = (node) => {
      const holder = [itemOf(node).metadata, site.settings.variables].find(
        (each) => each && Object.hasOwn(each, name),
      );
      fill(node, holder?.[name]);
    };
  }
  return Object.fromEntries(Object.entries(methods).map(([name, method]) => [`render_${name}`, method]));
}
