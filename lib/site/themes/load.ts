import { join } from 'node:path';
import { decode } from '../../dom/decode.ts';
import { TreeloomError } from '../../dom/errors.ts';
import { readBytes } from '../../files/read.ts';
import { normalizeLocale, Translations } from '../../i18n/index.ts';
import { loadedLocales } from '../../i18n/shelf.ts';
import { isFolder } from '../../files/paths.ts';
import { loadTranslations } from '../../integrations/server/load-translations.ts';
import { filesIn } from '../content.ts';
import type { Report } from '../report.ts';
import type { Site } from '../sites.ts';
import { hasAnnotation, overlaysIn } from '../../template/annotations.ts';
import { annotatedRenderer, type TemplateFile } from './annotated.ts';
import { builtInMessages } from './built-in-messages.ts';
import { BUILT_IN, IN_JINJA_BASE, STYLESHEET } from './built-in.ts';
import { jinjaRenderer } from './jinja/render.ts';
import type { Kind, Rendered, View } from './view.ts';

/** A theme, in one site's language. */
export interface Theme {
  /** Its static files, by their paths in a site. */
  assets: Map<string, { file: string } | { text: string }>;
  render(view: View): Rendered;
}

/** The templates for each kind of page, the best first. Without any, the built-in theme's serves. */
const TEMPLATES: Record<Kind, string[]> = {
  index: ['index.html'],
  article: ['article.html', 'page.html'],
  page: ['page.html', 'article.html'],
};

export async function loadTheme(site: Site, sites: Site[], report: Report): Promise<Theme> {
  const { theme } = site.settings;
  const assets: Theme['assets'] = new Map();
  const templates = new Map<string, TemplateFile>();
  const folder = theme && (isFolder(join(theme, 'templates')) ? join(theme, 'templates') : theme);
  if (theme && folder) {
    for (const name of filesIn(theme).filter((each) => each.startsWith('static/'))) {
      assets.set(name.replace('static', 'theme'), { file: join(theme, name) });
    }
    for (const name of filesIn(folder).filter((each) => !/^(static|translations)\//.test(each))) {
      const file = join(folder, name);
      templates.set(name, { file, text: decode(await readBytes(file)).replace(/\r\n?/g, '\n') });
    }
    completeBase(templates);
    if (
      !assets.size &&
      !hasPlace(templates.get('layout.html')) &&
      ![...TEMPLATES.page, ...TEMPLATES.index].some((name) => templates.has(name))
    ) {
      const message =
        'This folder is not a theme. Add templates/page.html, article.html or index.html, or static/.';
      throw new TreeloomError('invalid-theme', message, { file: theme });
    }
  }

  const translations = translationsFor(site, report);
  const texts = [...templates].filter(([name]) => name.endsWith('.html')).map(([, { text }]) => text);
  const isJinja = texts.some((text) => /\{[{%]/.test(text)) && !texts.some(hasAnnotation);
  const jinja = isJinja && (await jinjaRenderer(folder!, templates, site, sites, translations));

  function rendererFor(kind: Kind): Theme['render'] {
    const name = TEMPLATES[kind].find((each) => templates.has(each));
    if (name && jinja) return (view) => jinja(name, view);
    if (name) return annotatedRenderer(templates.get(name)!, templates.get('layout.html'), translations);
    const layout = hasPlace(templates.get('layout.html')) ? templates.get('layout.html') : BUILT_IN.layout;
    if (layout === BUILT_IN.layout && !assets.has('theme/site.css'))
      assets.set('theme/site.css', { text: STYLESHEET });
    const messages = new Translations({ locale: site.lang });
    messages.addFallback(translations);
    messages.addFallback(builtInMessages(site.lang));
    return annotatedRenderer(BUILT_IN[kind === 'index' ? kind : 'page'], layout, messages);
  }
  const renderers = {
    index: rendererFor('index'),
    article: rendererFor('article'),
    page: rendererFor('page'),
  };
  return { assets, render: (view) => renderers[view.kind](view) };
}

/** Whether the built-in pages fit into this layout. */
function hasPlace(layout: TemplateFile | undefined): boolean {
  return overlaysIn(layout?.text ?? '').some((overlay) => /^[->]*main$/i.test(overlay));
}

/** Adds the templates that a Jinja theme lacks, if its base has a block for them. */
function completeBase(templates: Map<string, TemplateFile>): void {
  if (!/\{%-?\s*block\s+content\b|!simple\/base\.html/.test(templates.get('base.html')?.text ?? '')) return;
  const article = templates.get('article.html')?.text ?? '';
  // Where `article` is missing, a template that shows only its content would show none.
  const servesPages =
    !/\barticle\.content\b/.test(article) || /(\bpage\.|\{\{\s*)content\b|\bset\s+article\b/.test(article);
  for (const kind of ['page', 'index'] as const) {
    if (TEMPLATES[kind].some((name) => templates.has(name) && (name !== 'article.html' || servesPages)))
      continue;
    templates.set(`${kind}.html`, { file: `built-in ${kind}.html`, text: IN_JINJA_BASE[kind] });
  }
}

function translationsFor({ lang, code, settings }: Site, report: Report): Translations {
  const { theme, localeDir, domain = 'messages', templatesLang } = settings;
  const folder = localeDir ?? (theme && isFolder(join(theme, 'translations')) && join(theme, 'translations'));
  const isTheirs = normalizeLocale(templatesLang!) === lang;
  // The built-in theme is in English, whatever `templatesLang` says.
  if (!folder || (theme && isTheirs)) return new Translations({ locale: lang });
  const translations = loadTranslations(folder, lang, domain);
  if (!isTheirs && !loadedLocales.get(translations)?.byLocale.size) {
    const message = `There is no catalog ${code}/LC_MESSAGES/${domain}.po or .mo here. Add one, with "treeloom init".`;
    report.warn('missing-catalog', message, { file: folder });
  }
  return translations;
}
