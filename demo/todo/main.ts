import { bind, component, computed, router, signal, type PageProps } from 'treeloom/app';
import { change, save, todos, type Todo } from './store.ts';
import markup, { type Nodes } from './todos.html?template';

const active = computed(() => todos.value.filter((todo) => !todo.completed));
const completed = computed(() => todos.value.filter((todo) => todo.completed));
const FILTERS: Record<string, typeof active> = { '#/active': active, '#/completed': completed };
const editing = signal<Todo | null>(null);

function showTodo(row: Nodes['todo'], todo: Todo): void {
  row.toggleClass('completed', todo.completed);
  row.toggle.setAttribute('aria-label', todo.title);
  row.toggle.setProperty('checked', todo.completed);
  row.toggle.on('change', () => change(todo, { completed: !todo.completed }));
  row.title.content = todo.title;
  row.title.on('dblclick', () => (editing.value = todo));
  row.destroy.on('click', () => save(todos.value.filter((each) => each !== todo)));
  if (editing.value !== todo) return row.edit.remove();

  row.toggleClass('editing', true);
  row.edit.setProperty('value', todo.title);
  row.edit.ref((input) => input.focus());
  // The changed todo is a new object, so this also ends the editing.
  row.edit.on('blur', (event) => change(todo, { title: event.currentTarget.value.trim() }));
  row.edit.on('keydown', ({ key, isComposing, currentTarget: input }) => {
    if (isComposing) return;
    if (key === 'Escape') input.value = todo.title;
    if (key === 'Escape' || key === 'Enter') input.blur();
  });
}

const Todos = component(markup, (props: PageProps) => {
  const title = signal('');
  const route = computed(() => `#/${props.params['*'] ?? ''}`);
  const shown = computed(() => (FILTERS[route.value] ?? todos).value);
  return {
    render_form(form) {
      bind(form.newTitle, title);
      form.newTitle.ref((input) => input.focus());
      form.on('submit', (event) => {
        event.preventDefault();
        save([...todos.value, { id: Math.random(), title: title.value.trim(), completed: false }]);
        title.value = '';
      });
    },
    render_list: (node) => node.setAttribute('hidden', todos.value.length === 0),
    render_toggleAll(box) {
      const isDone = active.value.length === 0;
      box.setProperty('checked', isDone && todos.value.length > 0);
      box.on('change', () => save(todos.value.map((todo) => ({ ...todo, completed: !isDone }))));
    },
    render_todo: (node) => node.repeat(showTodo, shown, { key: (todo) => todo.id }),
    render_number: (node) => (node.content = active.value.length),
    render_unit: (node) => (node.content = active.value.length === 1 ? 'item' : 'items'),
    render_filter: (link) => link.toggleClass('selected', link.getAttribute('href') === route.value),
    render_clear(button) {
      button.setAttribute('hidden', completed.value.length === 0);
      button.on('click', () => save(active.value));
    },
  };
});

router({ '*': Todos }, { hash: true }).mount(document.querySelector('main')!);
