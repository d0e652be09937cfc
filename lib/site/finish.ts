import { parseDocument, setAttribute } from '#platform';
import { serialize } from '../dom/serialize.ts';
import { Transformer } from '../filters/index.ts';
import { tag } from '../stream/index.ts';
import type { Links } from './links.ts';
import { isTranslated, type Page } from './plan.ts';
import { urlOf } from './sites.ts';
import type { Rendered, View } from './themes/view.ts';

/** What is written here, so that a theme's own would be a second one. */
const REPLACED = 'link[@rel="canonical" or (@rel="alternate" and @hreflang and not(@type))] | meta[@charset]';

/** The languages that a page has been written in, for search engines. */
export function alternatesOf(page: Page): { hreflang: string; href: string }[] {
  const written = [...page.versions.values()].filter(isTranslated);
  const alternates = written.map((each) => ({ hreflang: each.site.lang, href: urlOf(each) }));
  return written.length > 1
    ? [...alternates, { hreflang: 'x-default', href: alternates[0].href }]
    : alternates;
}

/** Gives a page what each must have, whatever its theme. */
export function finishPage(
  { html, hasButtons, ownsPaths }: Rendered,
  page: Page,
  view: View,
  links: Links,
): string {
  const { site, versions, writtenIn } = page;
  const document = parseDocument(html);
  links.mendTheme(document, site, ownsPaths);
  setAttribute(document.documentElement, 'lang', site.lang);
  setAttribute(document.documentElement, 'dir', site.dir);

  new Transformer(REPLACED)
    .remove()
    .end()
    .select('.')
    .prepend(tag.meta({ charset: 'utf-8' }))
    .append([
      tag.link({ rel: 'canonical', href: urlOf(versions.get(writtenIn)!) }),
      alternatesOf(page).map((alternate) => tag.link({ rel: 'alternate', ...alternate })),
    ])
    .run(document.head);

  if (!hasButtons && view.languages.length > 1) {
    const buttons = view.languages.map(({ name, href, lang, current }) => [
      tag.a(name, { href, hreflang: lang, lang, 'aria-current': current ? 'page' : null }),
      ' ',
    ]);
    new Transformer().append(tag.nav(buttons, { class: 'languages' })).run(document.body);
  }
  return `<!DOCTYPE html>\n${serialize(document.documentElement)}\n`;
}
