// Runs in Node and in the browser.

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The order for a round. It changes, so that none always goes first or inherits the same one's garbage. */
export function inTurn(contenders, round) {
  const first = round % contenders.length;
  const order = [...contenders.slice(first), ...contenders.slice(0, first)];
  return Math.floor(round / contenders.length) % 2 ? order.reverse() : order;
}

/** Median milliseconds a call for each named function. They take turns, so that noise hits all alike. */
export function race(contenders, { rounds = 21, sliceMs = 40, warmUpMs = 400 } = {}) {
  const samples = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (const { run } of samples) timePerCall(run, warmUpMs);
  for (let round = 0; round < rounds; round++) {
    for (const { run, times } of inTurn(samples, round)) times.push(timePerCall(run, sliceMs));
  }
  return Object.fromEntries(samples.map(({ name, times }) => [name, median(times)]));
}

function timePerCall(run, forMs) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    run();
    calls++;
  } while ((elapsed = performance.now() - start) < forMs);
  return elapsed / calls;
}

/** Taking the length in bytes makes the engine join a string, as sending it would. For Node alone. */
export const sent = (write) => () => Buffer.byteLength(write());

/** Prints the times, and the first one as a share of each other. */
export function report(title, times) {
  const [[name, own], ...peers] = Object.entries(times);
  const shown = (time) => `${Number(time.toPrecision(3))} ms`;
  const ratios = peers.map(([peer, time]) => `${(own / time).toFixed(2)} of ${peer} (${shown(time)})`);
  console.log(`${title}: ${name} ${shown(own)} = ${ratios.join(', ')}`);
}
