// Fails where a browser bundle, minified and gzipped, has outgrown the size at which it is pinned.
import { gzipSync } from 'node:zlib';
import { bundle } from '../support/bundle.js';

const BUDGETS_IN_KB = [
  ["export { Template } from 'treeloom'", 13.5],
  ["export { Template } from 'treeloom'; export { Translations, Translator } from 'treeloom/i18n'", 13 + 6],
  ["export { sanitize } from 'treeloom'", 22],
  ["export * from 'treeloom'", 56],
];

for (const [code, budget] of BUDGETS_IN_KB) {
  const size = gzipSync(await bundle(code), { level: 9 }).length / 1024;
  console.log(`${code}: ${size.toFixed(2)} KB of ${budget}${size > budget ? ', OVER BUDGET' : ''}`);
  if (size > budget) process.exitCode = 1;
}
