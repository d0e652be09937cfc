import { join } from 'node:path';
import type { LoaderSource } from 'nunjucks';
import { TemplateError, TreeloomError, type Position } from '../../../dom/errors.ts';
import type { Translations } from '../../../i18n/index.ts';
import { registerI18n } from '../../../integrations/nunjucks/index.ts';
import type { Site } from '../../sites.ts';
import type { TemplateFile } from '../annotated.ts';
import { FROM_SIMPLE } from '../built-in.ts';
import type { Rendered, View } from '../view.ts';
import { addressesOf } from './addresses.ts';
import { addRuntime } from './runtime.ts';
import { addSyntax, opening } from './syntax.ts';
import { variablesFor } from './variables.ts';

const REMEDIES: [RegExp, string][] = [
  [
    /^template not found/,
    ' Add it to the theme. Pelican takes those that are missing from its "simple" theme.',
  ],
  [
    /^Unable to call .* on a missing/,
    ' Set the value in the metadata or in "variables", or test for it with "if".',
  ],
  [
    /^(filter|test) not found|^Unable to call/,
    ' If it comes from Python or a plugin of Pelican, take it out.',
  ],
];

/** Makes the function that renders a view with a named template of a theme in Jinja's syntax. */
export async function jinjaRenderer(
  folder: string,
  templates: Map<string, TemplateFile>,
  site: Site,
  sites: Site[],
  translations: Translations,
): Promise<(name: string, view: View) => Rendered> {
  const { default: nunjucks } = await import('nunjucks').catch((cause: unknown) => {
    const message = "This theme is in Jinja's syntax, which needs Nunjucks. Run: npm install nunjucks";
    throw new TreeloomError('missing-package', message, { file: folder }, { cause });
  });
  const places: Position[] = [];
  let place: Position;

  /** Nunjucks' own loader reads only plain UTF-8. It takes `null` for a name that is not there. */
  function getSource(name: string): LoaderSource {
    const found =
      templates.get(name.replace(/^(\.|!theme)\//, '')) ?? FROM_SIMPLE.get(name.replace('!simple/', ''));
    if (!found) return null!;
    const src = opening(found.file) + found.text;
    try {
      // Left to itself, Nunjucks would throw an included file's mistake later, where nothing can catch it.
      void new nunjucks.Template(src, environment, found.file, true);
    } catch (cause) {
      throw themeError(cause, { file: found.file, line: (cause as { lineno?: number }).lineno });
    }
    return { src, path: found.file, noCache: false };
  }
  // With `dev`, an error keeps its cause.
  const environment = new nunjucks.Environment({ getSource }, { autoescape: true, dev: true });
  registerI18n(environment, {
    defaultTranslations: translations,
    defaultLocale: site.lang,
    defaultTimezone: site.settings.timeZone,
  });
  const addresses = addressesOf(sites);
  addRuntime(environment, addresses);
  environment.addFilter('$at', (index: number, value: unknown) => {
    place = places[index];
    return value;
  });
  addSyntax(environment, places);

  const mentions = (names: RegExp): boolean => [...templates.values()].some(({ text }) => names.test(text));
  const hasButtons = mentions(/\{[{%][^}]*\b(languages|translations|(lang|extra)_siteurls)\b/);
  const safe = (html: string): unknown => new nunjucks.runtime.SafeString(html);
  const variablesOf = variablesFor(site, safe, mentions(/\barticles_page\b/));

  return (name, view) => {
    place = { file: join(folder, name) };
    try {
      const html = addresses.settle(environment.render(name, variablesOf(view)));
      return { html, hasButtons, ownsPaths: site.origin !== '' };
    } catch (cause) {
      throw themeError(cause, place);
    }
  };
}

/** Nunjucks wraps an error once more for each template that it passes. */
function themeError(outer: unknown, place: Position): TreeloomError {
  let cause = outer as Error;
  while (!(cause instanceof TreeloomError) && cause.cause instanceof Error)
    ({ cause } = cause as { cause: Error });
  if (cause instanceof TreeloomError && cause.code === 'invalid-theme') return cause;
  const reason = cause.message.replace(/^\(.*\n\s*/gm, '').replace(/\.$/, '');
  const [, remedy = ''] = REMEDIES.find(([start]) => start.test(reason)) ?? [];
  return new TemplateError('invalid-theme', `${reason}.${remedy}`, place, { cause });
}
