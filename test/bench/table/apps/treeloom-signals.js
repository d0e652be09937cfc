import { Template } from 'treeloom';
import { component, signal } from 'treeloom/app';

const template = Template.from(
  '<table><tbody><tr tdi="row"><td tdi="id">0</td><td><a tdi="label">Label</a></td>' +
    '<td><a tdi="close"><span class="icon"></span></a></td><td></td></tr></tbody></table>',
);

const withSignals = ({ id, label }) => ({ id, label: signal(label), isSelected: signal(false) });

export default function start(container) {
  const rows = signal([]);
  let selected;

  function select(item) {
    if (selected) selected.isSelected.value = false;
    selected = item;
    item.isSelected.value = true;
  }

  function fillRow(row, item) {
    row.toggleClass('danger', item.isSelected.value);
    row.id.content = item.id;
    row.label.content = item.label.value;
    row.label.on('click', () => select(item));
    row.close.on('click', () => (rows.value = rows.value.filter((each) => each !== item)));
  }

  const Table = component(template, () => ({
    render_row: (node) => node.repeat(fillRow, rows, { key: (item) => item.id }),
  }));
  Table.mount(container);

  return {
    set: (given) => (rows.value = given.map(withSignals)),
    append: (given) => (rows.value = rows.value.concat(given.map(withSignals))),
    updateEvery(step) {
      const all = rows.value;
      for (let index = 0; index < all.length; index += step) all[index].label.value += ' !';
    },
    swap: (index, other) =>
      (rows.value = rows.value.with(index, rows.value[other]).with(other, rows.value[index])),
  };
}
