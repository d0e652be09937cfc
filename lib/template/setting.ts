/** The value of a setting that the model has not set. `undefined` would not do, as a property may have it. */
export const UNSET: unique symbol = Symbol.for('treeloom.unset');

export type SettingKind = 'attribute' | 'class' | 'property' | 'handler' | 'ref';

export interface SettingOwner {
  hear(handler: Setting, event: Event): void;
}

/**
 * One thing that the model gives an element beside its content. An element's settings form a linked list, in the
 * order in which they were first set.
 *
 * | `kind` | `name` | `value` | `detail` |
 * |---|---|---|---|
 * | attribute | as the element stores it | its text, or `null` for none | the tag for which the guards passed it |
 * | class | one that a custom element must not have | `false` | |
 * | property | its name | any | what the element had before |
 * | handler | the event's type | the function | the options |
 * | ref | `''` | the functions | what they returned |
 *
 * Only handlers may share a name. `value` is what the latest run wants, and `shown` what the page has.
 */
export class Setting {
  declare readonly owner: SettingOwner;
  declare readonly kind: SettingKind;
  declare readonly name: string;
  declare value: unknown;
  declare shown: unknown;
  declare detail: unknown;
  declare next: Setting | undefined;

  constructor(owner: SettingOwner, kind: SettingKind, name: string) {
    this.owner = owner;
    this.kind = kind;
    this.name = name;
    this.value = UNSET;
    this.shown = UNSET;
    this.detail = undefined;
    this.next = undefined;
  }

  /** A handler is a new function in each update. The setting stays, and so it is what listens. */
  handleEvent(event: Event): void {
    this.owner.hear(this, event);
  }
}
