/** The actions of an app that keeps plain rows in `state`, and renders them all again with `draw`. */
export function plainActions(state, draw) {
  function set(rows) {
    state.rows = rows;
    draw();
  }
  const marked = (row) => ({ ...row, label: `${row.label} !` });
  return {
    set,
    append: (rows) => set(state.rows.concat(rows)),
    updateEvery: (step) => set(state.rows.map((row, index) => (index % step ? row : marked(row)))),
    swap: (index, other) => set(state.rows.with(index, state.rows[other]).with(other, state.rows[index])),
  };
}
