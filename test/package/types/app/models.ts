import { Template, type Model as AnyModel } from 'treeloom';
import { component, signal } from 'treeloom/app';
import page, { type Nodes } from './page.html?template';
import search, { type Model } from './search.html?template';
import { exactly } from './same.js';

declare const place: Nodes['place'];
const right = () => ({ count: 0, render_wait() {} });
const mistyped = () => ({ render_wait() {}, render_titel() {} });
declare const typed: Model;
declare const loose: AnyModel;

place.include(search);
place.include(search, right());
place.include(search, typed);
place.include(search, loose, { key: 1 });
// @ts-expect-error: a mistyped method
place.include(search, mistyped());
// @ts-expect-error: a mistyped method
place.include(search, { render_wait() {}, render_titel() {} });
place.include(search, {
  count: 0,
  add() {
    this.count++;
  },
  render_query(node) {
    exactly<number>()(this.count);
    node.on('input', (event) => event.currentTarget.value && this.add());
    // @ts-expect-error: it has no such child
    node.label.remove();
  },
});
place.include(Template.from('<p tdi="any"/>'), { count: 0, render_any: (node) => node.label.remove() });
place.include(Template.from<{ count: number }>(''), right());
// @ts-expect-error: it is not the model that the template was declared with
place.include(Template.from<{ name: string }>(''), right());

component(search);
component(search, () => {});
component(search, right);
component(search, () => typed);
component(search, () => loose);
// @ts-expect-error: a mistyped method
component(search, mistyped);
// @ts-expect-error: a mistyped method
component(search, () => ({ render_wait: (node) => node.remove(), render_titel() {} }));
// @ts-expect-error: a mistyped method
component(search, (props: { start: string }, self) => {
  self.provide('start', props.start);
  return { render_titel() {} };
});
component(search, (_, self) => {
  self.onCleanup(() => clearTimeout(1));
  return {
    count: signal(0),
    render_query(node) {
      exactly<number>()(this.count.value);
      node.on('click', () => this.count.value++);
    },
  };
});
// @ts-expect-error: it has no such child
component(page, () => ({ render_form: (node) => node.nmae.remove() }));

export const Tree = component(search, (props: { depth: number }) => ({
  render_hit(node) {
    node.include(Tree, { depth: props.depth + 1 });
  },
}));
export const Branch = component(search, (props: { depth: number }) => {
  const depth = props.depth + 1;
  return { render_hit: (node) => node.include(Branch, { depth }) };
});
