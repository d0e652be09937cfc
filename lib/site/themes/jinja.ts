import { join } from 'node:path';
import type { LoaderSource } from 'nunjucks';
import { TemplateError, TreeloomError } from '../../dom/errors.ts';
import type { Translations } from '../../i18n/index.ts';
import { registerI18n } from '../../integrations/nunjucks/index.ts';
import { siteUrlOf, type Site } from '../sites.ts';
import type { TemplateFile } from './annotated.ts';
import type { Entry, Rendered, View } from './view.ts';

/** Makes the function that renders a view with a named template of a theme in Jinja's syntax. */
export async function jinjaRenderer(
  folder: string,
  templates: Map<string, TemplateFile>,
  site: Site,
  translations: Translations,
): Promise<(name: string, view: View) => Rendered> {
  const { default: nunjucks } = await import('nunjucks').catch((cause: unknown) => {
    const message = "This theme is in Jinja's syntax, which needs Nunjucks. Run: npm install nunjucks";
    throw new TreeloomError('missing-package', message, { file: folder }, { cause });
  });
  // Nunjucks' own loader reads only plain UTF-8. It takes `null` for a name that is not there.
  const getSource = (name: string): LoaderSource => {
    const found = templates.get(name.replace(/^\.\//, ''));
    return found ? { src: found.text, path: found.file, noCache: false } : null!;
  };
  const environment = new nunjucks.Environment({ getSource }, { autoescape: true });
  registerI18n(environment, {
    defaultTranslations: translations,
    defaultLocale: site.lang,
    defaultTimezone: site.settings.timeZone,
  });
  const safe = (html: string): unknown => new nunjucks.runtime.SafeString(html);
  const hasButtons = [...templates.values()].some(({ text }) =>
    /\{[{%][^}]*\b(languages|translations|(lang|extra)_siteurls)\b/.test(text),
  );

  const variablesOf = (entry: Entry): object => ({
    ...entry.metadata,
    ...entry,
    get content() {
      return safe(entry.content());
    },
  });
  let lists: object | undefined;

  return (name, view) => {
    lists ??= {
      articles: view.articles.map(variablesOf),
      pages: view.pages.map(variablesOf),
      menu: view.menu.map(variablesOf),
    };
    const content = safe(view.content);
    const page = { ...view.page.metadata, ...view.page, content, translations: view.translations };
    const siteUrls = Object.entries(view.siteUrls);
    const context = {
      ...site.settings.variables,
      ...lists,
      page,
      article: view.kind === 'article' ? page : undefined,
      title: page.title,
      content,
      lang: site.lang,
      dir: site.dir,
      languages: view.languages,
      translations: view.translations,
      main_lang: siteUrls[0][0],
      main_siteurl: siteUrls[0][1],
      lang_siteurls: dictionary(siteUrls),
      extra_siteurls: dictionary(siteUrls.filter(([code]) => code !== site.code)),
      relpath_to_site: view.pathBetween,
      SITEURL: siteUrlOf(site),
      SITENAME: site.name,
      DEFAULT_LANG: site.code,
      THEME_STATIC_DIR: 'theme',
    };
    try {
      return { html: environment.render(name, context), hasButtons, ownsPaths: site.origin !== '' };
    } catch (cause) {
      const message = (cause as Error).message.replace(/\s*\n\s*/g, ' ');
      throw new TemplateError('invalid-theme', message, { file: join(folder, name) }, { cause });
    }
  };
}

/** An object with the methods of Python's `dict`, which Pelican's themes call. */
function dictionary(entries: [string, string][]): object {
  const object = Object.fromEntries(entries);
  return Object.defineProperties(object, {
    items: { value: () => entries },
    keys: { value: () => Object.keys(object) },
    values: { value: () => Object.values(object) },
  });
}
