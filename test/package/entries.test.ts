import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { expect, inject, test } from 'vitest';

const folder = inject('installed');
const node = (code) =>
  String(execFileSync(process.execPath, ['--no-warnings', '-e', code], { cwd: folder })).trim();

/** Programs rely on each of these names, so one may be added but never taken away. */
const EXPORTS = {
  treeloom:
    'CatalogError HTML HTMLFormFiller HTMLSanitizer LimitError Markup PathError Stream Template TemplateError Transformer TreeloomError XML css evaluate mount parse readForm sanitize select serialize tag',
  'treeloom/app':
    'batch bind component computed defineElement effect flush navigate resource router signal transition untracked',
  'treeloom/script':
    'CDATAFilter JSInlineFilter LiteralJSON SimpleJSON cdata cleanup escapeInlined escapeString fill fillAttr replace',
  'treeloom/minify': 'MinifyFilter minify',
  'treeloom/policies': 'comment email markdown svg',
  'treeloom/vite': 'default',
  'treeloom/dialects': 'MarkupTemplate TemplateLoader TextTemplate ViewTemplate',
  'treeloom/server': 'RequestI18n fileLoader loadTranslations',
  'treeloom/i18n':
    'I18n Translations Translator formatCurrency formatDate formatDateTime formatDecimal formatPercent formatRelativeTime formatScientific formatTime formatUnit negotiateLocale normalizeLocale parseDecimal pluralize templateHelpers',
  'treeloom/liquid': 'registerI18n',
  'treeloom/nunjucks': 'registerI18n',
  'treeloom/catalog': 'Catalog compile extract init readPO update writeMO writePO',
  'treeloom/site': 'buildSite',
  'treeloom/worker':
    'CatalogError HTML HTMLFormFiller HTMLSanitizer LimitError Markup PathError Stream Template TemplateError Transformer TreeloomError XML css evaluate mount parse readForm sanitize select serialize tag',
};
const FOR_BROWSERS = [
  'treeloom',
  'treeloom/app',
  'treeloom/script',
  'treeloom/minify',
  'treeloom/policies',
  'treeloom/dialects',
  'treeloom/i18n',
];

test('the package has these entries', () => {
  const { exports } = JSON.parse(readFileSync(join(folder, 'node_modules/treeloom/package.json'), 'utf8'));
  const entries = Object.keys(exports).map((path) => path.replace('.', 'treeloom'));
  expect(entries).toEqual([...Object.keys(EXPORTS), 'treeloom/package.json']);
});

test.each(Object.entries(EXPORTS))(
  '%s loads without the optional peers, and has its exports',
  (entry, names) => {
    expect(node(`import('${entry}').then((all) => console.log(...Object.keys(all)))`)).toBe(names);
  },
);

test('require works', () => {
  expect(node("console.log(require('treeloom').sanitize('<b onclick=a()>x'))")).toBe('<b>x</b>');
});

test("sanitizing a string loads no linkedom, and nodes mix with those of the app's own", () => {
  const code = `import('treeloom').then(async ({ parse, sanitize }) => {
    sanitize('<b>a</b>');
    const loaded = Object.keys(require.cache).filter((path) => path.includes('node_modules/linkedom'));
    const { document } = (await import('linkedom')).parseHTML('<p></p>');
    document.firstChild.append(parse('<b>a</b>'));
    console.log(loaded.length, String(document));
  })`;
  expect(node(code)).toBe('0 <p><b>a</b></p>');
});

test('a first parse does not disturb an import of linkedom that is under way', () => {
  const code = `import('treeloom').then(async ({ parse, serialize }) => {
    const own = import('linkedom');
    await new Promise((resolve) => setTimeout(resolve, 20));
    console.log(serialize(parse('<b>a</b>')), typeof (await own).parseHTML);
  })`;
  expect(node(code)).toBe('<b>a</b> function');
});

test('with the package canvas installed, a canvas gets its bitmap only when it is used', () => {
  const code = `const Module = require('node:module');
    const load = Module._load;
    let bitmaps = 0;
    const createCanvas = (width, height) => (bitmaps++, { width, height });
    Module._load = (name, ...rest) => (name === 'canvas' ? { createCanvas } : load.call(Module, name, ...rest));
    import('linkedom').then(async () => {
      const { parse, sanitize } = await import('treeloom');
      const html = '<canvas></canvas>'.repeat(200);
      sanitize(html);
      const afterSanitize = bitmaps;
      const { width } = parse(html).firstChild;
      console.log(afterSanitize, bitmaps, width);
    })`;
  // One is the sample from which the parser learns the class.
  expect(node(code)).toBe('0 2 300');
});

test('a missing optional peer is named', () => {
  const code = `try { new (require('treeloom/server').RequestI18n)().formatUnit(1, { unit: 'kilowatt' }); }
    catch (error) { console.log(error.message); }`;
  expect(node(code)).toMatch(/install.*cldr-units-full/i);
});

test('without its compiler, a component that seems to hold messages is named', () => {
  writeFileSync(join(folder, 'Cart.svelte'), "<p>{_('Cart')}</p>");
  const code = `import('treeloom/catalog')
    .then(({ extract }) => extract({ paths: ['Cart.svelte'] }))
    .then(({ warnings }) => console.log(...warnings))`;
  expect(node(code)).toMatch(/^Cart.svelte: .* Install svelte/);
});

test.each([
  [
    'Vite',
    (input) =>
      vite
        .build({
          root: folder,
          configFile: false,
          logLevel: 'error',
          build: { write: false, rolldownOptions: { input } },
        })
        .then(({ output }) => output[0].moduleIds),
  ],
  [
    'esbuild',
    (input) =>
      esbuild
        .build({ entryPoints: [input], bundle: true, format: 'esm', write: false, metafile: true })
        .then(({ metafile }) => Object.keys(metafile.inputs)),
  ],
])('the browser entries bundle with %s, without the parts for servers', async (name, modulesOf) => {
  const input = join(folder, `all-for-${name}.js`);
  writeFileSync(
    input,
    FOR_BROWSERS.map(
      (entry, index) => `import * as all${index} from '${entry}'; console.log(all${index});`,
    ).join('\n'),
  );
  const modules = await modulesOf(input);
  expect(modules.some((id) => id.includes('platform.browser'))).toBe(true);
  expect(modules.filter((id) => /linkedom|parse5|node:|browser-external/.test(id))).toEqual([]);
});
