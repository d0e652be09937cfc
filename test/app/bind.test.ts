import { expect, test } from 'vitest';
import { bind, signal } from 'treeloom/app';
import { fire, renderAll } from '../support/dom.ts';
import { define, shown } from './support.ts';

const bound = (markup, value) => define(markup, () => ({ render_it: (node) => bind(node, value) }));

test.each([
  ['<input tdi="it">', '"fig"', '<input value="&quot;fig&quot;">'],
  ['<input tdi="it" type="number">', 0, '<input type="number" value="0">'],
  ['<textarea tdi="it"/>', '<b>', '<textarea>&lt;b&gt;</textarea>'],
  ['<input tdi="it" type="checkbox">', true, '<input type="checkbox" checked>'],
  ['<input tdi="it" type="checkbox" value="2">', [1, 2], '<input type="checkbox" value="2" checked>'],
  ['<input tdi="it" type="radio" value="null" checked>', null, '<input type="radio" value="null">'],
  [
    '<select tdi="it"><option>1<option>2</select>',
    2,
    '<select><option>1</option><option selected>2</option></select>',
  ],
])('%s shows %j in a string and in a page', (markup, value, html) => {
  expect(renderAll(bound(markup, signal(value)))).toBe(html);
});

test('a text field works both ways in any DOM', async () => {
  const name = signal('fig');
  const field = shown(bound('<input tdi="it">', name)).element.firstChild;
  field.value = 'pear';
  fire(field, 'input');
  expect(name.value).toBe('pear');
  name.value = 'plum';
  await expect.poll(() => field.value).toBe('plum');
});

test.each([
  ['<input tdi="it">', 'text', /^part.html:1:1: .*without ".value"/],
  ['<label tdi="it"><input></label>', signal(''), /^part.html:1:1: .*<label>/],
  ['<input tdi="it" type="file">', signal(''), /^part.html:1:1: .*"files"/],
])('%s is refused, with its place and a remedy', (markup, value, message) => {
  expect(() => bound(markup, value).render()).toThrow(message);
});
