// Prints the size of each browser bundle, minified and gzipped, and fails where one has outgrown its budget.
import { gzipSync } from 'node:zlib';
import { bundle } from '../support/bundle.js';

const sizeOf = async (code) => gzipSync(await bundle(code), { level: 9 }).length / 1024;

/** A bundle that is known to miss its budget says so, and fails once it grows past its `ceiling`. */
function check(name, size, budget, ceiling = budget) {
  const verdict =
    size > ceiling ? ': TOO LARGE' : size > budget ? `: OVER BUDGET, and held below ${ceiling}` : '';
  console.log(`${name}: ${size.toFixed(2)} KB, of a budget of ${budget}${verdict}`);
  if (size > ceiling) process.exitCode = 1;
}

const TEMPLATE = "export { Template } from 'treeloom';";
const template = await sizeOf(TEMPLATE);
check('{ Template }', template, 16, 31);
const APP = "export { component, signal } from 'treeloom/app';";
check('{ Template, component, signal }', await sizeOf(TEMPLATE + APP), 19, 39);
const SANITIZE = "export { sanitize } from 'treeloom';";
const sanitize = await sizeOf(SANITIZE);
check('{ sanitize }', sanitize, 25);
check('all of treeloom', await sizeOf("export * from 'treeloom';"), 66, 86);
const translated = await sizeOf(`${TEMPLATE} export { Translations, Translator } from 'treeloom/i18n';`);
check('{ Translations, Translator }, on top of Template', translated - template, 7);
check(
  '{ email }, on top of sanitize',
  (await sizeOf(`${SANITIZE} export { email } from 'treeloom/policies';`)) - sanitize,
  15,
  16,
);

const PEERS = {
  'lit-html with repeat':
    "export { html, render } from 'lit-html'; export * from 'lit-html/directives/repeat.js';",
  DOMPurify: "export { default } from 'dompurify';",
  "cheerio's load": "export { load } from 'cheerio';",
};
for (const [name, code] of Object.entries(PEERS))
  console.log(`${name}: ${(await sizeOf(code)).toFixed(2)} KB`);
