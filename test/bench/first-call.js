// What a command or a serverless function pays, which a warmed loop does not show.
import { execFileSync } from 'node:child_process';
import { inTurn, median } from './measure.js';

/**
 * Median milliseconds for each contender in a fresh process, without Node's own start.
 * A contender is the body of an async function that imports its library and makes a string of `input`.
 */
export function raceFirstCalls(contenders, input, { rounds = 7 } = {}) {
  const samples = Object.entries(contenders).map(([name, body]) => ({ name, body, times: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { body, times } of inTurn(samples, round)) times.push(timeInFreshProcess(body, input));
  }
  return Object.fromEntries(samples.map(({ name, times }) => [name, median(times)]));
}

function timeInFreshProcess(body, input) {
  const program = `
    import { readFileSync } from 'node:fs';
    const input = JSON.parse(readFileSync(0, 'utf8'));
    const start = performance.now();
    const bytes = Buffer.byteLength(await (async () => { ${body} })());
    const time = performance.now() - start;
    if (!bytes) throw new Error('The result is empty.');
    console.log(time);`;
  const options = { cwd: new URL('.', import.meta.url), input: JSON.stringify(input), encoding: 'utf8' };
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', program], options));
}
