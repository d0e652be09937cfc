import { effect, signal } from 'treeloom/app';

export type Todo = { id: number; title: string; completed: boolean };

const KEY = 'todos-treeloom';
export const todos = signal<Todo[]>([]);

/** Storage may be damaged, full or turned off. The list then lasts as long as the page. */
function withStorage(use: (storage: Storage) => unknown): void {
  try {
    use(localStorage);
  } catch (error) {
    console.warn(error);
  }
}

/** A todo without a title is dropped. */
export function save(list: Todo[]): void {
  todos.value = list.filter((todo) => todo.title);
}

export function change(todo: Todo, changes: Partial<Todo>): void {
  save(todos.value.map((each) => (each === todo ? { ...todo, ...changes } : each)));
}

withStorage((storage) => save(JSON.parse(storage.getItem(KEY) ?? '[]')));
effect(() => withStorage((storage) => storage.setItem(KEY, JSON.stringify(todos.value))));
