<script>
  let rows = $state.raw([]);
  let selectedId = $state.raw(0);

  class ReactiveRow {
    constructor(row) {
      this.id = row.id;
      this.label = $state.raw(row.label);
    }
  }

  function remove(id) {
    rows = rows.filter((row) => row.id !== id);
  }

  export function set(given) {
    rows = given.map((row) => new ReactiveRow(row));
  }

  export function append(given) {
    rows = rows.concat(given.map((row) => new ReactiveRow(row)));
  }

  export function updateEvery(step) {
    for (let index = 0; index < rows.length; index += step) rows[index].label += ' !';
  }

  export function swap(index, other) {
    rows = rows.with(index, rows[other]).with(other, rows[index]);
  }
</script>

<!-- The cells touch, since Svelte would keep white space between them, which the others do not have. -->
<table>
  <tbody>
    {#each rows as row (row)}
      <tr class={row.id === selectedId ? 'danger' : ''}
        ><td>{row.id}</td
        ><td><a onclick={() => (selectedId = row.id)}>{row.label}</a></td
        ><td><a onclick={() => remove(row.id)}><span class="icon"></span></a></td
        ><td></td
      ></tr>
    {/each}
  </tbody>
</table>
