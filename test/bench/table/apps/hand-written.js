// The floor: each action does the least DOM work that it needs.
const labelTextOf = (row) => row.firstChild.nextSibling.firstChild.firstChild;

export default function start(container) {
  container.innerHTML =
    '<table><tbody><tr><td>0</td><td><a>Label</a></td><td><a><span class="icon"></span></a></td><td></td></tr></tbody></table>';
  const body = container.querySelector('tbody');
  const skeleton = body.removeChild(body.firstChild);
  let rows = [];
  let selected;

  body.addEventListener('click', ({ target }) => {
    const cell = target.closest('td');
    const row = cell.parentNode;
    if (cell.cellIndex === 1) {
      if (selected) selected.className = '';
      selected = row;
      row.className = 'danger';
    } else if (cell.cellIndex === 2) {
      rows.splice(rows.indexOf(row), 1);
      row.remove();
    }
  });

  function append(given) {
    for (const { id, label } of given) {
      const row = skeleton.cloneNode(true);
      row.firstChild.firstChild.data = id;
      labelTextOf(row).data = label;
      rows.push(body.appendChild(row));
    }
  }

  return {
    append,
    set(given) {
      body.textContent = '';
      rows = [];
      append(given);
    },
    updateEvery(step) {
      for (let index = 0; index < rows.length; index += step) labelTextOf(rows[index]).appendData(' !');
    },
    swap(index, other) {
      const afterOther = rows[other].nextSibling;
      body.insertBefore(rows[other], rows[index]);
      body.insertBefore(rows[index], afterOther);
      [rows[index], rows[other]] = [rows[other], rows[index]];
    },
  };
}
