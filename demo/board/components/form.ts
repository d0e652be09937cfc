import { HTMLFormFiller, readForm, type TemplateNode } from 'treeloom';
import type { Board, Draft } from '../board.ts';

/** For each field, a check that gives `true` or says what is wrong. */
export type Rules = Record<string, (value: string) => true | string>;

/** Validates a form, and keeps what is typed as a draft until it is accepted. */
export class Form {
  readonly #board: Board;
  readonly #name: string;
  readonly #rules: Rules;
  readonly #accept: (values: Draft) => void;
  /** Problems show only once the user has tried to submit. */
  #refused = false;

  constructor(board: Board, name: string, rules: Rules, accept: (values: Draft) => void) {
    this.#board = board;
    this.#name = name;
    this.#rules = rules;
    this.#accept = accept;
  }

  value(field: string): string {
    return String(this.#board.draft(this.#name)?.[field] ?? '');
  }

  attach(node: TemplateNode<object>): void {
    // After a reload, or a visit to another page, the form is filled again from its draft.
    node.ref((form) => new HTMLFormFiller({ data: this.#board.draft(this.#name) ?? {} }).run(form));
    node.on('input', (event) => this.#save(event.currentTarget as HTMLFormElement));
    node.on('submit', (event) => {
      event.preventDefault();
      this.#submit(event.currentTarget as HTMLFormElement);
    });
  }

  showProblem(field: string, control: TemplateNode<object>, note: TemplateNode<object>): void {
    const verdict = !this.#refused || this.#check(field);
    if (verdict === true) return note.remove();
    note.content = verdict;
    control.setAttribute('aria-invalid', true);
    control.setAttribute('aria-describedby', note.getAttribute('id'));
  }

  #check(field: string): true | string {
    return this.#rules[field](this.value(field));
  }

  #save(form: HTMLFormElement): Draft {
    const values = Object.fromEntries(readForm(form)) as Draft;
    this.#board.saveDraft(this.#name, values);
    return values;
  }

  #submit(form: HTMLFormElement): void {
    const values = this.#save(form);
    const wrong = Object.keys(this.#rules).find((field) => this.#check(field) !== true);
    this.#refused = wrong !== undefined;
    if (wrong) return (form.elements.namedItem(wrong) as HTMLElement).focus();
    this.#board.saveDraft(this.#name, null);
    new HTMLFormFiller({ clear: true }).run(form);
    this.#accept(values);
  }
}
