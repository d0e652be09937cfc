import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';

const [{ text: library }] = buildSync({
  stdin: { contents: "export * from 'treeloom';", resolveDir: import.meta.dirname },
  bundle: true,
  format: 'iife',
  globalName: 'treeloom',
  conditions: ['treeloom-source'],
  platform: 'node',
  external: ['canvas'],
  write: false,
}).outputFiles;

const OUTCOME_OF = `function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    return error.name + ' ' + error.code;
  }
}`;

/**
 * Makes a function that gives the value of an expression in a process of its own, with a small heap. The expression
 * sees the prelude, the global `treeloom`, and `outcomeOf(run)`, which gives an error as its name and code.
 */
export function cappedAt(heapMB: number, prelude: string) {
  return (expression: string) => {
    const { stdout, stderr, status } = spawnSync(process.execPath, [`--max-old-space-size=${heapMB}`], {
      input: [library, OUTCOME_OF, prelude, `console.log(JSON.stringify(${expression}));`].join('\n'),
      encoding: 'utf8',
      timeout: 120_000,
    });
    expect(status, stderr.slice(-2000)).toBe(0);
    return JSON.parse(stdout);
  };
}
