import fc from 'fast-check';
import { HTMLFormFiller, parse, readForm } from 'treeloom';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { containerWith } from '../support/dom.ts';
import { choose, type } from '../support/user.ts';
import { formPage } from './form-arbitraries.ts';

const entriesOf = (data) => [...data].map(([name, value]) => [name, value.type ?? value]);

test('readForm equals FormData, in a document and out of one', () => {
  fc.assert(
    fc.property(formPage, (html) => {
      const { body, forms } = parse(html) as Document;
      const [form] = forms;
      const expected = entriesOf(new FormData(form));
      expect(entriesOf(readForm(form))).toEqual(expected);
      body.remove();
      expect(entriesOf(readForm(form))).toEqual(expected);
    }),
    seeded,
  );
});

test('sets what the user sees, after typing and clicking', async () => {
  const form =
    containerWith(`<form><input name="a"><textarea name="b"></textarea><input type="checkbox" name="c">
    <input type="radio" name="d" value="1" checked><input type="radio" name="d" value="2">
    <select name="e"><option>1<option>2<option>3</select></form>`).firstChild as HTMLFormElement;
  const [text, area, checkbox, , radio, menu] = form.elements;
  choose(menu, '3');
  checkbox.click();
  radio.click();
  await type(area, 'typed');
  await type(text, 'typed');
  expect(String(new URLSearchParams(readForm(form)))).toBe('a=typed&b=typed&c=on&d=2&e=3');

  new HTMLFormFiller({ data: { a: 'x', b: '', c: false, d: 1, e: 2 } }).run(form);
  expect(String(new URLSearchParams(new FormData(form)))).toBe('a=x&b=&d=1&e=2');
  expect(document.activeElement).toBe(text);
});
