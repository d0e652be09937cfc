import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import assert from 'node:assert';
import nunjucks from 'nunjucks';
import { Transformer } from 'treeloom';
import { MarkupTemplate, ViewTemplate } from 'treeloom/dialects';
import { race, report, sent } from './measure.js';

const tableOf = (length) =>
  Array.from({ length }, (_, row) =>
    Array.from({ length: 10 }, (_, cell) => (cell === 9 ? `R&D <${row}>` : `Cell ${row}.${cell}`)),
  );

const table = '<table><tr t:for="row in rows"><td t:for="cell in row">$cell</td></tr></table>';
const markup = new MarkupTemplate(table);
const inLayout = new MarkupTemplate(
  `<t:match path="body">\${select('*|text()')}</t:match><body>${table}</body>`,
);
const ruleForEachCell = new MarkupTemplate(
  `<td t:match="th">\${select('text()')}</td>${table.replaceAll('td', 'th')}`,
);
const treeFilter = new Transformer('.//tr').attr('class', null);
function* eventFilter(events) {
  yield* events;
}
const view = new ViewTemplate(
  '<table>{{for row in rows:}}<tr>{{for cell in row:}}<td>{{=cell}}</td>{{pass}}</tr>{{pass}}</table>',
);
const jinja =
  '<table>{% for row in rows %}<tr>{% for cell in row %}<td>{{ cell }}</td>{% endfor %}</tr>{% endfor %}</table>';
const liquid = new Liquid({ outputEscape: 'escape' });
const liquidTemplate = liquid.parse(jinja);
const nunjucksTemplate = nunjucks.compile(jinja, new nunjucks.Environment([], { autoescape: true }));
const handlebars = Handlebars.compile(
  '<table>{{#each rows}}<tr>{{#each this}}<td>{{this}}</td>{{/each}}</tr>{{/each}}</table>',
);

const data = { rows: tableOf(1000) };
const renderers = {
  MarkupTemplate: () => markup.render(data),
  ViewTemplate: () => view.render(data),
  'MarkupTemplate as a stream': () => markup.generate(data).render(),
  'through a filter of events': () => markup.generate(data).pipe(eventFilter).render(),
  'through a Transformer': () => markup.generate(data).pipe(treeFilter).render(),
  'in a layout by a match rule': () => inLayout.render(data),
  'with a match for each cell': () => ruleForEachCell.render(data),
  LiquidJS: () => liquid.renderSync(liquidTemplate, data),
  Nunjucks: () => nunjucksTemplate.render(data),
  Handlebars: () => handlebars(data),
};
assert.equal(new Set(Object.values(renderers).map((render) => render())).size, 1);

const times = race(
  Object.fromEntries(Object.entries(renderers).map(([name, render]) => [name, sent(render)])),
);
const { LiquidJS, Nunjucks, Handlebars: handlebarsTime, ...own } = times;
for (const [name, time] of Object.entries(own)) {
  report('1,000 x 10 cells', { [name]: time, LiquidJS, Nunjucks, Handlebars: handlebarsTime });
}

const more = { rows: tableOf(10_000) };
report(
  'Ten times the rows',
  race({ '10,000 rows': sent(() => markup.render(more)), '1,000 rows': sent(renderers.MarkupTemplate) }),
);
