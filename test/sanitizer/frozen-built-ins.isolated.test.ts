import { expect, test } from 'vitest';
import { parse, serialize } from 'treeloom';

test('parsing works where the built-ins are frozen', () => {
  Object.freeze(WeakMap.prototype);
  const link = parse('<a href="/b">c</a>').firstChild;
  link.addEventListener('click', () => link.append('d'));
  link.click();
  expect(serialize(link)).toBe('<a href="/b">cd</a>');
});
