import { inChromium } from './in-chromium.js';
import { geometricMean } from './measure.js';

const results = await inChromium(new URL('table/race.js', import.meta.url), { rounds: 15 });
const round = (value) => Number(value.toFixed(2));
const ratios = (kind, peer) =>
  Object.values(results.operations).map((times) => times[kind].treeloom / times[kind][peer]);

console.table(
  Object.fromEntries(
    Object.entries(results.operations).map(([name, { script, total }]) => [
      name,
      {
        'script, ms': round(script.treeloom),
        'of lit-html': round(script.treeloom / script['lit-html']),
        'with layout, ms': round(total.treeloom),
        'of hand-written': round(total.treeloom / total['hand-written']),
      },
    ]),
  ),
);
console.log(`Script time, geometric mean: ${round(geometricMean(ratios('script', 'lit-html')))} of lit-html`);
console.log(`With layout: ${round(geometricMean(ratios('total', 'hand-written')))} of hand-written DOM`);
const growth = Object.entries(results.growth).map(([name, factor]) => `${name} ${round(factor)}`);
console.log(`Script time to create 10,000 rows, as a multiple of 1,000: ${growth.join(', ')}`);
