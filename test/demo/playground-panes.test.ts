import { describe, expect, test } from 'vitest';
import { alertIn, editor, linkTo, logged, preview, previewText, type } from '../support/playground.ts';
import { role, visitor } from '../support/visitor.ts';

const visit = visitor();

async function run(sources, page) {
  const tab = await visit(linkTo(sources, page));
  await tab.click(role('button', 'Run'));
  return tab;
}

describe('the CSS pane', () => {
  const colorOf = async (tab, selector) =>
    (await preview(tab).find(selector)).evaluate((node) => getComputedStyle(node).color);

  test('opens on request, styles the preview, and is kept in the draft', async () => {
    const tab = await visit('#/templates');
    await tab.click(role('button', 'Add CSS'));
    await tab.find(`${editor('CSS')}:focus`);
    await type(tab, 'CSS', 'b { color: rgb(1, 2, 3) }');
    await expect.poll(() => colorOf(tab, 'b')).toBe('rgb(1, 2, 3)');
    await tab.page.reload();
    expect(await tab.read(editor('CSS'))).toContain('rgb(1, 2, 3)');
  });

  test('comes with a link', async () => {
    const tab = await run({
      template: '<p>Text</p>',
      model: 'export default {};',
      css: 'p { color: #040506 }',
    });
    await expect.poll(() => colorOf(tab, 'p')).toBe('rgb(4, 5, 6)');
  });
});

test('an empty editor opens when the mistake is in it', async () => {
  const tab = await run({ page: '<p>Text</p>' }, 'components');
  expect(await tab.read(alertIn('Script'))).toContain('Make a component the default export');
});

describe('the console', () => {
  test('shows values as text', async () => {
    const script = `const loop = { name: "it's" };
      loop.self = loop;
      console.log('<b>text</b>', 1n, undefined, [null, 'a'], new Map([[1, new Set([2])]]));
      console.warn(loop);
      console.error(new TypeError('Wrong'), document.createElement('hr'));
      console.log({ get broken() { throw 1; } });`;
    const tab = await run({ script }, 'scratchpad');
    await expect
      .poll(() => logged(tab))
      .toEqual([
        "<b>text</b> 1n undefined [null, 'a'] Map [[1, Set [2]]]",
        "{ name: 'it\\'s', self: … }",
        'TypeError: Wrong <hr>',
        '(cannot be shown)',
      ]);
    expect(await tab.read('#log', 'hidden')).toBe(false);
  });

  test('follows clicks, can be cleared, and starts afresh with each run', async () => {
    const tab = await visit('#/scratchpad/markup-in-the-page');
    await preview(tab).click('button');
    await expect.poll(() => logged(tab)).toEqual(['Picked 1']);
    await tab.click(role('button', 'Clear'));
    await preview(tab).click('button');
    await expect.poll(() => logged(tab)).toEqual(['Picked 2']);
    await type(tab, 'Script', 'console.log("Before"); missing();');
    await tab.find(alertIn('Script'));
    await expect.poll(() => logged(tab)).toEqual(['Before']);
  });

  test('cuts a flood short', async () => {
    const tab = await run({ script: 'for (let i = 0; i < 1000; i++) console.log(i);' }, 'scratchpad');
    await expect
      .poll(async () => (await logged(tab)).slice(199))
      .toEqual(['199', 'The console takes 200 lines at once.']);
  });

  test('shows the results of marked lines, and errors keep their lines', async () => {
    const script =
      "1 +\n  2; // => 4\n'// => no claim';\nJSON.parse('[]')\n// => []\nnull.x; // throws\nmissing();";
    const tab = await run({ script }, 'scratchpad');
    expect(await tab.read(alertIn('Script'))).toMatch(/^Line 7: missing/);
    await expect
      .poll(() => logged(tab))
      .toEqual([
        '1 +\n  2',
        '3',
        "JSON.parse('[]')",
        '[]',
        'null.x',
        expect.stringMatching(/^throws .*null/),
      ]);
  });
});

describe('completion', () => {
  const template =
    '<h1 tdi="title"/><p tdi="row"><a tdi="link"><b tdi="label"/></a><i tdi="content"/><u tdi="due-date"/></p>';
  const options = (tab) => tab.readAll('.cm-completionLabel');

  /** Types the last character, since only typing opens the list. */
  async function typeUpTo(tab, code) {
    const [before, after] = code.split('|');
    await type(tab, 'Model', before.slice(0, -1) + after);
    for (let step = 0; step < after.length; step++) await tab.page.keyboard.press('ArrowLeft');
    await tab.page.keyboard.type(before.at(-1));
  }

  test.each([
    ['{ render_row(node) { node.| } }', ['link', "child('content')", "child('due-date')", 'content', 'on']],
    ['{ render_row: (it) => it.repeat((each) => each.link.|) }', ['label', 'content']],
    ["{ render_row(it) { it.child('link').| } }", ['label', 'content']],
    ["{ render_row(it) { it.child('du|') } }", ['due-date']],
    ['{ render_title(it) { it.setA| } }', ['setAttribute']],
    ['{ render_t| }', ['render_title']],
  ])('%s', async (code, expected) => {
    const tab = await visit(linkTo({ template, model: ' ' }));
    await typeUpTo(tab, `export default ${code}`);
    await expect
      .poll(async () => (await options(tab)).slice(0, expected.length).sort())
      .toEqual(expected.toSorted());
  });

  test('writes a whole method, for a name that was only just typed', async () => {
    const tab = await visit('#/templates/events');
    await type(tab, 'Template', '<p tdi="fresh">Sample</p>');
    await typeUpTo(tab, 'export default { render_f| }');
    await tab.click('.cm-completionLabel::-p-text(render_fresh)');
    await tab.page.keyboard.type('node.content = 7;');
    await previewText(tab).toBe('7');
  });
});

describe('on a phone', () => {
  const heightOf = (tab, selector) => tab.read(selector, 'offsetHeight');

  test('a switch shows the code or the result, which starts on the first screen', async () => {
    const tab = await visit('', { width: 390 });
    expect(await heightOf(tab, '.result')).toBe(0);
    await tab.click(role('button', 'Result'));
    expect(await heightOf(tab, '.sources')).toBe(0);
    expect(await tab.read('.result', 'offsetTop')).toBeLessThan(360);
    await preview(tab).click('button');
    await previewText(tab).toContain('In the basket: 1');

    await tab.click(role('button', 'Code'));
    await type(tab, 'Script', 'missing();');
    await tab.click(role('button', 'Result'));
    expect(await tab.read(role('alert'))).toMatch(/^Script\. Line 1: missing/);
  });

  test('the examples are folded, and fold again after a choice', async () => {
    const tab = await visit('', { width: 390 });
    await tab.find(editor('Script'));
    expect(await tab.read('details', 'open')).toBe(false);
    await tab.click('summary');
    await tab.click(role('link', 'Routing'));
    await expect.poll(() => tab.read('.lesson')).toContain('Routing.');
    expect(await tab.read('details', 'open')).toBe(false);
  });

  test('a shared link shows why it waits', async () => {
    const tab = await visit(linkTo({ template: '<p>Shared</p>', model: 'export default {};' }), {
      width: 390,
    });
    await tab.click(role('button', 'Run'));
    await previewText(tab).toBe('Shared');
  });
});
