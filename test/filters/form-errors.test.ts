import { HTML, HTMLFormFiller, parse, serialize } from 'treeloom';
import { expect, test } from 'vitest';
import { containerWith, inside, withCode } from '../support/dom.ts';

const withErrors = (node, errors, options?) => new HTMLFormFiller({ errors, ...options }).run(node);
const formOf = (controls) => containerWith(`<form>${controls}</form>`);

/** For each control, the texts that describe it if it is invalid, and else `null`. */
const told = (root) =>
  Array.from(root.querySelectorAll('input, select, textarea'), (control) =>
    control.getAttribute('aria-invalid') === 'true'
      ? control
          .getAttribute('aria-describedby')
          .split(' ')
          .map((id) => root.querySelector(`[id="${id}"]`).textContent)
          .join('|')
      : null,
  );

const PAGE = `<input name="email" aria-describedby="hint" aria-invalid="false"><small id="hint">Private</small>
  <label>Secret <input type="password" name="user[secret]"></label>
  <input type="hidden" name="size"><label><input type="radio" name="size" value="s"> S</label><input type="radio" name="size" value="l" id="l"><label for="l">L</label>
  <select name="tags[]" multiple></select><ul data-error-for="tags" hidden></ul>
  <textarea name="note" aria-describedby="own"></textarea><p id="own" data-error-for="note"></p><p data-error-for="form"></p>`;
const ERRORS = {
  email: '<b>Taken',
  user: { secret: ['Short', 'Plain'] },
  size: 'Choose',
  tags: ['One', 'Two'],
  note: new Error('Long'),
  form: 'Try again',
};

test('each wrong control is marked, and described by its messages as text', () => {
  const root = withErrors(formOf(PAGE), ERRORS);
  expect(told(root)).toEqual(['Private|<b>Taken', 'Short Plain', null, 'Choose', 'Choose', 'OneTwo', 'Long']);
  expect(root.querySelector('[data-error-for="form"]').textContent).toBe('Try again');
  expect(root.querySelectorAll('ul:not([hidden]) > li')).toHaveLength(2);
});

test('a new element follows the control or its label, once for a group', () => {
  const added = withErrors(formOf(PAGE), ERRORS).querySelectorAll('span');
  expect(
    Array.from(added, (span) => span.previousSibling.textContent || span.previousSibling.localName),
  ).toEqual(['input', 'Secret ', 'L']);
});

test.each([{}, undefined, { email: '', size: [], note: null }])(
  'a later run with %j gives the form back, even after a trip through markup',
  (errors) => {
    const sent = HTML(`<form>${PAGE}</form>`)
      .pipe(new HTMLFormFiller({ errors: ERRORS }))
      .render();
    expect(inside(withErrors(containerWith(sent), errors))).toBe(inside(parse(`<form>${PAGE}</form>`)));
  },
);

test('a later run keeps the nodes of what still holds, and changes the rest', () => {
  const root = withErrors(formOf(PAGE), ERRORS);
  const [before, text] = [inside(root), root.querySelector('span').firstChild];
  expect(inside(withErrors(root, ERRORS))).toBe(before);
  withErrors(root, { email: ERRORS.email, size: 'Sold out' });
  expect(told(root)).toEqual(['Private|<b>Taken', null, null, 'Sold out', 'Sold out', null, null]);
  expect(root.querySelector('span').firstChild).toBe(text);
});

test("without errors, the page's own marks stay", () => {
  const html = '<form><input name="a" aria-invalid="true"><p data-error-for="a">Wrong</p></form>';
  expect(serialize(withErrors(parse(html), undefined))).toBe(html);
  expect(serialize(withErrors(parse(html), {}))).toBe(
    '<form><input name="a"><p data-error-for="a"></p></form>',
  );
});

test('rows and repeated names get their own messages', () => {
  const rows = '<input name="r[][x]"><i data-error-for="r[][x]"></i>'.repeat(2);
  expect(told(withErrors(formOf(rows), { r: [{}, { x: 'Bad' }] }))).toEqual([null, 'Bad']);
  const tags = '<input name="t[]">'.repeat(2);
  expect(told(withErrors(formOf(tags), { t: [null, 'Bad'] }))).toEqual([null, 'Bad']);
  expect(told(withErrors(formOf(tags), { t: ['Few', 'Odd'] }))).toEqual(['Few Odd', 'Few Odd']);
});

test('each form has its own messages and ids', () => {
  const root = containerWith(
    '<b id="a-error"></b><form><input name="a"></form><form id="g"><input name="a"></form><form><input name="a"></form>',
  );
  withErrors(root, new Map([['a', 'All']]));
  withErrors(root, { a: 'One' }, { id: 'g' });
  expect(told(root)).toEqual(['All', 'One', 'All']);
  expect(Array.from(root.querySelectorAll('span'), ({ id }) => id)).toEqual([
    'a-error-2',
    'g-a-error',
    'a-error-3',
  ]);
});

test('errors that have no names are refused', () => {
  for (const errors of ['Wrong', ['Wrong'], Promise.resolve({})])
    expect(() => new HTMLFormFiller({ errors })).toThrow(withCode('invalid-option'));
});
