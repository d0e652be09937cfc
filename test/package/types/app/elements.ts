import { Template, type TemplateNode } from 'treeloom';
import { bind, component, signal, transition } from 'treeloom/app';
import page, { type Nodes } from './page.html?template';
import { exactly } from './same.js';

declare global {
  interface HTMLElementTagNameMap {
    'fig-chart': HTMLElement & { redraw(): void };
  }
}

const text = signal('');

component(page, () => ({
  render_name(node) {
    node.on('input', (event) => (text.value = event.currentTarget.value));
    node.on('keydown', (event) => event.key + event.currentTarget.value);
    node.on('fig-picked', (event) => event.currentTarget.select());
    node.ref((input) => exactly<HTMLInputElement>()(input));
    node.copy().ref((input) => exactly<HTMLInputElement>()(input));
    node.repeat((row) => row.ref((input) => exactly<HTMLInputElement>()(input)), [1]);
    for (const [row] of node.iterate([1])) row.ref((input) => exactly<HTMLInputElement>()(input));
    transition(node, {
      enter: (input) => exactly<HTMLInputElement>()(input),
      leave: (input) => input.blur(),
    });
  },
  render_form(node) {
    // @ts-expect-error: a select has no such property
    node.size.on('change', (event) => event.currentTarget.checked);
    node.on('submit', (event) => event.currentTarget.reset());
    node.child('size').ref((select) => exactly<HTMLSelectElement>()(select));
    node.name.replace((other) => other.ref((select) => exactly<HTMLSelectElement>()(select)), node.size);
  },
  render_size: (node) => bind(node, text),
  render_field: (node) => node.ref((field) => exactly<HTMLInputElement | HTMLTextAreaElement>()(field)),
  render_dot: (node) => transition(node, { enter: (dot) => exactly<SVGCircleElement>()(dot) }),
  render_spot: (node) => node.ref((link) => exactly<SVGAElement>()(link)),
  render_symbol: (node) => node.ref((symbol) => exactly<MathMLElement>()(symbol)),
  render_chart: (node) => node.ref((chart) => chart.redraw()),
  render_stranger: (node) => node.ref((element) => exactly<HTMLElement>()(element)),
}));

component(Template.from('<p tdi="any"/>'), () => ({
  render_any(node) {
    node.ref((element) => exactly<HTMLElement>()(element));
    node.on('click', (event) => event.currentTarget.remove());
    transition(node, { enter: (element) => exactly<HTMLElement>()(element) });
    transition(node, { enter: (input: HTMLInputElement) => input.select() });
  },
}));

declare function takesAny(node: TemplateNode): void;
declare function takesChildless(node: TemplateNode<object>): void;
declare function takesNamed(node: TemplateNode<{ name: TemplateNode }>): void;
declare const nodes: Nodes;
declare const untyped: TemplateNode;

for (const helper of [takesAny, takesChildless]) helper(nodes.form);
takesAny(nodes.form);
takesAny(nodes.form.name);
takesAny(nodes.ask);
takesAny(nodes.dot);
takesAny(nodes.form.copy());
nodes.form.repeat(takesAny, [1]);
takesChildless(nodes.ask);
takesChildless(untyped);
takesNamed(nodes.form);
// @ts-expect-error: it has no such child
takesNamed(nodes.ask);
page.render({ render_form: takesAny, render_dot: takesAny, render_ask: takesChildless });
