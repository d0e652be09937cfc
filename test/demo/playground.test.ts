import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  alertIn,
  editor,
  linkTo,
  logged,
  output,
  preview,
  previewText,
  type,
} from '../support/playground.ts';
import { axeViolations, role, visitor } from '../support/visitor.ts';

const visit = visitor();

test('every example of every page runs', async () => {
  const tab = await visit();
  const hrefs = async (name) => {
    await tab.find(`nav[aria-label="${name}"] [aria-current]`);
    return tab.readAll(`nav[aria-label="${name}"] a`, 'hash');
  };
  const follow = async (href) => {
    await tab.click(`nav a[href="${href}"]`);
    await tab.find(`nav a[href="${href}"][aria-current]`);
  };
  for (const tool of await hrefs('Tools')) {
    await follow(tool);
    for (const example of await hrefs('Examples')) {
      await follow(example);
      await tab.find('iframe:not(.pending), .problem');
      expect(await tab.readAll('.problem'), example).toEqual([]);
      expect(await tab.readAll('#log [data-level=error]'), example).toEqual([]);
      expect(await preview(tab).read('main', 'innerHTML'), example).not.toBe('');
    }
  }
});

describe('the templates page', () => {
  test('follows typing, in each tab', async () => {
    const tab = await visit('#/templates/events');
    await preview(tab).click('button');
    await previewText(tab).toContain('In the basket: 1');
    await expect.poll(() => output(tab, 'HTML')).toContain('<b>1</b>');
    await type(tab, 'Template', '<p tdi="outer"><i tdi="count"/></p>');
    await expect.poll(() => output(tab, 'HTML')).toBe('<p><i>0</i></p>');
    expect(await output(tab, 'Outline')).toContain('outer\n  count');
  });

  test.each([
    ['Template', '<p>\n<b tdi="a b">', /^Line 2: tdi="a b" is not an annotation/],
    ['Model', '\n\nexport default {{', /^Line 3: /],
    ['Model', 'export default {\n render_count() { missing(); } }', /^Line 2: missing is not defined/],
    ['Options', 'import "left-pad"', /left-pad/],
  ])('shows a mistake in %s at its line, and keeps the last result', async (label, text, message) => {
    const tab = await visit('#/templates/events');
    await previewText(tab).toContain('In the basket');
    await type(tab, label, text);
    expect(await tab.read(alertIn(label))).toMatch(message);
    await previewText(tab).toContain('In the basket');
  });
});

test('the sanitizer page tells what it removed', async () => {
  const tab = await visit('#/sanitizer');
  await type(tab, 'Dirty HTML', '<B onclick="a()">Hi</B>');
  await expect.poll(() => output(tab, 'Clean HTML')).toBe('<b>Hi</b>');
  expect(await output(tab, 'Removed')).toContain('onclick');
  await type(tab, 'Policy', "export default { safeTags: ['script'] }");
  expect(await tab.read(alertIn('Policy'))).toContain('script');
});

test('the sanitizer page shows an e-mail before and after', async () => {
  const tab = await visit('#/sanitizer/an-e-mail');
  await previewText(tab).toContain('The quinces are ripe.');
  expect(await preview(tab).readAll('figcaption')).toEqual(['Before', 'After']);
  expect(await preview(tab).read('iframe', 'srcdoc')).toContain('@import');
  expect(await output(tab, 'Removed')).toContain('rule @import');
});

test('the transformer page highlights the matches, and places a mistake in the path', async () => {
  const tab = await visit('#/transformer');
  const label = 'Path: XPath, or css: and a selector';
  await type(tab, label, 'css: li > a');
  await previewText(tab).toContain('Matches: 2');
  expect(await preview(tab).readAll('[data-match]')).toEqual(['Quinces', 'Sugar']);
  expect(await output(tab, 'HTML')).toContain('<a href="/sugar" rel="external">');
  await type(tab, label, 'li[');
  await tab.find(alertIn(label));
});

test('the forms page fills a form, and reads it back', async () => {
  const tab = await visit('#/forms');
  expect(await preview(tab).read('[name=picked]', 'value')).toBe('2027-10-05');
  await preview(tab).fill('[name=fruit]', 'Pear');
  await expect.poll(() => output(tab, 'Submitted')).toContain('fruit = Pear');
});

test('the forms page shows errors', async () => {
  const tab = await visit('#/forms/errors');
  await previewText(tab).toContain('This is no e-mail address.');
  expect(await preview(tab).readAll('[aria-invalid=true]', 'name')).toEqual(['user[email]', 'jars']);
});

