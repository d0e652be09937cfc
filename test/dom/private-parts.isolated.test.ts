// The fast ways through linkedom and parse5 check themselves, and give way to the public ones.
import { Parser, Tokenizer } from 'parse5';
import { expect, test, vi } from 'vitest';
import { cappedAt } from '../support/capped.ts';

const SOURCE =
  '<p b="1" class=" c" a="2">d &amp; e<!--f--><template><td>g</td></template><svg><clipPath></clipPath></svg></p>';
const WORK = `(() => {
  const { parse, sanitize, serialize, Transformer } = treeloom;
  const tree = new Transformer('.').attr('class', 'h').attr('id', 'i').run(parse(${JSON.stringify(SOURCE)}));
  tree.firstChild.addEventListener('click', () => tree.append('j'));
  tree.firstChild.click();
  const isLight = Object.hasOwn(Object.getPrototypeOf(tree.firstChild), 'addEventListener');
  return [isLight, serialize(tree.cloneNode(true)), serialize(parse('<html>k')), sanitize('<b onclick="a()">l')];
})()`;
const RESULTS = [
  `${SOURCE.replace('" c" a="2"', '"h" a="2" id="i"')}j`,
  '<html><head></head><body>k</body></html>',
  '<b>l</b>',
];

test('with the installed versions, the nodes are the light ones, and no built-in is touched', () => {
  const watching = `for (const target of [WeakMap.prototype, Map.prototype, Object]) Object.freeze(target);`;
  expect(cappedAt(200, watching)(WORK)).toEqual([true, ...RESULTS]);
});

test('where linkedom hides its fields, the results are the same', () => {
  expect(cappedAt(200, 'Object.getOwnPropertySymbols = () => [];')(WORK)).toEqual([false, ...RESULTS]);
});

test("where parse5's parser has changed, the results are the same", async () => {
  // The public functions reach the tokenizer as before. Only a method that replaces this one fails.
  Object.defineProperty(Tokenizer.prototype, '_stateData', { writable: false });
  const publicWay = vi.spyOn(Parser.prototype, 'getFragment');
  const { parse, sanitize, serialize } = await import('treeloom');
  expect(sanitize('<b onclick="a()">l')).toBe('<b>l</b>');
  expect(publicWay).toHaveBeenCalled();
  expect([serialize(parse(SOURCE)), serialize(parse('<html>k'))]).toEqual([SOURCE, RESULTS[1]]);
});
