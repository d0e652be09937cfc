import { Eta } from 'eta';
import Handlebars from 'handlebars';
import assert from 'node:assert';
import { Template } from 'treeloom';
import { raceFirstCalls } from './first-call.js';
import { race, report, sent } from './measure.js';

const cellsOf = (row) =>
  Array.from({ length: 10 }, (_, cell) => (cell === 9 ? `R&D <${row}>` : `Cell ${row}.${cell}`));
const tableOf = (length) => Array.from({ length }, (_, row) => cellsOf(row));

const SOURCES = {
  treeloom: '<table><tbody><tr tdi="row"><td tdi="cell"></td></tr></tbody></table>',
  handlebars:
    '<table><tbody>{{#each rows}}<tr>{{#each this}}<td>{{this}}</td>{{/each}}</tr>{{/each}}</tbody></table>',
};
const template = Template.from(SOURCES.treeloom);
const modelOf = (rows) => ({
  render_row(node) {
    node.repeat((row, cells) => row.cell.repeat((cell, text) => void (cell.content = text), cells), rows);
  },
});
const handlebars = Handlebars.compile(SOURCES.handlebars);
const eta = new Eta();
const etaTemplate = eta.compile(
  '<table><tbody><% for (const row of it.rows) { %><tr><% for (const cell of row) { %><td><%= cell %></td><% } %></tr><% } %></tbody></table>',
);

const rows = tableOf(1000);
const renderers = {
  treeloom: () => template.render(modelOf(rows)),
  Handlebars: () => handlebars({ rows }),
  Eta: () => eta.render(etaTemplate, { rows }),
};
assert.equal(new Set(Object.values(renderers).map((render) => render())).size, 1);
report(
  '1,000 x 10 cells',
  race(Object.fromEntries(Object.entries(renderers).map(([name, render]) => [name, sent(render)]))),
);

report(
  'Import, compile and first render',
  raceFirstCalls(
    {
      treeloom: `const { Template } = await import('treeloom');
    return Template.from(input.treeloom).render((${modelOf})(input.rows));`,
      Handlebars: `const { default: Handlebars } = await import('handlebars');
    return Handlebars.compile(input.handlebars)(input);`,
    },
    { ...SOURCES, rows },
  ),
);

const moreRows = tableOf(10_000);
report(
  'Ten times the rows',
  race({
    '10,000 rows': sent(() => template.render(modelOf(moreRows))),
    '1,000 rows': sent(renderers.treeloom),
  }),
);
report(
  'Ten times the rows in Handlebars',
  race({
    '10,000 rows': sent(() => handlebars({ rows: moreRows })),
    '1,000 rows': sent(renderers.Handlebars),
  }),
);

let produced = 0;
function* endless() {
  for (;;) yield cellsOf(produced++);
}
const chunks = template.generate(modelOf(endless()));
const heaps = [10_000, 100_000].map((count) => {
  while (produced < count) chunks.next();
  globalThis.gc();
  return `${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB after ${count} rows`;
});
console.log(`Heap during generate: ${heaps.join(', ')}`);
