import assert from 'node:assert';
import serializeJavaScript from 'serialize-javascript';
import { Template } from 'treeloom';
import { fill, SimpleJSON } from 'treeloom/script';
import { race, report } from './measure.js';

const TEXTS = {
  'plain text': 'Ripe figs and pears, picked this morning and packed by hand.',
  'text with markup': 'Ripe <b>figs</b> & pears from the café, packed by hand.',
  'Cyrillic text': 'Спелый инжир и груши, собранные сегодня утром.',
};

function recordsOf(text) {
  const records = [];
  for (let id = 0, size = 0; size < 100_000; id++) {
    const record = {
      id,
      url: `/fruit/${id}`,
      text,
      price: id / 4,
      inStock: id % 3 > 0,
      tags: ['fruit', 'new'],
    };
    size += Buffer.byteLength(JSON.stringify(record));
    records.push(record);
  }
  return records;
}

const template = Template.from('<script tdi="state">start(__data__);</script>');

for (const [title, text] of Object.entries(TEXTS)) {
  const data = recordsOf(text);
  const model = { render_state: (node) => fill(node, { data: new SimpleJSON(data) }) };
  const pages = {
    fill: () => template.render(model),
    'serialize-javascript': () => `<script>start(${serializeJavaScript(data)});</script>`,
    'the same with isJSON': () => `<script>start(${serializeJavaScript(data, { isJSON: true })});</script>`,
  };
  for (const page of Object.values(pages)) assert.deepEqual(JSON.parse(page().slice(14, -11)), data);
  // Encoding makes each join its pieces, as sending the page would.
  const sent = Object.entries(pages).map(([name, page]) => [name, () => Buffer.from(page())]);
  report(`100 KB of data, ${title}`, race(Object.fromEntries(sent)));
}
