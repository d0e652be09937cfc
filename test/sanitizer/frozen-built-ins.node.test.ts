import { expect, test } from 'vitest';
import { cappedAt } from '../support/capped.ts';

test('parsing works where the built-ins are frozen', () => {
  const clicked = `(() => {
    const link = treeloom.parse('<a href="/b">c</a>').firstChild;
    link.addEventListener('click', () => link.append('d'));
    link.click();
    return treeloom.serialize(link);
  })()`;
  expect(cappedAt(200, 'Object.freeze(WeakMap.prototype);')(clicked)).toBe('<a href="/b">cd</a>');
});
