import type { LoosePiece } from '../dom/content.ts';
import { TemplateError } from '../dom/errors.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { valueIn, type Attribute, type Tag } from '../dom/tree.ts';
import type { ModelRun } from './run.ts';
import { Setting, UNSET, type SettingKind } from './setting.ts';
import type { Shape } from './shape.ts';
import type { Context, Fallback, Items, ListenerOptions, RepeatOptions, TemplateNode } from './types.ts';

/** What a node puts into the element around it: its element, its content without tags, its rows, or nothing. */
export type Shows = 'element' | 'content' | 'rows' | 'nothing';

export type Callback = (node: TemplateNode, item: unknown) => unknown;

export interface Repetition extends RepeatOptions<unknown> {
  readonly items: Items<unknown>;
  readonly callback: Callback;
  /** What the node showed before it gave way to its rows, and so what each row starts with. */
  readonly shows: Shows;
}

/** Where a row or a separator stands in its repetition. */
export interface Turn {
  readonly key: unknown;
  index: number;
  item: unknown;
  fixed: readonly unknown[];
  /** Runs in place of the model method. */
  callback: Callback | undefined;
  /** The last commit that found it among the wanted rows. */
  listedIn: number;
}

/** A template or a component that is a node's content. */
export interface Inclusion {
  readonly template: object;
  readonly key: unknown;
  readonly fallback: Fallback | undefined;
  /** The root shape, in the language that was current at the call. */
  readonly shape: Shape;
  /** The model, or a component's props. */
  readonly model: object | null | undefined;
}

/** Makes the rows of one node, in their order. */
export interface RowList {
  take(key: unknown, shape: Shape, item?: unknown, index?: number): State;
}

const LISTENER_OPTIONS = ['capture', 'once', 'passive', 'signal'] as const;

/** Stands in for a callback that was not given, and so still keeps the model method away. */
export const doNothing: Callback = () => false;

/** The callback of the rows of `iterate`, whose children get no methods. It returns itself, to be told apart. */
export const stopMethods: Callback = () => stopMethods;

/** What few nodes have. It stands apart, since each field of a state costs a long table memory and time. */
export interface Extras {
  inclusion: Inclusion | undefined;
  /** Those of `iterate`. */
  rows: State[] | undefined;
  repetition: Repetition | undefined;
  /** Runs in place of the model method. */
  callback: Callback | undefined;
}

/**
 * What the model has made of one node. A string makes a state for each node and drops it once it is written;
 * a view keeps one for as long as the node is in the page (see `Live`).
 *
 * - At most one of `content`, `inclusion` and `rows` is set. With none, the content is the shape's own body.
 * - With a `repetition`, it shows the rows of that, and the rest of it is what each row starts from.
 * - Only rows and separators have a `turn`, and only roots have no `origin.name`.
 *
 * It has no private methods, as they would add a field to each state.
 */
export class State {
  declare shape: Shape;
  /** The shape that it started with, which gives its name and its place. `replace` changes only `shape`. */
  declare origin: Shape;
  declare readonly parent: State | undefined;
  declare run: ModelRun<State>;
  declare turn: Turn | undefined;
  /** What the model holds, once it has asked for it. */
  declare node: TemplateNode | undefined;
  /** Whether its turn in the render is over. */
  declare closed: boolean;

  declare shows: Shows;
  /** Text, or markup and nodes. */
  declare content: string | number | readonly LoosePiece[] | undefined;
  /** By slot. A child that nothing has asked for yet is missing, and other places may be in other use. */
  declare children: (State | undefined)[] | undefined;
  declare settings: Setting | undefined;
  declare extras: Extras | undefined;

  // The fields are only declared above, since defining each before it is assigned would take twice the time.
  constructor(shape: Shape, parent: State | undefined, run: ModelRun<State> = parent!.run) {
    this.shape = shape;
    this.origin = shape;
    this.parent = parent;
    this.run = run;
    this.turn = undefined;
    this.node = undefined;
    this.closed = false;
    this.shows = shape.hidden ? 'content' : 'element';
    this.content = undefined;
    this.children = undefined;
    this.settings = undefined;
    this.extras = undefined;
  }

  /** Its extras, which it makes on first use. */
  extend(): Extras {
    return (this.extras ??= {
      inclusion: undefined,
      rows: undefined,
      repetition: undefined,
      callback: undefined,
    });
  }

  get inclusion(): Inclusion | undefined {
    return this.extras?.inclusion;
  }

  get rows(): State[] | undefined {
    return this.extras?.rows;
  }

  get repetition(): Repetition | undefined {
    return this.extras?.repetition;
  }

  set repetition(repetition: Repetition | undefined) {
    if (repetition || this.extras) this.extend().repetition = repetition;
  }

  get callback(): Callback | undefined {
    return this.turn ? this.turn.callback : this.extras?.callback;
  }

  set callback(callback: Callback | undefined) {
    if (this.turn) this.turn.callback = callback;
    else if (callback || this.extras) this.extend().callback = callback;
  }

  /** Makes endless recursion through `include`, `repeat` or `replace` end in a clear error. */
  checkNesting(): void {
    let depth = 2;
    for (let outer = this.parent; outer; outer = outer.parent) depth++;
    if (depth > 2 * MAX_DEPTH) checkDepth(depth, 2 * MAX_DEPTH, this.shape.blueprint.position);
  }

