import { expect, test } from 'vitest';
import { cappedAt } from '../support/capped.ts';
import { reopened } from '../support/reopened.js';

const capped = cappedAt(512, `const { parse, sanitize } = treeloom; ${reopened}`);

test.each([
  ['the longest text', "sanitize('a b '.repeat(2_000_000)).length", 8_000_000],
  ['the most nodes', "sanitize('<br>'.repeat(1_000_000)).length", 4_000_000],
  ['too many nodes', "sanitize('<br>'.repeat(2_000_000))", 'LimitError too-many-nodes'],
  ['the deepest setting', "sanitize('<b>'.repeat(1000), { limits: { depth: 1000 } }).length", 7000],
  ['reopened tags', 'sanitize(reopened(400, 100_000))', 'LimitError too-many-nodes'],
  ['the same in parse', 'parse(reopened(400, 100_000))', 'LimitError too-many-nodes'],
])('a heap of 512 MB is enough for %s', { timeout: 120_000 }, (_, work, outcome) => {
  expect(capped(`outcomeOf(() => ${work})`)).toBe(outcome);
});
