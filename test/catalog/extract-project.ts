import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { extract } from 'treeloom/catalog';
import { onTestFinished } from 'vitest';

/** A folder with these files, which lasts as long as the test. */
export function project(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'treeloom-extract-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return cwd;
}

/** A message as `context|id|plural`, without the parts that it lacks. */
export const spelt = ({ context, id, plural }) =>
  [context, id, plural].filter((part) => part !== undefined).join('|');

export const extractFrom = (files, options = {}) => extract({ cwd: project(files), ...options });

/** Ways to run one method on one source. */
export function method(rule, file = 'source') {
  const run = (source, options = {}) =>
    extractFrom({ [file]: source }, { mapping: { '**': rule }, ...options });
  const messages = async (source, options?) => (await run(source, options)).catalog.messages;
  return {
    run,
    ids: async (source, options?) => (await messages(source, options)).map(spelt),
    lines: async (source) =>
      (await messages(source)).map(({ id, locations }) => `${id}@${locations[0].split(':')[1]}`),
    comments: async (source) =>
      (await messages(source, { commentTags: ['NOTE'] })).map((each) => each.extractedComments),
    failure: (source) =>
      run(source).then(
        () => undefined,
        ({ errors: [{ code, line }] }) => `${code}@${line}`,
      ),
  };
}
