// What visitors keep from the playground of version 0.1.0.
import { expect, test } from 'vitest';
import { previewText } from '../support/playground.ts';
import { role, visitor } from '../support/visitor.ts';

const visit = visitor();

const LINK =
  '#/templates/link/1.eJw9zEEKwjAQRuGrDP8mLRTdt9YLeIWCBDOFQDIT4ghiyc3ceTGpC1dv8_E2GOeSvDFGnApZiPMCv-B4xoCsgRNGxFy0Gm109xItvpgarVUzOavMSTW7aRF-_lTg1T_SritL4Hr1nWjgnjbae7ipGIvR_L917sLF6PN2_USN2oQBWiyq3DEC7QtVDTi1';
const DRAFT_KEY = 'treeloom-playground:1:draft:templates/comments';
const DRAFT = '{"template":"<p>My draft</p>","model":"export default {};","options":""}';
const EXAMPLES = {
  templates: ['comments', 'events', 'keyed-rows', 'separators-and-scopes', 'components', 'data-stays-data'],
  sanitizer: ['the-defaults', 'a-short-list', 'links-and-ids', 'styles'],
  transformer: ['mark-outside-links', 'css-selectors', 'build-and-wrap', 'several-selections'],
  forms: ['fill-a-form', 'nested-data-and-groups', 'after-a-failed-submission'],
  scripts: ['fill-a-script', 'handlers', 'json-blocks'],
  dialects: ['markup', 'macros-and-match-rules', 'text', 'views'],
  translation: ['switch-the-language', 'sentences', 'plurals', 'formats'],
};

test('a link opens and runs', async () => {
  const tab = await visit(LINK);
  await tab.click(role('button', 'Run'));
  await previewText(tab).toBe('Kept ü');
});

test('a draft opens on its page', async () => {
  const tab = await visit();
  await tab.page.evaluate((key, draft) => localStorage.setItem(key, draft), DRAFT_KEY, DRAFT);
  await tab.click(role('link', 'Templates'));
  await previewText(tab).toBe('My draft');
});

test('each example keeps its address', async () => {
  const tab = await visit();
  for (const [page, slugs] of Object.entries(EXAMPLES)) {
    await tab.click(`nav a[href="#/${page}"]`);
    await expect
      .poll(() => tab.readAll('nav[aria-label="Examples"] a', 'hash'))
      .toEqual(expect.arrayContaining(slugs.map((slug) => `#/${page}/${slug}`)));
  }
});
