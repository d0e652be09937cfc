import { Template } from 'treeloom';
import { plainActions } from '../plain-actions.js';

const template = Template.from(
  '<table><tbody><tr tdi="row"><td tdi="id">0</td><td><a tdi="label">Label</a></td>' +
    '<td><a tdi="close"><span class="icon"></span></a></td><td></td></tr></tbody></table>',
);

export default function start(container) {
  const state = { rows: [], selectedId: 0 };
  // The view updates by itself after a handler.
  function fillRow(row, { id, label }) {
    row.toggleClass('danger', id === state.selectedId);
    row.id.content = id;
    row.label.content = label;
    row.label.on('click', () => (state.selectedId = id));
    row.close.on('click', () => (state.rows = state.rows.filter((each) => each.id !== id)));
  }
  const view = template.mount(container, {
    render_row(node) {
      node.repeat(fillRow, state.rows, { key: (row) => row.id });
    },
  });
  return plainActions(state, () => view.update());
}
