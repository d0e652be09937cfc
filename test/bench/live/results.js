import { geometricMean, median } from '../measure.js';

// Below this a time is mostly noise, which a geometric mean would magnify.
const SHORTEST_MS = 0.1;

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const meanOf = (times) => geometricMean(Object.values(times).map((time) => Math.max(time, SHORTEST_MS)));

function summarize({ runs, gzipped }) {
  const medians = (kind) =>
    mapValues(runs[0].times, (_, operation) => median(runs.map((run) => run.times[operation][kind])));
  const script = medians('script');
  return {
    ...script,
    mean: meanOf(script),
    'with layout': meanOf(medians('withLayout')),
    'heap MB': median(runs.map((run) => run.heap)) / 1e6,
    'gzip KB': gzipped / 1024,
  };
}

function printTable(title, rows) {
  console.log(title);
  console.table(mapValues(rows, (row) => mapValues(row, (value) => Number(value.toFixed(2)))));
}

export function printResults(contenders) {
  const rows = Object.fromEntries(contenders.map((contender) => [contender.name, summarize(contender)]));
  printTable('Milliseconds of script; then their geometric mean, without and with layout.', rows);

  const isOurs = (name) => name.startsWith('treeloom');
  const peers = Object.fromEntries(Object.entries(rows).filter(([name]) => !isOurs(name)));
  if (!Object.keys(peers).length) return;
  for (const name of Object.keys(rows).filter(isOurs)) {
    const shares = mapValues(peers, (peer) => mapValues(rows[name], (value, column) => value / peer[column]));
    printTable(`${name}, as a share of each peer:`, shares);
  }
}
