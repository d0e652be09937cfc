import { fileURLToPath } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { bundle } from '../../support/bundle.js';
import { assertProduction, bundleApp } from './bundle-app.js';

const app = (file: string) => fileURLToPath(new URL(`../table/apps/${file}`, import.meta.url));

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['lit-html.js', 'lit-html'],
  ['solid.jsx', 'Solid'],
  ['svelte.svelte', 'Svelte'],
])('%s is a production build whatever NODE_ENV says, and is refused as any other', async (file, library) => {
  vi.stubEnv('NODE_ENV', 'development');
  await expect(bundleApp(app(file))).resolves.toBeTypeOf('string');
  await expect(bundleApp(app(file), { mode: 'development' })).rejects.toThrow(
    `development build of ${library}`,
  );
});

test('Preact is refused with its debugging aids', async () => {
  const code = await bundle("import 'preact/debug';");
  expect(() => assertProduction('app', code)).toThrow('development build of Preact');
});
