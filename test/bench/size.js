// Fails where a browser bundle, minified and gzipped, has outgrown the size at which it is pinned.
import { gzipSync } from 'node:zlib';
import { bundle } from '../support/bundle.js';

const sizeOf = async (code) => gzipSync(await bundle(code), { level: 9 }).length / 1024;

function check(name, size, limit) {
  console.log(`${name}: ${size.toFixed(2)} KB, pinned at ${limit}${size > limit ? ': TOO LARGE' : ''}`);
  if (size > limit) process.exitCode = 1;
}

const TEMPLATE = "export { Template } from 'treeloom';";
const template = await sizeOf(TEMPLATE);
check('{ Template }', template, 14.3);
check('{ sanitize }', await sizeOf("export { sanitize } from 'treeloom';"), 22);
check('all of treeloom', await sizeOf("export * from 'treeloom';"), 57.4);
const translated = await sizeOf(`${TEMPLATE} export { Translations, Translator } from 'treeloom/i18n';`);
check('{ Translations, Translator }, on top of Template', translated - template, 6);
