import { HTMLSanitizer, Template } from 'treeloom';
import { expect, test } from 'vitest';
import { withCode } from '../support/dom.ts';

const template = Template.from('<p tdi="a"><b tdi="b"/></p><i tdi=":a">,</i>');
const inMethod = (render_a) => () => template.render({ render_a });
const nothing = () => {};

test.each([
  ['new Template(html)', () => new Template('<p>'), 'Template.from(html)'],
  ['a filter that has no run', () => Template.from('', { filters: [nothing] }), 'filters like ['],
  ['a filter outside a list', () => Template.from('', { filters: new HTMLSanitizer() }), 'filters like ['],
  ['an overlay that is a string', () => template.overlay('<p>'), 'overlay(template)'],
  ['a selector as the container', () => template.mount('#app'), 'a DOM node as the container, not #app'],
  ['a name as the key', inMethod((node) => node.repeat(nothing, [1], { key: 'id' })), '(item) => item.id'],
  ['the same in iterate', inMethod((node) => node.iterate([1], { key: 'id' })), '(item) => item.id'],
  ['text as separate', inMethod((node) => node.repeat(nothing, [1], { separate: ',' })), 'to be a function'],
  ['an object as the ref', inMethod((node) => node.ref({ current: null })), 'ref(function)'],
  ['replace without a callback', inMethod((node) => node.replace(node.b, node.b)), 'replace(callback, node)'],
  ['a node as content', inMethod((node) => void (node.content = node.b)), 'replace()'],
  ['a node in a list of content', inMethod((node) => void (node.content = ['a', node.b])), 'replace()'],
  ['a template as content', inMethod((node) => void (node.content = template)), 'include(template, model)'],
])('%s is refused with the remedy', (_, call, remedy) => {
  expect(call).toThrow(withCode('invalid-argument'));
  expect(call).toThrow(remedy);
});
