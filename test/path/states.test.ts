import { css, parse, select } from 'treeloom';
import { expect, test } from 'vitest';
import { AS_IN_A_BROWSER } from './state-cases.ts';

const ids = (root, selector) =>
  select(root, css(`[id]${selector}`))
    .map((element) => element.id)
    .join('');

test.each(AS_IN_A_BROWSER)('%#: %s %s', (html, selector, expected) => {
  const page = parse(`<!doctype html><body>${html}`);
  expect(ids(page, selector)).toBe(expected);
});

test.each([
  [':contains(ripe fig)', 'a'],
  [':contains("fig, (1)")', 'a'],
  [":contains('fig')", 'ab'],
  [':contains(Fig)', ''],
  [':not(:contains(fig))', 'c'],
])('%s', (selector, expected) => {
  expect(ids(parse('<p id="a">ripe <b id="b">fig</b>, (1)</p><p id="c"><!--fig--></p>'), selector)).toBe(
    expected,
  );
});
