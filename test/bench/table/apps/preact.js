import { h, render } from 'preact';
import { plainActions } from '../plain-actions.js';

export default function start(container) {
  const state = { rows: [], selectedId: 0 };
  const actions = plainActions(state, draw);
  const remove = (id) => actions.set(state.rows.filter((row) => row.id !== id));
  function select(id) {
    state.selectedId = id;
    draw();
  }

  const rowOf = ({ id, label }) =>
    h(
      'tr',
      { key: id, class: id === state.selectedId ? 'danger' : '' },
      h('td', null, id),
      h('td', null, h('a', { onClick: () => select(id) }, label)),
      h('td', null, h('a', { onClick: () => remove(id) }, h('span', { class: 'icon' }))),
      h('td', null),
    );
  function draw() {
    render(h('table', null, h('tbody', null, state.rows.map(rowOf))), container);
  }

  draw();
  return actions;
}