  get hasBody(): boolean {
    const { extras } = this;
    return this.content === undefined && !(extras && (extras.rows || extras.inclusion));
  }

  /** Whether the content, the settings and the children are still those of the template. */
  get isPristine(): boolean {
    for (let each = this.settings; each; each = each.next) if (each.value !== UNSET) return false;
    if (!this.hasBody) return false;
    const { children } = this;
    const shapes = this.shape.children;
    for (let index = 0; children && index < shapes.length; index++) {
      const child = children[shapes[index].slot];
      if (child && this.hasReached(child)) return false;
    }
    return true;
  }

  /** Of a row or a separator. */
  get context(): Context {
    const { index, item, fixed } = this.turn!;
    return { index, item, fixed };
  }

  /** The element in which its content stands. */
  get host(): Tag | undefined {
    return this.shows === 'element' ? this.shape.tag : this.outerHost;
  }

  get outerHost(): Tag | undefined {
    return this.origin.wrapper?.tag ?? (this.parent ? this.parent.host : this.run.output.host);
  }

  child(shape: Shape): State {
    return ((this.children ??= Array(this.shape.boneCount))[shape.slot] ??= new State(shape, this));
  }

  /** The children that this run has asked for. */
  get reachedChildren(): State[] {
    const reached: State[] = [];
    for (const { slot } of this.shape.children) {
      const child = this.children?.[slot];
      if (child && this.hasReached(child)) reached.push(child);
    }
    return reached;
  }

  /** Whether this run has asked for the child. */
  hasReached(_child: State): boolean {
    return true;
  }

  startRows(): RowList {
    return { take: (_, shape) => new State(shape, this) };
  }

  /** The state for the root of what it includes. */
  includedRoot(shape: Shape): State {
    return new State(shape, this);
  }

  /** Whether the values are those of the last update. */
  remember(_values: unknown[]): boolean {
    return false;
  }

  /** The state that takes a change after this one has closed, if the change can still count. */
  reopen(): State | undefined {
    return this.run.output.isIdle ? undefined : this;
  }

  /** A string has no events. */
  hear(_handler: Setting, _event: Event): void {}

  setContent(content: State['content'], rows?: State[], inclusion?: Inclusion): void {
    this.content = content;
    if (!this.extras && !rows && !inclusion) return;
    const extras = this.extend();
    extras.rows = rows;
    extras.inclusion = inclusion;
  }

  find(kind: SettingKind, name: string): Setting | undefined {
    let each = this.settings;
    while (each && (each.name !== name || each.kind !== kind)) each = each.next;
    return each;
  }

  /** What this run has set, or `UNSET`. */
  wanted(kind: SettingKind, name: string): unknown {
    const setting = this.find(kind, name);
    return setting ? setting.value : UNSET;
  }

  setting(kind: SettingKind, name: string): Setting {
    return this.find(kind, name) ?? append(this, kind, name);
  }

  /** Gives a handler to the first listener of its type and options that has none yet. */
  addHandler(type: string, handle: unknown, options: ListenerOptions | undefined): void {
    let each = this.settings;
    for (; each; each = each.next) {
      if (typeof each.value === 'function' || each.name !== type || each.kind !== 'handler') continue;
      if (each.detail === options || listensAlike(each.detail as ListenerOptions, options)) break;
    }
    each ??= append(this, 'handler', type);
    each.value = handle;
    each.detail = options;
  }

  attribute(name: string): string | null {
    const value = this.wanted('attribute', name);
    return value === UNSET ? (valueIn(this.shape.attributes, name) ?? null) : (value as string | null);
  }

  /** The template's attributes with the model's changes. It is the shape's own list where there are none. */
  get attributes(): readonly Attribute[] {
    let changed: Attribute[] | undefined;
    for (let each = this.settings; each; each = each.next) {
      const { kind, name, value } = each;
      if (kind !== 'attribute' || value === UNSET) continue;
      changed ??= this.shape.attributes.slice();
      let index = 0;
      while (index < changed.length && changed[index][0] !== name) index++;
      if (value === null) changed.splice(index, 1);
      else changed[index] = [name, value as string];
    }
    return changed ?? this.shape.attributes;
  }

  /** Forgets what the model has set, and takes this shape. */
  reset(shape: Shape): void {
    this.shape = shape;
    this.shows = shape.hidden ? 'content' : 'element';
    this.content = undefined;
    this.children = undefined;
    for (let each = this.settings; each; each = each.next) each.value = UNSET;
    const { extras } = this;
    if (extras) extras.inclusion = extras.rows = extras.repetition = extras.callback = undefined;
  }

  fail(code: string, message: string): never {
    throw new TemplateError(code, `"${this.origin.name}" ${message}`, this.shape.blueprint.position);
  }

  misused(remedy: string): never {
    return this.fail('invalid-argument', `needs ${remedy}.`);
  }
}

function append(state: State, kind: SettingKind, name: string): Setting {
  const setting = new Setting(state, kind, name);
  let last = state.settings;
  while (last?.next) last = last.next;
  return last ? (last.next = setting) : (state.settings = setting);
}

function listensAlike(a: ListenerOptions | undefined, b: ListenerOptions | undefined): boolean {
  return LISTENER_OPTIONS.every((key) => a?.[key] === b?.[key]);
}
