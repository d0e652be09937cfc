// Runs in Node and in the browser.
import { LimitError, parse, sanitize } from 'treeloom';
import { reopened } from '../support/reopened.js';

const numbered = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join('');

/** How long each input that is past a limit takes to be refused. */
export function timeRefusals() {
  const cases = [
    ['200,000 nested divs', sanitize, '<div>'.repeat(200_000)],
    ['the same in parse', parse, '<div>'.repeat(200_000)],
    ['the same after sloppy markup', sanitize, '<p><span>a'.repeat(40_000) + '<div>'.repeat(200_000)],
    ['24 MB of paragraphs', sanitize, '<p>Some words of text.</p>'.repeat(925_000)],
    ['2 million elements', sanitize, '<br>'.repeat(2_000_000)],
    ['200,000 attributes', sanitize, `<p${numbered(200_000, (i) => ` a${i}`)}>`],
    ['40 formats reopened 100,000 times', sanitize, reopened(40, 100_000)],
    ['400 formats reopened 1,000 times', sanitize, reopened(400, 1000)],
    ['400 formats reopened 100,000 times', sanitize, reopened(400, 100_000)],
  ];
  return cases.map(([title, run, html]) => `${title} ${timeRefusal(() => run(html))} ms`).join(', ');
}

function timeRefusal(run) {
  const start = performance.now();
  try {
    run();
  } catch (error) {
    if (error instanceof LimitError) return Math.round(performance.now() - start);
    throw error;
  }
  throw new Error('The input was not refused.');
}
