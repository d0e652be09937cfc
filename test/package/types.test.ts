import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';

const TEMPLATES = {
  'src/card.html': `
    <h1 tdi="title"/>
    <p tdi="row"><b tdi="label"/><i tdi="*quiet"/><u tdi="content"/><s tdi="my-note"/><q tdi="-"><a tdi="mock"/></q></p>
    <hr tdi=":row">
    <div tdi="twin"><a tdi="both"/><a tdi="first"/></div><div tdi="twin"><a tdi="both"/></div>
    <nav tdi="bar"><tdi tdi:scope="menu"><a tdi="link"><b tdi="text"/></a><a tdi="top" tdi:scope="="/></tdi></nav>`,
  'src/plain.html': '<p>No annotation</p>',
  'src/users/item.html': '<p tdi="user"/>',
  'src/posts/item.html': '<p tdi="post"/>',
};

const CODE = `
  import { Template, type Model as AnyModel, type TemplateNode } from 'treeloom';
  import card, { withFilters, type Model, type Nodes } from './card.html?template';
  import plain from './plain.html?template';
  import user from './users/item.html?template';

  const helper = (node: TemplateNode<object>) => node.remove();
  const model: Model = {
    render_row(node) {
      node.repeat((row, item) => {
        row.label.content = item.toFixed();
        row.quiet.remove();
        row['my-note'].remove();
        row.content = row.child('content').content;
        // @ts-expect-error: a mistyped child
        row.lable;
        // @ts-expect-error: a mistyped child
        row.child('lable');
        // @ts-expect-error: mock-up content
        row.mock;
      }, [1]);
      helper(node);
    },
    separate_row: (node, fixed: string) => node.setAttribute('title', fixed),
    // @ts-expect-error: only one of the two nodes has it
    render_twin: (node) => node.both && node.first,
    // @ts-expect-error: it is in another scope
    render_bar: (node) => node.top && node.link,
    scope_menu: { render_link: (node) => node.text.remove() },
    render_top() {},
  };
  card.render(model);
  card.render();
  // @ts-expect-error: a mistyped method
  const mistyped: Model = { render_rwo() {} };
  // @ts-expect-error: a mistyped method
  card.render({ render_title() {}, render_rwo() {} });
  // @ts-expect-error: a node without a method
  withFilters().generate({ render_title() {}, render_quiet() {} });
  // @ts-expect-error: a mistyped method in a scope
  card.render({ scope_menu: { render_link() {}, render_lnik() {} } });
  // @ts-expect-error: a mistyped scope
  card.render({ render_title() {}, scope_mneu: {} });

  const view = card.mount(document.body, {
    clicks: 0,
    add() { this.clicks++; },
    render_row(node) {
      node.label.content = this.clicks.toFixed();
      node.on('click', () => this.add());
      // @ts-expect-error: a mistyped child
      node.lable;
    },
    scope_menu: { open: true, render_link: (node) => node.text.remove() },
  });
  view.update(model);

  class Good implements Model<Good> {
    count = 0;
    render_row(node: Nodes['row']) { node.label.content = this.count; }
    render_title(node: TemplateNode) { node.remove(); }
    scope_menu = { render_link: (node: Nodes['.menu']['link']) => node.text.remove() };
  }
  class Bad implements Model<Bad> {
    render_title() {}
    // @ts-expect-error: a mistyped method
    render_rwo() {}
  }
  card.hydrate(document.body, new Good());
  // @ts-expect-error: a mistyped method
  card.hydrate(document.body, new Bad());

  plain.render({ render_any: (node) => node.include(card, { render_row: (row) => row.label.remove() }) });
  // @ts-expect-error: a mistyped method
  plain.render({ render_any: (node) => node.include(card, { render_rwo() {} }) });
  // @ts-expect-error: the method of the other item.html
  user.render({ render_user() {}, render_post() {} });

  const untyped: Template = card;
  untyped.render({ render_any: (node) => node.any.remove() });
  const loose: AnyModel = { render_row: (node) => node.any.remove() };
  card.render(loose);
  plain.overlay(card).render(loose);
`;

test('the declarations let right models through, and no mistyped name', () => {
  const compilerOptions = { strict: true, noEmit: true, module: 'preserve', target: 'es2022', types: [] };
  const tsconfig = JSON.stringify({ compilerOptions, include: ['src'] });
  const cwd = folderWith(
    { ...TEMPLATES, 'src/main.ts': CODE, 'tsconfig.json': tsconfig },
    inject('installed'),
  );
  const run = (command, ...args) =>
    spawnSync(command, args, { cwd, encoding: 'utf8', shell: process.platform === 'win32' });

  const { stdout, stderr } = run(join(cwd, '../node_modules/.bin/treeloom'), 'types');
  expect(stdout).toBe('src/templates.d.ts written (3 templates).\n');
  expect(stderr).toContain('import it by a path that ends in "/users/item.html"');
  const tsc = run(join(process.cwd(), 'node_modules/.bin/tsc'));
  expect([tsc.stdout, tsc.status]).toEqual(['', 0]);
});
