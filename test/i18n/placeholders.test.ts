import fc from 'fast-check';
import { Template } from 'treeloom';
import { pluralize, Translations, Translator } from 'treeloom/i18n';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';

const none = new Translations();

test.each([
  ['i', 3.9, '3'],
  ['ld', -0.4, '0'],
  ['+05d', 42, '+0042'],
  [' d', 42, ' 42'],
  ['-5.3u', -7, '-007 '],
  ['#06X', 255, '0X00FF'],
  ['o', 8, '10'],
  ['c', 65, 'A'],
  ['f', 1.5, '1.500000'],
  ['8.2f', 2.675, '    2.67'],
  ['.2f', 0.125, '0.12'],
  ['.0f', 3.5, '4'],
  ['.1e', 12_500, '1.2e+04'],
  ['g', 100_000, '100000'],
  ['G', 0.000_012_5, '1.25E-05'],
  ['5.2s', 'figs', '   fi'],
  ['.1s', '😀😀', '😀'],
  ['r', 'fig', 'fig'],
  ['6d', '1,200', ' 1,200'],
  ['d', NaN, 'NaN'],
])('%%(v)%s writes %j as %j', (spec, v, text) => {
  expect(none.gettext(`%(v)${spec}`, { v })).toBe(text);
});

test('a number has its width, and is off by no more than its precision allows', () => {
  const numbers = fc.double({ min: -1e9, max: 1e9, noNaN: true });
  fc.assert(
    fc.property(numbers, fc.nat(20), fc.nat(5), (v, width, precision) => {
      const text = none.gettext(`%(v)0${width}.${precision}f`, { v });
      expect(text.length).toBeGreaterThanOrEqual(width);
      expect(Math.abs(Number(text) - v)).toBeLessThanOrEqual(0.5 / 10 ** precision + 1e-6);
    }),
    seeded,
  );
});

test('%% is one sign in all forms of a plural or in none', () => {
  const forms = (one, many) => [1, 2].map((n) => none.ngettext(one, many, n));
  expect(forms('One at 5%%', '%(num)d at 5%%')).toEqual(['One at 5%', '2 at 5%']);
  expect(forms('One at 5%%', '%d at 5%%')).toEqual(['One at 5%%', '%d at 5%%']);
});

test('a value in a plural is cut before it is escaped', () => {
  const messages = { One: ['%(who).2s <b>5%%', '%(count)03i'] };
  const source = '<p tdi="a" i18n:choose><i i18n:singular>One</i><i i18n:plural>%(count)s</i></p>';
  const template = Template.from(source, { filters: [new Translator(new Translations({ messages }))] });
  const render = (n) => template.render({ render_a: (node) => pluralize(node, n, { who: 'a&b' }) });
  expect([render(1), render(7)]).toEqual(['<p><i>a&amp; &lt;b&gt;5%</i></p>', '<p><i>007</i></p>']);
});

test('a sentence takes its value under any conversion', () => {
  const filters = [new Translator(new Translations({ messages: { 'Hi %(who)s': '%(who)-5r, hallo' } }))];
  const template = Template.from('<p i18n:msg>Hi <tdi tdi="who">Sue</tdi></p>', { filters });
  expect(template.render()).toBe('<p>Sue, hallo</p>');
});
