import { Template, type Model as AnyModel, type TemplateNode } from 'treeloom';
import card, { withFilters, type Model, type Nodes } from './card.html?template';
import plain from './plain.html?template';
import user from './users/item.html?template';

const helper = (node: TemplateNode<object>) => node.remove();
const model: Model = {
  render_row(node) {
    node.repeat(
      (row, item) => {
        row.label.content = item.toFixed();
        row.quiet.remove();
        row['my-note'].remove();
        row.content = row.child('content').content;
        // @ts-expect-error: a mistyped child
        row.lable.remove();
        // @ts-expect-error: a mistyped child
        row.child('lable');
        // @ts-expect-error: mock-up content
        row.mock.remove();
      },
      [1],
    );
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
export const mistyped: Model = { render_rwo() {} };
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
  add() {
    this.clicks++;
  },
  render_row(node) {
    node.label.content = this.clicks.toFixed();
    node.on('click', () => this.add());
    // @ts-expect-error: a mistyped child
    node.lable.remove();
  },
  scope_menu: { open: true, render_link: (node) => node.text.remove() },
});
view.update(model);

class Good implements Model<Good> {
  count = 0;
  render_row(node: Nodes['row']) {
    node.label.content = this.count;
  }
  render_title(node: TemplateNode) {
    node.remove();
  }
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
