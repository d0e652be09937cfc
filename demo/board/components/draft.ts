import type { TemplateNode } from 'treeloom';
import { bind, signal, type Signal } from 'treeloom/app';
import { read, write } from '../store.ts';

/** For each field, a check that gives `true` or says what is wrong. */
export type Rules = Record<string, (value: string) => true | string>;

/** What is typed into a form. It is stored as a draft until it is posted or discarded. */
export class Draft {
  readonly fields: Record<string, Signal<string>> = {};
  readonly #key: string;
  readonly #rules: Rules;
  /** Problems show only once the user has tried to submit. */
  readonly #isRefused = signal(false);

  constructor(name: string, rules: Rules) {
    this.#key = `draft.${name}`;
    this.#rules = rules;
    const stored = Object(read(this.#key));
    for (const field of Object.keys(rules)) this.fields[field] = signal(String(stored[field] ?? ''));
  }

  get values(): Record<string, string> {
    return Object.fromEntries(Object.entries(this.fields).map(([field, text]) => [field, text.value]));
  }

  show(field: string, control: TemplateNode<object>, note: TemplateNode<object>): void {
    bind(control, this.fields[field]);
    const verdict = !this.#isRefused.value || this.#rules[field](this.fields[field].value);
    if (verdict === true) return note.remove();
    note.content = verdict;
    control.setAttribute('aria-invalid', true);
    control.setAttribute('aria-describedby', note.getAttribute('id'));
  }

  /** Shows the problems, and names the first field that has one. */
  validate(): string | undefined {
    this.#isRefused.value = true;
    return Object.entries(this.values).find(([field, text]) => this.#rules[field](text) !== true)?.[0];
  }

  save(): void {
    write(this.#key, this.values);
  }

  clear(): void {
    for (const text of Object.values(this.fields)) text.value = '';
    this.#isRefused.value = false;
    write(this.#key, null);
  }
}
