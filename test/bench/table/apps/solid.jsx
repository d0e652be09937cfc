import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

function withSignal(row) {
  const [label, setLabel] = createSignal(row.label);
  return { id: row.id, label, setLabel };
}

export default function start(container) {
  const [rows, setRows] = createSignal([]);
  const [selectedId, select] = createSignal(0);
  const remove = (id) => setRows(rows().filter((row) => row.id !== id));

  function Table() {
    const isSelected = createSelector(selectedId);
    const rowOf = ({ id, label }) => (
      <tr class={isSelected(id) ? 'danger' : ''}>
        <td textContent={id} />
        <td>
          <a onClick={[select, id]} textContent={label()} />
        </td>
        <td>
          <a onClick={[remove, id]}>
            <span class="icon" />
          </a>
        </td>
        <td />
      </tr>
    );
    return (
      <table>
        <tbody>
          <For each={rows()}>{rowOf}</For>
        </tbody>
      </table>
    );
  }
  render(Table, container);

  return {
    set: (given) => setRows(given.map(withSignal)),
    append: (given) => setRows(rows().concat(given.map(withSignal))),
    updateEvery: (step) =>
      batch(() => {
        const all = rows();
        for (let index = 0; index < all.length; index += step) all[index].setLabel((label) => `${label} !`);
      }),
    swap: (index, other) => setRows((all) => all.with(index, all[other]).with(other, all[index])),
  };
}
