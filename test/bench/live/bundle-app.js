import { transformAsync } from '@babel/core';
import solid from 'babel-preset-solid';
import { basename } from 'node:path';
import { compile } from 'svelte/compiler';
import { bundle } from '../../support/bundle.js';

/** Text that only a library's development build holds. The test beside this file keeps these current. */
const DEVELOPMENT_MARKS = {
  'lit-html': 'Lit is in dev mode',
  Preact: 'Undefined parent passed to render',
  Solid: 'multiple instances of Solid',
  Svelte: '%c[svelte]',
};

const compilers = {
  name: 'compilers',
  enforce: 'pre',
  async transform(source, filename) {
    if (filename.endsWith('.svelte')) return compile(source, { filename }).js.code;
    if (!filename.endsWith('.jsx')) return null;
    return (await transformAsync(source, { filename, presets: [solid], configFile: false })).code;
  },
};

/**
 * A module whose default export takes a container and gives the app's actions. That is what a `.js` or
 * a Solid `.jsx` file exports; a `.svelte` file is a component that exports the actions.
 */
export async function bundleApp(path, { mode } = {}) {
  const entry = path.endsWith('.svelte')
    ? `import { mount } from 'svelte';
       import App from ${JSON.stringify(path)};
       export default (target) => mount(App, { target });`
    : `export { default } from ${JSON.stringify(path)};`;
  const code = await bundle(entry, { mode, plugins: [compilers] });
  assertProduction(basename(path), code);
  return code;
}

export function assertProduction(name, code) {
  for (const [library, mark] of Object.entries(DEVELOPMENT_MARKS)) {
    if (code.includes(mark)) throw new Error(`${name} holds a development build of ${library}.`);
  }
}
