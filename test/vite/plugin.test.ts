import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Template } from 'treeloom';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { compile } from '../../lib/integrations/vite/compile.ts';
import { folderWith } from '../cli/treeloom.ts';
import { seeded } from '../support/arbitraries.ts';
import { project, serve } from './project.ts';

const MAIN = "export { default, withFilters } from './src/card.html?template';";
const card = (html, files = {}, options?) =>
  project({ 'main.js': MAIN, 'src/card.html': html, ...files }, options);
const imported = async ({ config }) => (await serve(config)).ssrLoadModule('/main.js');

async function built({ root, config }, more = {}) {
  const rolldownOptions = {
    input: join(root, 'main.js'),
    external: ['treeloom'],
    preserveEntrySignatures: 'strict',
  };
  const { output } = await build({ ...config, ...more, build: { write: false, rolldownOptions } });
  return output;
}

describe('a template', () => {
  const source = '<ul>\n<li tdi="-">Mock\nup</li>\n  <li tdi="row">Café €<b tdi="label"/></li></ul>';
  const utf16 = Buffer.from(`\ufeff${source}`, 'utf16le');

  test.each([
    ['UTF-8', source],
    ['BOM and CRLF', `\ufeff${source.replaceAll('\n', '\r\n')}`],
    ['UTF-16', utf16],
    ['UTF-16, big-endian', Buffer.from(utf16).swap16()],
    ['windows-1252', Buffer.from(source.replace('€', '\x80'), 'latin1')],
  ])('in %s renders, and its errors keep their place', async (_, bytes) => {
    const { default: template } = await imported(card(bytes));
    expect(template.render()).toBe('<ul>\n\n  <li>Café €<b></b></li></ul>');
    expect(() => template.render({ render_row: (row) => row.lable })).toThrow(
      'src/card.html:4:3: "row" has no',
    );
  });

  test('is built without its mock-up, its assets or a path of the machine', async () => {
    const made = card('<p tdi="a">Kept</p><div data-tdi=" - ">Mock-up<img src="a.png"></div>', {
      'src/a.png': Buffer.alloc(5000),
    });
    const output = await built(made);
    expect(output).toHaveLength(1);
    expect(output[0].code).toContain('Kept');
    for (const text of ['Mock-up', made.root, 'import.meta.hot']) expect(output[0].code).not.toContain(text);
  });

  test('takes filters, at build time and at run time', async () => {
    const adding = (text) => ({ run: (tree) => tree.querySelector('p').append(text) });
    const module = await imported(card('<p tdi="a">a</p>', {}, { filters: [adding('b')] }));
    expect(module.withFilters(adding('c'), adding('d')).render()).toBe('<p>abcd</p>');
    expect(module.default.render()).toBe('<p>ab</p>');
  });

  test('may have its nodes copied by a filter', async () => {
    const doubling = { run: (tree) => tree.append(tree.firstChild.cloneNode(true)) };
    const { default: template } = await imported(card('<p tdi="a"/>', {}, { filters: [doubling] }));
    expect(template.render({ render_a: (node) => void (node.content = 1) })).toBe('<p>1</p><p>1</p>');
  });

  test('has its scripts minified on request', async () => {
    const html = '<script>\n  // Note\n  show( 1 + 1 );\n</script>';
    expect((await imported(card(html))).default.render()).toBe(html);
    const { default: minified } = await imported(card(html, {}, { minifyScripts: true }));
    expect(minified.render()).toBe('<script>show(2);</script>');
  });

  const same = (html) => {
    const { html: stripped, context } = compile(html, 'template', []);
    const [before, after] = [Template.from(html), Template.from(stripped, { context })];
    const model = {
      render_a: (node) => node.repeat((row) => row.setAttribute('viewBox', row.closedElement), [1, 2]),
    };
    expect([after.render(model), after.outline()]).toEqual([before.render(model), before.outline()]);
    expect(stripped).not.toContain('Mock');
  };

  test.each([
    '<!doctype html><html><head tdi="-"><title>Mock</title></head><body tdi="a">x',
    '<table><tdi tdi="a"><tr><td>x</tr></tdi><tr tdi="-"><td>Mock</table>',
    '<table><tr tdi="-"><td>Mock</table>',
    '<g tdi="-">Mock</g><linearGradient tdi="a"/>',
    '<tdi tdi="a"><path d="M0"/></tdi>',
    '<p tdi="-">Mock</p><text tdi="a"/>',
    '<mi tdi="a">x</mi>',
    '<tr tdi="a"><td>x</td></tr>',
    '<pre tdi="a"><b tdi="-">Mock</b>\nx</pre><textarea>\n\n&lt;/textarea></textarea>',
    '<template><p tdi="-">Mock</p></template><script>"<p tdi=\'-\'>`${a}\\u2028"</script>',
  ])('is the same once compiled: %s', same);

  test('is the same once compiled, whatever its form', () => {
    const { nodes } = fc.letrec((tie) => ({
      nodes: fc.array(tie('node'), { maxLength: 3 }).map((all) => all.join('')),
      node: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('\n', 'a &amp; &lt;', '<!-- c -->', '<br>', '<i tdi="a"/>', '<u tdi="-">Mock</u>'),
        fc
          .tuple(
            fc.constantFrom('div', 'span', 'pre', 'tdi', 'template'),
            fc.constantFrom('', ' tdi="a"', ' tdi="-b"', ' tdi="-"', ' tdi:scope="s"', ' title="&quot;>"'),
            tie('nodes'),
          )
          .map(([tag, attribute, inside]) => `<${tag}${attribute}>${inside}</${tag}>`),
      ),
    }));
    fc.assert(fc.property(nodes, same), seeded);
  });
});

