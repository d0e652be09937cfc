// Fails where a browser bundle, minified and gzipped, has outgrown its budget.
import { gzipSync } from 'node:zlib';
import { bundle } from '../support/bundle.js';

const sizeOf = async (code) => gzipSync(await bundle(code), { level: 9 }).length / 1024;

function check(name, size, budget) {
  console.log(
    `${name}: ${size.toFixed(2)} KB, of a budget of ${budget}${size > budget ? ': TOO LARGE' : ''}`,
  );
  if (size > budget) process.exitCode = 1;
}

const TEMPLATE = "export { Template } from 'treeloom';";
const template = await sizeOf(TEMPLATE);
check('{ Template }', template, 16);
check('{ sanitize }', await sizeOf("export { sanitize } from 'treeloom';"), 25);
check('all of treeloom', await sizeOf("export * from 'treeloom';"), 66);
const translated = await sizeOf(`${TEMPLATE} export { Translations, Translator } from 'treeloom/i18n';`);
check('{ Translations, Translator }, on top of Template', translated - template, 7);
