import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { axeViolations, visitor } from '../support/visitor.ts';

const visit = visitor();

const preview = (page) => page.frameLocator('iframe:not(.pending)').locator('main');
const previewText = (page) =>
  expect.poll(() =>
    preview(page)
      .innerText({ timeout: 500 })
      .catch(() => ''),
  );
const editor = (page, label) => page.locator(`.cm-content[aria-label="${label}"]`);
const pane = (page, label) => page.locator('.pane', { has: page.getByRole('heading', { name: label }) });
const linkTo = (sources) =>
  `#/templates/link/1.${deflateSync(JSON.stringify(sources)).toString('base64url')}`;

async function type(page, label, text) {
  await editor(page, label).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function tabText(page, name) {
  await page.getByRole('tab', { name, exact: true }).click();
  return page.getByRole('tabpanel').innerText();
}

test('every example of every page runs', async () => {
  const page = await visit();
  const hrefs = async (name) => {
    const links = page.getByRole('navigation', { name }).getByRole('link');
    await links.first().waitFor();
    return links.evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  };
  const follow = async (href) => {
    await page.locator(`nav a[href="${href}"]`).click();
    await page.locator(`nav a[href="${href}"][aria-current]`).waitFor();
  };
  for (const tool of await hrefs('Tools')) {
    await follow(tool);
    for (const example of await hrefs('Examples')) {
      await follow(example);
      await page.locator('iframe:not(.pending), .problem').first().waitFor();
      expect(await page.locator('.problem').allInnerTexts(), example).toEqual([]);
      expect(await preview(page).innerHTML(), example).not.toBe('');
    }
  }
});

describe('the templates page', () => {
  test('follows typing, in each tab', async () => {
    const page = await visit('#/templates/events');
    await preview(page).getByRole('button').click();
    await previewText(page).toContain('In the basket: 1');
    await expect.poll(() => tabText(page, 'HTML')).toContain('<b>1</b>');
    await type(page, 'Template', '<p tdi="outer"><i tdi="count"/></p>');
    await expect.poll(() => tabText(page, 'HTML')).toBe('<p><i>0</i></p>');
    expect(await tabText(page, 'Outline')).toContain('outer\n  count');
  });

  test.each([
    ['Template', '<p>\n<b tdi="a b">', /^Line 2: tdi="a b" is no annotation/],
    ['Model', '\n\nexport default {{', /^Line 3: /],
    ['Model', 'export default {\n render_count() { missing(); } }', /^Line 2: missing is not defined/],
    ['Options', 'import "left-pad"', /left-pad/],
  ])('shows a mistake in %s at its line, and keeps the last result', async (label, text, message) => {
    const page = await visit('#/templates/events');
    await previewText(page).toContain('In the basket');
    await type(page, label, text);
    expect(await pane(page, label).getByRole('alert').innerText()).toMatch(message);
    await previewText(page).toContain('In the basket');
  });
});

test('the sanitizer page tells what it removed', async () => {
  const page = await visit('#/sanitizer');
  await type(page, 'Dirty HTML', '<B onclick="a()">Hi</B>');
  await expect.poll(() => tabText(page, 'Clean HTML')).toBe('<b>Hi</b>');
  expect(await tabText(page, 'Removed')).toContain('onclick');
  await type(page, 'Policy', "export default { safeTags: ['script'] }");
  expect(await pane(page, 'Policy').getByRole('alert').innerText()).toContain('script');
});

test('the transformer page highlights the matches, and places a mistake in the path', async () => {
  const page = await visit('#/transformer');
  const label = 'Path: XPath, or css: and a selector';
  await type(page, label, 'css: li > a');
  await previewText(page).toContain('Matches: 2');
  expect(await preview(page).locator('[data-match]').allInnerTexts()).toEqual(['Quinces', 'Sugar']);
  expect(await tabText(page, 'HTML')).toContain('<a href="/sugar" rel="external">');
  await type(page, label, 'li[');
  await pane(page, label).getByRole('alert').waitFor();
});

test('the forms page fills a form, and reads it back', async () => {
  const page = await visit('#/forms');
  expect(await preview(page).getByLabel('Picked').inputValue()).toBe('2027-10-05');
  await preview(page).getByLabel('Fruit').fill('Pear');
  await expect.poll(() => tabText(page, 'Submitted')).toContain('fruit = Pear');
});

test('the scripts page runs what it has filled', async () => {
  const page = await visit('#/scripts');
  await previewText(page).toBe("Hello, '</script>. Figs: 3");
  expect(await tabText(page, 'Minified')).not.toContain('Greets');
});

test('the dialects page renders, and places a mistyped name', async () => {
  const page = await visit('#/dialects');
  await previewText(page).toContain('3.00 on sale');
  await type(page, 'Template', '<p>\n$taes</p>');
  expect(await pane(page, 'Template').getByRole('alert').innerText()).toMatch(/^Line 2: .*"teas"/);
});

test('the translation page switches language, and keeps what was typed', async () => {
  const page = await visit('#/translation');
  await preview(page).getByPlaceholder('Eine Frucht').fill('typed');
  await preview(page).getByRole('button', { name: 'fi' }).click();
  expect(await preview(page).getByPlaceholder('Hedelmä').inputValue()).toBe('typed');
  expect(await tabText(page, 'Messages')).toContain('A fruit');
});

describe('keeping work', () => {
  test('edits survive a reload, and can be undone', async () => {
    const page = await visit();
    await type(page, 'Template', '<p>Mine</p>');
    await previewText(page).toBe('Mine');
    await page.reload();
    await previewText(page).toBe('Mine');
    await page.getByRole('button', { name: 'Undo my edits' }).click();
    await previewText(page).toContain('gardener');
  });

  test('a shared link waits for a click, even after an edit and a reload', async () => {
    const author = await visit();
    await type(author, 'Template', '<p>Shared ü</p>');
    await author.getByRole('button', { name: 'Share' }).click();
    await author.getByText('on your clipboard').waitFor();
    const { hash } = new URL(await author.evaluate(() => navigator.clipboard.readText()));

    const reader = await visit(hash);
    await type(reader, 'Options', 'export default {};');
    await reader.waitForURL((url) => url.hash !== hash);
    await reader.reload();
    await editor(reader, 'Template').waitFor();
    expect(await reader.locator('iframe').count()).toBe(0);
    await reader.getByRole('button', { name: 'Run' }).click();
    await previewText(reader).toBe('Shared ü');
  });

  test.each([
    ['cut short', linkTo({ template: 'text' }).slice(0, -3), 'damaged'],
    ['of the wrong shape', linkTo({ template: 5 }), 'damaged'],
    ['too large', linkTo({ template: ' '.repeat(3_000_000) }), 'damaged'],
    ['of a later version', '#/templates/link/2.abc', 'newer'],
  ])('a link that is %s gives a message', async (_, link, message) => {
    const page = await visit(link);
    await expect.poll(() => page.getByRole('status').innerText()).toContain(message);
  });
});

describe('the sandbox', () => {
  test("has no access to the playground's origin", async () => {
    const model = `const tryOut = (read) => { try { read(); return 'open'; } catch { return 'shut'; } };
      export default { render_a(node) { node.content = [origin, tryOut(() => parent.document), tryOut(() => localStorage)].join(); } };`;
    const page = await visit(linkTo({ template: '<p tdi="a"/>', model }));
    await page.getByRole('button', { name: 'Run' }).click();
    await previewText(page).toBe('null,shut,shut');
  });

  test('an endless loop does not run again by itself in the next tab', async () => {
    const page = await visit();
    await previewText(page).toContain('gardener');
    const started = page.waitForEvent('console');
    await type(page, 'Model', 'console.log("looping"); for (;;);');
    await started;
    const next = await page.context().newPage();
    await next.goto(page.url());
    await next.getByText('Look for an endless loop').waitFor();
    expect(await editor(next, 'Model').innerText()).toContain('for (;;)');
  });
});

describe('access', () => {
  test.each([
    ['light', 1280],
    ['dark', 1280],
    ['light', 360],
    ['dark', 360],
  ])('%s, %i pixels wide: no axe violations, and no scrolling sideways', async (colorScheme, width) => {
    const page = await visit('', { colorScheme, viewport: { width, height: 800 } });
    await previewText(page).toContain('gardener');
    await type(page, 'Options', 'export default {{');
    await page.getByRole('alert').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

  test('panes follow the keyboard and the pointer, and tabs the keyboard', async () => {
    const page = await visit();
    await editor(page, 'Options').focus();
    const width = async () => (await page.locator('.sources').boundingBox()).width;
    const before = await width();
    for (const key of ['Tab', 'ArrowRight', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
    expect(await width()).toBeGreaterThan(before);
    expect(await page.locator('[aria-selected="true"]:focus').innerText()).toBe('HTML');

    await page.getByRole('separator', { name: 'Resize the result' }).hover();
    await page.mouse.down();
    await page.mouse.move(500, 400);
    await page.mouse.up();
    expect(await width()).toBeLessThan(before);
  });
});

test('the first view needs at most 60 KB of script beside the editor', async () => {
  const page = await visit();
  await previewText(page).toContain('gardener');
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = urls.filter((url) => url.endsWith('.js') && !url.includes('codemirror'));
  const sizes = await Promise.all(
    scripts.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  expect(sizes.length).toBeGreaterThan(1);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(60_000);
});
