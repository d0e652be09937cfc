// One table, three ways. Each app takes a container and the store, and gives the function that shows a change.
import { html, nothing, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { Template } from 'treeloom';

const template = Template.from(
  '<table><tbody><tr tdi="row"><td tdi="id">0</td><td><a tdi="label">Label</a></td>' +
    '<td><a tdi="close"><span class="icon"></span></a></td><td></td></tr></tbody></table>',
);

function treeloom(container, store) {
  const view = template.mount(container, {
    render_row(node) {
      node.repeat(
        (row, item) => {
          row.setAttribute('class', item.id === store.selected ? 'danger' : null);
          row.id.content = item.id;
          row.label.content = item.label;
          row.label.on('click', () => store.select(item.id));
          row.close.on('click', () => store.remove(item.id));
        },
        store.rows,
        { key: (item) => item.id },
      );
    },
  });
  return () => view.update();
}

function lit(container, store) {
  const row = (item) =>
    html`<tr class=${item.id === store.selected ? 'danger' : nothing}><td>${item.id}</td><td><a @click=${() => store.select(item.id)}>${item.label}</a></td><td><a @click=${() => store.remove(item.id)}><span class="icon"></span></a></td><td></td></tr>`;
  return () =>
    render(html`<table><tbody>${repeat(store.rows, (item) => item.id, row)}</tbody></table>`, container);
}

/** It is told which operation ran, and does the least that each needs. */
function handWritten(container, store) {
  container.innerHTML =
    '<table><tbody><tr><td>0</td><td><a>Label</a></td><td><a><span class="icon"></span></a></td><td></td></tr></tbody></table>';
  const body = container.querySelector('tbody');
  const prototype = body.removeChild(body.firstChild);
  let rows = [];

  function append() {
    for (const item of store.rows.slice(rows.length)) {
      const row = prototype.cloneNode(true);
      const label = row.firstChild.nextSibling.firstChild;
      row.firstChild.firstChild.data = item.id;
      label.firstChild.data = item.label;
      label.addEventListener('click', () => store.select(item.id));
      label.parentNode.nextSibling.firstChild.addEventListener('click', () => store.remove(item.id));
      rows.push(body.appendChild(row));
    }
  }

  function rebuild() {
    body.textContent = '';
    rows = [];
    append();
  }

  const changes = {
    append,
    'update every tenth'() {
      for (let i = 0; i < rows.length; i += 10)
        rows[i].firstChild.nextSibling.firstChild.firstChild.data = store.rows[i].label;
    },
    select: () => (rows[5].className = 'danger'),
    swap() {
      body.insertBefore(rows[998], rows[1]);
      body.insertBefore(rows[1], rows[999]);
    },
    remove: () => rows[5].remove(),
  };
  return (operation) => (changes[operation] ?? rebuild)();
}

export const apps = { treeloom, 'lit-html': lit, 'hand-written': handWritten };