test.each([
  ['<p tdi="-">\n</p>\n\t<b tdi="a b"></b>', 'src/card.html:3:2: tdi="a b" is not an annotation'],
  ['<i tdi="row"/><b tdi=":rwo"/>', 'src/card.html:1:15: This separator has no sibling "rwo"'],
  ['<p>\r\n<tr tdi="a"></p>', 'src/card.html:2:1: HTML does not allow this tag here'],
  ['<div>'.repeat(600), 'Nested more than 500 deep'],
])('a mistake fails the build: %#', async (html, message) => {
  await expect(built(card(html))).rejects.toThrow(message);
});

describe('assets', () => {
  const big = (fill) => Buffer.alloc(5000, fill);
  const files = {
    'src/a b.png': big(1),
    'src/c.png': big(2),
    'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"><title>&amp;lt;</title></svg>',
    'src/look.css': '@import "./more.css";',
    'src/more.css': 'p { color: red }',
    'public/logo.png': big(3),
  };

  async function rendered(html) {
    const made = card(html, files);
    const [{ code }, ...assets] = await built(made, { base: '/base/' });
    const library = new URL('../../lib/index.ts', import.meta.url).pathname;
    const path = join(made.root, 'built.js');
    writeFileSync(path, code.replace(/(["'`])treeloom\1/, JSON.stringify(library)));
    const result = (await import(path)).default.render().replace(/-[\w-]{8}\./g, '-HASH.');
    return { result, assets, warnings: made.warnings };
  }

  test('go through Vite, wherever they are named', async () => {
    const { result, assets } = await rendered(
      [
        '<img src="a%20b.png" srcset="./c.png, ../src/a%20b.png 2x,/logo.png 3x">',
        '<svg><use xlink:href="dot.svg#x"/></svg>',
        '<p style="background: URL( c.png )"></p>',
        '<style>/* url(c.png) */ p > b { mask: url("./dot.svg") }</style>',
        '<link rel="stylesheet" href="look.css">',
      ].join('\n'),
    );
    expect(result.split('\n')).toEqual([
      '<img src="/base/assets/a%20b-HASH.png" srcset="/base/assets/c-HASH.png, /base/assets/a%20b-HASH.png 2x,/base/logo.png 3x">',
      '<svg><use xlink:href="/base/assets/dot-HASH.svg#x"></use></svg>',
      '<p style="background: url(&quot;/base/assets/c-HASH.png&quot;)"></p>',
      '<style>/* url(c.png) */ p > b { mask: url("/base/assets/dot-HASH.svg") }</style>',
      '<link rel="stylesheet" href="/base/assets/look-HASH.css">',
    ]);
    expect(String(assets.find(({ fileName }) => fileName.endsWith('.css')).source)).toContain('color:red');
  });

  test('are inlined where they are small, as text', async () => {
    const { result } = await rendered('<img src="dot.svg">');
    const url = /^<img src="(.*)">$/.exec(result)[1].replaceAll('&amp;', '&');
    expect(await (await fetch(url)).text()).toContain('<title>&amp;lt;</title>');
  });

  test('are not other URLs, and a missing one gets a warning', async () => {
    const html =
      '<a href="c.png"></a><link rel="next" href="c.png"><img src="/route.png"><img src="//example.com/c.png">' +
      '<img src="" srcset="data:image/png;base64,AA 2x"><svg><use href="#x"></use></svg><img src="gone%.png">';
    const { result, warnings } = await rendered(`${html}<img vite-ignore src="c.png">`);
    expect(result).toBe(`${html}<img src="c.png">`);
    expect(warnings).toEqual([expect.stringContaining('src/card.html: There is no file "gone%.png"')]);
  });
});

describe('the dev server', () => {
  test('serves no file from outside the project', async () => {
    const outside = join(folderWith({ 'other.html': 'Private' }), 'other.html');
    const [url] = (await serve(card('Public').config)).resolvedUrls.local;
    const text = async (path) => (await fetch(`${url}${path}?import&template`)).text();
    expect(await text('src/card.html')).toContain('Public');
    expect(await text(`@fs/${outside.replace(/^\//, '')}`)).not.toContain('Private');
  });

  test('renders the latest version on the server, and keeps the declarations up to date', async () => {
    const { root, config } = card('<p tdi="old"/>', { 'tsconfig.json': '{}' });
    const server = await serve(config);
    const render = async () => (await server.ssrLoadModule('/main.js')).default.render();
    const declared = () =>
      expect.poll(() => readFileSync(join(root, 'src/templates.d.ts'), 'utf8'), { timeout: 10_000 });
    expect(await render()).toBe('<p></p>');
    await declared().toContain('render_old');

    writeFileSync(join(root, 'src/card.html'), '<b tdi="fresh"/>');
    await declared().toContain('render_fresh');
    await expect.poll(render).toBe('<b></b>');
    writeFileSync(join(root, 'src/added.html'), '<b tdi="added"/>');
    await declared().toContain('render_added');
    rmSync(join(root, 'src/added.html'));
    await declared().not.toContain('render_added');
  });
});

test.each([
  [{}, undefined, false],
  [{}, true, true],
  [{ 'jsconfig.json': '{}' }, undefined, true],
  [{ 'tsconfig.json': '{}' }, false, false],
])('with %o and types: %s, a build writes declarations: %s', async (files, types, expected) => {
  const made = card('<p tdi="a"/>', files, { types });
  await built(made);
  expect(existsSync(join(made.root, 'src/templates.d.ts'))).toBe(expected);
});

describe('a PO file', () => {
  const PO = `# A comment\nmsgid ""\nmsgstr "Last-Translator: A model\\nPlural-Forms: nplurals=1; plural=0;\\n"\n
    msgid "__proto__"\nmsgstr "</script>"\n\nmsgid "day"\nmsgid_plural "days"\nmsgstr[0] "日"\n
    #, fuzzy\nmsgid "Unsure"\nmsgstr "?"\n\nmsgid "Untranslated"\nmsgstr ""\n`;
  const withCatalog = (path, source = PO, query = '') =>
    project({ 'main.js': `export { default } from './${path}${query}';`, [path]: source });

  test.each([
    ['ja.po', 'messages'],
    ['ja/LC_MESSAGES/app.po', 'app'],
  ])('%s gives Translations', async (path, domain) => {
    const { default: japanese } = await imported(withCatalog(path));
    expect([japanese.locale, japanese.domain]).toEqual(['ja', domain]);
    expect([japanese.gettext('__proto__'), japanese.ngettext('day', 'days', 2)]).toEqual(['</script>', '日']);
  });

  test('takes no locale from the folder src', async () => {
    expect((await imported(withCatalog('src/messages.po'))).default.locale).toBeUndefined();
    expect((await imported(withCatalog('ja/messages.po'))).default.locale).toBe('ja');
  });

  test('is built with its finished translations alone', async () => {
    const [{ code }] = await built(withCatalog('ja.po'));
    expect(code).toContain('日');
    expect(code).not.toMatch(/A comment|A model|Unsure|Untranslated/);
  });

  test('fails with a wrong placeholder, unless that is fuzzy', async () => {
    const wrong = 'msgid "Hi %(name)s"\nmsgstr "Hei %(nimi)s"';
    await expect(built(withCatalog('fi.po', wrong))).rejects.toThrow(/fi\.po:1: .*%\(nimi\)s/);
    expect(await built(withCatalog('fi.po', `#, fuzzy\n${wrong}`))).toHaveLength(1);
  });

  test("without Plural-Forms counts by its locale's rule", async () => {
    const po = 'msgid "day"\nmsgid_plural "days"\nmsgstr[0] "den"\nmsgstr[1] "dny"\nmsgstr[2] "dní"';
    const { default: czech } = await imported(withCatalog('cs.po', po));
    expect([1, 2, 5].map((n) => czech.ngettext('day', 'days', n))).toEqual(['den', 'dny', 'dní']);
  });

  test('stays text with ?raw, and fails with its line', async () => {
    expect((await imported(withCatalog('ja.po', PO, '?raw'))).default).toBe(PO);
    await expect(built(withCatalog('ja.po', 'msgid "a"\nmsgstr "b'))).rejects.toThrow('ja.po:2');
  });
});

describe('an import without ?template', () => {
  const importing = (query, files = {}) =>
    card('<p tdi="a">Fig</p>', { 'main.js': `export { default } from './src/card.html${query}';`, ...files });
  const REMEDY = /src\/card\.html: .*"\.\/card\.html\?template"/;

  test('gets the remedy, in a build, on a server and in a browser', async () => {
    await expect(built(importing(''))).rejects.toThrow(REMEDY);
    await expect(imported(importing(''))).rejects.toThrow(REMEDY);
    const { resolvedUrls } = await serve(importing('').config);
    expect(await (await fetch(`${resolvedUrls.local[0]}src/card.html?import`)).text()).toContain(
      'html?template',
    );
  });

  test.each([
    ['?raw', '<p tdi="a">Fig</p>'],
    ['?url', '/src/card.html'],
  ])('may ask for %s', async (query, value) => {
    expect((await imported(importing(query))).default).toBe(value);
    expect((await built(importing(query)))[0].exports).toEqual(['default']);
  });

  test("may be another plugin's", async () => {
    const made = importing('');
    const transform = (html, id) => (id.endsWith('.html') ? `export default ${html.length}` : undefined);
    made.config.plugins.push({ name: 'length', transform });
    expect((await imported(made)).default).toBe(18);
  });

  test('may be a page', async () => {
    const { config } = project({
      'index.html': '<p tdi="a">Fig</p><script type="module">console.log(1)</script>',
    });
    const { output } = await build({ ...config, build: { write: false } });
    expect(output.find(({ fileName }) => fileName === 'index.html').source).toContain('<p tdi="a">');
    const [url] = (await serve(config)).resolvedUrls.local;
    const [, script] = /src="\/([^"]*html-proxy[^"]*)"/.exec(await (await fetch(url)).text());
    expect(await (await fetch(url + script)).text()).toContain('console.log(1)');
  });
});

test.each([
  [{ filters: { run() {} } }, '"filters" must be a list'],
  [{ filters: [(events) => events] }, '"filters" must be a list'],
  [{ types: 'src/html.d.ts' }, '"types" must be'],
  [{ types: { include: /src/ } }, '"types.include" must be a list'],
  [{ types: { out: true } }, '"types.out" must be'],
])('wrong options are refused: %j', (options, text) => {
  const error = { code: 'invalid-option', message: expect.stringContaining(text) };
  expect(() => project({}, options)).toThrow(expect.objectContaining(error));
});