test('the scripts page runs what it has filled', async () => {
  const tab = await visit('#/scripts');
  await previewText(tab).toBe("Hello, '</script>. Figs: 3");
  expect(await output(tab, 'Minified')).not.toContain('Greets');
});

test('the dialects page renders, and places a mistyped name', async () => {
  const tab = await visit('#/dialects');
  await previewText(tab).toContain('3.00 on sale');
  await type(tab, 'Template', '<p>\n$taes</p>');
  expect(await tab.read(alertIn('Template'))).toMatch(/^Line 2: .*"teas"/);
});

test('the translation page switches language, and keeps what was typed', async () => {
  const tab = await visit('#/translation');
  await preview(tab).fill('[placeholder="Eine Frucht"]', 'typed');
  await preview(tab).click('button::-p-text(fi)');
  expect(await preview(tab).read('[placeholder="Hedelmä"]', 'value')).toBe('typed');
  expect(await output(tab, 'Messages')).toContain('A fruit');
});

describe('the components page', () => {
  test('comes first, with a counter', async () => {
    const tab = await visit();
    await preview(tab).click('button');
    await previewText(tab).toContain('In the basket: 1');
    expect(await tab.read('h1')).toBe('Components');
  });

  test('keeps the state of each place', async () => {
    const tab = await visit('#/components/props-and-slots');
    await preview(tab).click('p + p button');
    await expect.poll(() => preview(tab).readAll('button')).toEqual(['0', '6']);
    await expect.poll(() => output(tab, 'HTML')).toContain('>6</button>');
  });

  test('adds and removes rows', async () => {
    const tab = await visit('#/components/state-and-lists');
    await preview(tab).click('form button');
    await preview(tab).click('p button');
    await expect.poll(() => preview(tab).readAll('p')).toEqual(['Eat Pear', 'Eat Plum']);
  });

  test('loads as the visitor types', async () => {
    const tab = await visit('#/components/async-data');
    await previewText(tab).toContain('Found: 3');
    await preview(tab).fill('input', '7');
    await previewText(tab).toContain('No fruit has a digit.');
  });

  test('follows links, also into the fallback and out of it', async () => {
    const tab = await visit('#/components/routing');
    await preview(tab).click('a[href="#/shop"]');
    await previewText(tab).toContain('That page did not load.');
    await preview(tab).click('a[href="#/trees/quince"]');
    await previewText(tab).toContain('The quince tree');
  });

  test('defines an element', async () => {
    const tab = await visit('#/components/custom-elements');
    expect(await preview(tab).read('star-rating >>> span')).toBe('★★★★☆');
  });

  test('says what a script must export', async () => {
    const tab = await visit('#/components');
    await type(tab, 'Script', 'export default {};');
    expect(await tab.read(alertIn('Script'))).toContain('Make a component the default export');
  });
});

test('a page that cannot be fetched gives a message, and the last one stays', async () => {
  const tab = await visit('#/templates');
  await previewText(tab).toContain('gardener');
  await tab.page.setRequestInterception(true);
  tab.page.on('request', (request) =>
    request.url().includes('forms') ? request.abort() : request.continue(),
  );
  await tab.click(role('link', 'Forms'));
  await expect.poll(() => tab.read('.notice')).toContain('could not be loaded');
  expect(await tab.read('h1')).toBe('Templates');
});

describe('keeping work', () => {
  test('edits survive a reload, and can be undone', async () => {
    const tab = await visit('#/templates');
    await type(tab, 'Template', '<p>Mine</p>');
    await previewText(tab).toBe('Mine');
    await tab.page.reload();
    await previewText(tab).toBe('Mine');
    await tab.click(role('button', 'Undo my edits'));
    await previewText(tab).toContain('gardener');
  });

  test('a shared link waits for a click, even after an edit and a reload', async () => {
    const author = await visit('#/templates');
    await type(author, 'Template', '<p>Shared ü</p>');
    await author.click(role('button', 'Share'));
    await expect.poll(() => author.read('.notice')).toContain('on your clipboard');
    await author.click(editor('Template'));
    await author.shortcut('a', 'SelectAll');
    await author.shortcut('v', 'Paste');
    await expect.poll(() => author.read(editor('Template'))).toMatch(/^http/);
    const { hash } = new URL(await author.read(editor('Template')));

    const reader = await visit(hash);
    await type(reader, 'Options', 'export default {};');
    await expect.poll(() => reader.page.evaluate('location.hash')).not.toBe(hash);
    await reader.page.reload();
    await reader.find(editor('Template'));
    expect(await reader.readAll('iframe')).toEqual([]);
    await reader.click(role('button', 'Run'));
    await previewText(reader).toBe('Shared ü');
  });

  test.each([
    ['cut short', linkTo({ template: 'text' }).slice(0, -3), 'damaged'],
    ['of the wrong shape', linkTo({ template: 5 }), 'damaged'],
    ['too large', linkTo({ template: ' '.repeat(3_000_000) }), 'damaged'],
    ['of a later version', '#/templates/link/2.abc', 'newer'],
  ])('a link that is %s gives a message', async (_, link, message) => {
    const tab = await visit(link);
    await expect.poll(() => tab.read(role('status'))).toContain(message);
  });
});

