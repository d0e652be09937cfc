// A keyed table. An app gives the actions `set(rows)`, `append(rows)`, `updateEvery(step)` and
// `swap(index, other)`. A click on a row's label selects it, and one on its icon removes it.
const ROWS = 1000;

export default function createScenario(container) {
  let rows = [];
  let lastId = 0;
  let selectedId;
  let clicks = 0;

  const newRows = (length) =>
    Array.from({ length }, () => ({ id: ++lastId, label: `Crate of figs ${lastId}` }));
  const linkIn = (row, cell) => container.querySelector('tbody').rows[row].cells[cell].firstElementChild;

  const set = (length) => () => {
    rows = newRows(length);
    const given = structuredClone(rows);
    return (app) => app.set(given);
  };

  function append() {
    const added = newRows(ROWS);
    rows.push(...structuredClone(added));
    return (app) => app.append(added);
  }

  function update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !';
    return (app) => app.updateEvery(10);
  }

  function swap() {
    const last = rows.length - 2;
    [rows[1], rows[last]] = [rows[last], rows[1]];
    return (app) => app.swap(1, last);
  }

  function select() {
    const link = linkIn(++clicks, 1);
    selectedId = rows[clicks].id;
    return () => link.click();
  }

  function remove() {
    const link = linkIn(10, 2);
    rows.splice(10, 1);
    return () => link.click();
  }

  const textOf = ({ id, label }) => id + label;
  return {
    style: 'table { table-layout: fixed; width: 600px } .danger { background: pink }',
    first: set(ROWS),
    operations: {
      select: { plan: select },
      update: { plan: update },
      swap: { plan: swap },
      remove: { plan: remove },
      replace: { plan: set(ROWS) },
      append: { plan: append, before: set(ROWS) },
      clear: { plan: set(0), before: set(ROWS) },
      create: { plan: set(ROWS), before: set(0) },
    },
    shown: () =>
      [
        container.textContent,
        container.querySelectorAll('tr > td:nth-child(3) > a > .icon').length,
        ...Array.from(container.querySelectorAll('.danger'), (row) => row.textContent),
      ].join(),
    expected: () =>
      [
        rows.map(textOf).join(''),
        rows.length,
        ...rows.filter((row) => row.id === selectedId).map(textOf),
      ].join(),
  };
}
