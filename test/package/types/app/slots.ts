import { Template, type TemplateNode } from 'treeloom';
import { component, type Component } from 'treeloom/app';
import dialog from './dialog.html?template';
import hit from './hit.html?template';
import page from './page.html?template';

const Dialog = component(dialog, () => ({
  render_untitled: (node) => (node.content = 'Untitled'),
  render_box(node) {
    node.close.remove();
    // @ts-expect-error: it is the slot's own content
    node.untitled.remove();
  },
}));
// In a plain template, a slot is an element like any other.
dialog.render({ render_box: (node) => node.untitled.remove() });

const Slotless = component(hit);
const Untyped = component(Template.from('<slot name="titel"></slot>'));
const Annotated: Component = Dialog;

component(page, () => ({
  render_ask(node) {
    node.include(Dialog);
    // @ts-expect-error: it has no slots
    node.include(Slotless);
  },
  render_mistyped(node) {
    // @ts-expect-error: it has no slot "titel"
    node.include(Dialog);
    // @ts-expect-error: nor has it for a row
    node.repeat((row) => row.include(Dialog), [1]);
    node.include(Untyped);
    node.include(Annotated);
    node.include(hit);
  },
  render_place(node) {
    node.include(Dialog);
    node.include(Slotless);
  },
}));

declare const untyped: TemplateNode;
untyped.include(Dialog);
untyped.include(Slotless);