describe('the sandbox', () => {
  test("has no access to the playground's origin", async () => {
    const model = `const tryOut = (read) => { try { read(); return 'open'; } catch { return 'shut'; } };
      export default { render_a(node) { node.content = [origin, tryOut(() => parent.document), tryOut(() => localStorage)].join(); } };`;
    const tab = await visit(linkTo({ template: '<p tdi="a"/>', model }));
    await tab.click(role('button', 'Run'));
    await previewText(tab).toBe('null,shut,shut');
  });

  test('an endless loop does not run again by itself in the next tab', async () => {
    const tab = await visit('#/templates');
    await previewText(tab).toContain('gardener');
    // In Firefox the loop holds up its whole tab, and Puppeteer can then open no other.
    const next = await tab.newTab();
    const started = new Promise((resolve) =>
      tab.page.on('console', (message) => message.text() === 'looping' && resolve()),
    );
    await type(tab, 'Model', 'console.log("looping"); for (;;);');
    await started;
    await next.page.goto(tab.page.url());
    await expect.poll(() => next.read('.hold')).toContain('Look for an endless loop');
    expect(await next.read(editor('Model'))).toContain('for (;;)');
  });
});

describe('access', () => {
  test.each([
    ['light', 1280],
    ['dark', 1280],
    ['light', 360],
    ['dark', 360],
  ])('%s, %i pixels wide: no axe violations, and no scrolling sideways', async (colorScheme, width) => {
    const tab = await visit('#/templates', { colorScheme, width });
    await previewText(tab).toContain('gardener');
    expect(await tab.page.evaluate('document.documentElement.style.colorScheme')).toBe(colorScheme);
    await type(tab, 'Options', 'export default {{');
    await tab.find(role('alert'));
    expect(await axeViolations(tab)).toEqual([]);
    await type(tab, 'Options', 'console.warn(1); console.error(2); console.log(3);');
    if (width < 960) await tab.click(role('button', 'Result'));
    await expect.poll(() => logged(tab)).toHaveLength(3);
    expect(await axeViolations(tab)).toEqual([]);
    expect(await tab.read('html', 'scrollWidth')).toBe(await tab.read('html', 'clientWidth'));
    expect(await tab.page.evaluate('innerWidth')).toBe(width);
  });

  test('on a phone, the drawer of examples stays open while the result changes', async () => {
    const tab = await visit('#/templates', { width: 360 });
    await tab.click('summary');
    await type(tab, 'Template', '<p>Mine</p>');
    await previewText(tab).toBe('Mine');
    expect(await tab.read('details', 'open')).toBe(true);
  });

  test('panes follow the keyboard and the pointer, and tabs the keyboard', async () => {
    const tab = await visit('#/templates');
    const { keyboard, mouse } = tab.page;
    await (await tab.find(role('button', 'Add CSS'))).focus();
    const width = () => tab.read('.sources', 'offsetWidth');
    const before = await width();
    for (const key of ['Tab', 'ArrowRight', 'Tab', 'ArrowRight']) await keyboard.press(key);
    expect(await width()).toBeGreaterThan(before);
    expect(await tab.read('[aria-selected="true"]:focus')).toBe('HTML');

    await tab.hover(role('separator', 'Resize the result'));
    await mouse.down();
    await mouse.move(500, 400);
    await mouse.up();
    expect(await width()).toBeLessThan(before);
  });
});

test('the first view needs at most 90 KB of script beside the editor', async () => {
  const tab = await visit();
  await previewText(tab).toContain('In the basket');
  const urls = await tab.page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const scripts = urls.filter((url) => url.endsWith('.js') && !url.includes('codemirror'));
  const sizes = await Promise.all(
    scripts.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  expect(sizes.length).toBeGreaterThan(1);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(90_000);
});
