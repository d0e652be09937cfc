import { median } from '../measure.js';
import { apps } from './apps.js';

function createStore() {
  let lastId = 0;
  return {
    rows: [],
    selected: 0,
    build: (length) => Array.from({ length }, () => ({ id: ++lastId, label: `Row number ${lastId}` })),
    select(id) {
      this.selected = id;
    },
    remove(id) {
      this.rows = this.rows.filter((row) => row.id !== id);
    },
  };
}

/** For each: the rows to start from, and the change. */
const operations = {
  create: [0, (store) => (store.rows = store.build(1000))],
  replace: [1000, (store) => (store.rows = store.build(1000))],
  'update every tenth': [
    1000,
    (store) => store.rows.forEach((row, index) => index % 10 || (row.label += ' !')),
  ],
  select: [1000, (store) => store.select(store.rows[5].id)],
  swap: [1000, ({ rows }) => ([rows[1], rows[998]] = [rows[998], rows[1]])],
  append: [1000, (store) => store.rows.push(...store.build(1000))],
  remove: [1000, (store) => store.remove(store.rows[5].id)],
  clear: [1000, (store) => (store.rows = [])],
};

async function measure(app, operation, [length, change]) {
  const container = document.body.appendChild(document.createElement('div'));
  const store = createStore();
  const show = app(container, store);
  store.rows = store.build(length);
  show('create');
  container.getBoundingClientRect();
  await new Promise((resolve) => setTimeout(resolve));
  change(store);
  const start = performance.now();
  show(operation);
  const script = performance.now() - start;
  container.getBoundingClientRect();
  const total = performance.now() - start;
  const html = container.innerHTML.replaceAll(/<!--.*?-->/g, '');
  container.remove();
  return { script, total, html };
}

export default async function race({ rounds }) {
  const WARM_UP_ROUNDS = 3;
  const results = {};
  for (const [operation, steps] of Object.entries(operations)) {
    const samples = Object.keys(apps).map((name) => [name, []]);
    for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
      const pages = new Set();
      // The order turns, so that none always goes first.
      samples.push(samples.shift());
      for (const [name, times] of samples) {
        const { html, ...time } = await measure(apps[name], operation, steps);
        pages.add(html);
        if (round >= WARM_UP_ROUNDS) times.push(time);
      }
      if (pages.size !== 1) throw new Error(`The tables differ after "${operation}".`);
    }
    const medians = (kind) =>
      Object.fromEntries(samples.map(([name, times]) => [name, median(times.map((time) => time[kind]))]));
    results[operation] = { script: medians('script'), total: medians('total') };
  }

  const large = Object.keys(apps).map((name) => [name, []]);
  for (let round = 0; round < 9; round++) {
    large.push(large.shift());
    for (const [name, times] of large) {
      times.push(
        (await measure(apps[name], 'create', [0, (store) => (store.rows = store.build(10_000))])).script,
      );
    }
  }
  const growth = large.map(([name, times]) => [name, median(times) / results.create.script[name]]);
  return { operations: results, growth: Object.fromEntries(growth) };
}
