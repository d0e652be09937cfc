// Runs inside the sandboxed frame.
import type { Lab } from '../page.ts';
import { describe } from './describe.ts';

const LINES_AT_ONCE = 200;

/** Passes on what the visitor's code writes to the console. Gives the function that does so, for a page's own lines. */
export function captureConsole(send: Lab['log']): Lab['log'] {
  let count = 0;
  // A loop that logs without end must not bury the playground in messages. It never lets the timer run.
  const log: Lab['log'] = (level, text) => {
    if (count++ === 0) setTimeout(() => (count = 0));
    if (count <= LINES_AT_ONCE) send(level, text);
    else if (count === LINES_AT_ONCE + 1) send('warn', `The console takes ${LINES_AT_ONCE} lines at once.`);
  };

  for (const method of ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'] as const) {
    const original = console[method] as (...values: unknown[]) => void;
    console[method] = (...values: unknown[]): void => {
      original(...values);
      log(method === 'warn' || method === 'error' ? method : 'log', values.map(textOf).join(' '));
    };
  }
  return log;
}

function textOf(value: unknown): string {
  try {
    return typeof value === 'string' ? value : describe(value);
  } catch {
    // A getter may throw, which a call of the console must not.
    return '(cannot be shown)';
  }
}
