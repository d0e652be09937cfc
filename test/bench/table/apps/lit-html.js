import { html, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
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
    html`<tr class=${id === state.selectedId ? 'danger' : ''}><td>${id}</td><td><a @click=${() => select(id)}>${label}</a></td><td><a @click=${() => remove(id)}><span class="icon"></span></a></td><td></td></tr>`;
  function draw() {
    render(html`<table><tbody>${repeat(state.rows, (row) => row.id, rowOf)}</tbody></table>`, container);
  }

  draw();
  return actions;
}
