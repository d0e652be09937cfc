import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, inject, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { openPage } from '../support/page.js';

const folder = inject('installed');

const example = `
  import { HTMLSanitizer, Template } from 'treeloom';

  const comments = [{ id: 1, author: '<guest>', html: '<i onclick="a()">Hi</i><script>b()</script>' }];
  const sanitizer = new HTMLSanitizer();
  const page = Template.from('<ul><li tdi="comment"><b tdi="author">Name</b> <div tdi="body">Sample text</div></li></ul>');
  const model = {
    render_comment(node) {
      node.repeat((row, comment) => {
        row.author.content = comment.author;
        row.body.content = sanitizer.toMarkup(comment.html);
      }, comments, { key: (comment) => comment.id });
    },
  };
`;
const expected = '<ul><li><b>&lt;guest&gt;</b> <div><i>Hi</i></div></li></ul>';

async function openStrictPage(name, code, body) {
  const input = join(folder, name);
  writeFileSync(input, code);
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input } },
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const policy = "script-src 'self'; require-trusted-types-for 'script'; trusted-types treeloom";
  return openPage(browser, output[0].code, { body, headers: { 'content-security-policy': policy } });
}

test('it runs in Node, with code generation off', () => {
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '-e'];
  const output = execFileSync(process.execPath, [...flags, `${example} console.log(page.render(model));`], {
    cwd: folder,
  });
  expect(String(output).trim()).toBe(expected);
});

test('it runs in Chromium, under Trusted Types', async () => {
  const code = `${example}
    page.mount(document.querySelector('main'), model).update();
    Template.from('<p tdi="a" onclick="a()"/><iframe tdi="b"/><script tdi="c"/>').hydrate(document.querySelector('aside'), {
      render_a: (node) => node.raw.setAttribute('onclick', 'b()'),
      render_b: (node) => node.raw.setAttribute('srcdoc', 'b'),
      render_c: (node) => { node.setAttribute('src', '/c.js'); node.raw.content = 'c()'; },
    });`;
  const page = await openStrictPage('example.js', code, '<main></main><aside><p></p></aside>');
  expect(await page.innerHTML('main')).toBe(expected);
  expect(await page.innerHTML('aside')).toBe(
    '<p onclick="b()"></p><iframe srcdoc="b"></iframe><script src="/c.js">c()</script>',
  );
});

test('its types check a model', () => {
  const code = `
    import { Template, type Model } from 'treeloom';
    const model: Model = { render_row: (node) => node.repeat((row, item) => void (row.label.content = item.toFixed()), [1]) };
    class Page { render_row(): void {} }
    Template.from('').render(model);
    Template.from('').render(new Page());
    Template.from('').mount(document.body, { render_a: (node) => node.on('keydown', (event) => event.key) });
    // @ts-expect-error: a number has no length
    Template.from('').render({ render_a: (node) => node.repeat((row, item) => item.length, [1]) });
  `;
  writeFileSync(join(folder, 'types.ts'), code);
  const tsc = join(process.cwd(), 'node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'types.ts'];
  expect(() =>
    execFileSync(process.execPath, [tsc, ...flags], { cwd: folder, stdio: 'inherit' }),
  ).not.toThrow();
});
