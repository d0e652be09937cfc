// Ways to write types that the first release allowed.
import { Template, type Model as AnyModel, type TemplateNode, type TypedTemplate } from 'treeloom';
import card, { type Model, type Nodes } from './card.html?template';

declare const nodes: Nodes;
declare const untyped: TemplateNode;

for (const node of [nodes.title, untyped]) node.remove();
nodes.title.ref<HTMLInputElement>((input) => input.select());
nodes.title.ref((input: HTMLInputElement) => input.select());
nodes.title.on<'click'>('click', (event) => event.clientX);
nodes.title.on<CustomEvent<number>>('picked', (event) => event.detail);
nodes.title.on('picked', (event: CustomEvent<number>) => event.detail);
nodes.title.on('click', (event: MouseEvent) => event.currentTarget as HTMLElement);
untyped.on('input', (event) => (event.currentTarget as HTMLInputElement).value);
untyped.on('click', (event) => (event.currentTarget as SVGElement).dataset);
untyped.ref((element) => element.offsetTop);
untyped.child('any').other.repeat((row) => row.any.remove(), [1]);
untyped.replace((node) => node.label.remove(), nodes.row).label.remove();
nodes.row.replace((node) => node.any.remove(), untyped);
nodes.row.replace<{}, [number]>(null, nodes.title, 1);

const fillTitle = (node: Nodes['title']) => node.remove();
fillTitle(nodes.row.label);

function labelOf<Children extends { label: TemplateNode<object> }>(node: TemplateNode<Children>) {
  node.child('label').remove();
  return node.child('label');
}
labelOf(nodes.row);
declare const anyNames: TemplateNode<Record<string, Nodes['row']>>;
anyNames.whatever.label.remove();

class Base {
  render_a(node: TemplateNode) {
    node.remove();
  }
}
class Derived extends Base {
  render_b() {}
}
untyped.include(Template.from<Base>(''), new Derived());
untyped.include<Base>(Template.from<Base>(''), new Base());
untyped.include<Model>(card, { render_title: (node) => node.remove() });
untyped.include(card, { scope_menu: { render_link: (node) => node.text.remove() } });

export function show<M extends object>(template: Template<M>, model: M) {
  untyped.include(template, model);
}
export function showTyped<M extends object>(template: TypedTemplate<M>, model: M) {
  untyped.include(template, model);
}
declare const pages: { template: Template; model: AnyModel }[];
for (const { template, model } of pages) untyped.include(template, model);
untyped.include(pages.length ? card : pages[0].template);

export const typed: TypedTemplate<Model> = card;
export const untypedAgain: Template<object> = card;
