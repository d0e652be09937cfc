// The programs in types/ must compile as they are. Each of their mistakes is marked with @ts-expect-error.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';

const fixture = (name) => new URL(`types/${name}`, import.meta.url);

function projectOf(name) {
  const compilerOptions = { strict: true, noEmit: true, module: 'preserve', target: 'es2022', types: [] };
  const tsconfig = JSON.stringify({ compilerOptions, include: ['src'] });
  const cwd = folderWith({ 'tsconfig.json': tsconfig }, inject('installed'));
  cpSync(fixture(name), join(cwd, 'src'), { recursive: true });
  const run = (command, ...args) =>
    spawnSync(command, args, { cwd, encoding: 'utf8', shell: process.platform === 'win32' });
  return {
    cwd,
    writeTypes: () => run(join(cwd, '../node_modules/.bin/treeloom'), 'types'),
    expectToCompile() {
      const { stdout, status } = run(join(process.cwd(), 'node_modules/.bin/tsc'));
      expect([stdout, status]).toEqual(['', 0]);
    },
  };
}

test('the declarations let right models through, and no mistyped name', () => {
  const { writeTypes, expectToCompile } = projectOf('templates');
  const { stdout, stderr } = writeTypes();
  expect(stdout).toBe('src/templates.d.ts written (3 templates).\n');
  expect(stderr).toContain('import it by a path that ends in "/users/item.html"');
  expectToCompile();
});

test('so do the declarations that the first release wrote', () => {
  const { cwd, expectToCompile } = projectOf('templates');
  cpSync(fixture('released.d.ts.txt'), join(cwd, 'src/templates.d.ts'));
  expectToCompile();
});

test('elements, models, props, params and slots of components are checked', () => {
  const { writeTypes, expectToCompile } = projectOf('app');
  expect(writeTypes().stdout).toBe('src/templates.d.ts written (4 templates).\n');
  expectToCompile();
});
