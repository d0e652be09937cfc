import type { Piece } from '../dom/content.ts';
import { TemplateError } from '../dom/errors.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import type { Attribute } from '../dom/tree.ts';
import type { Match } from './live/match.ts';
import type { Run } from './run.ts';
import type { Shape } from './shape.ts';
import type { Context, ListenerOptions, RepeatOptions, TemplateNode } from './types.ts';

export type Callback = (node: TemplateNode) => unknown;
export type Ref = (element: Element) => unknown;
export type Property = readonly [name: string, value: unknown];

export interface Handler {
  type: string;
  handle(event: Event): unknown;
  options: ListenerOptions | undefined;
}

/** What the model gives an element beside its markup. */
export interface Bindings {
  readonly properties?: readonly Property[];
  readonly handlers?: readonly Handler[];
  readonly refs?: readonly Ref[];
  /** The values of the options that a `<select>` shows as chosen. */
  readonly selection?: readonly string[];
}

export interface Repetition extends RepeatOptions<unknown> {
  items: Iterable<unknown>;
  callback: Callback;
}

/** Stands in for a callback that was not given, and so still keeps the model method away. */
export const doNothing: Callback = () => false;

/**
 * What the model has made of one node in one render. Both kinds of output read it. Its lists are replaced and
 * never changed, so that shapes and copies can share them.
 */
export class State {
  shape: Shape;
  /** The shape that it started with, which gives its name and its place. */
  origin: Shape;
  readonly parent: State | undefined;
  run: Run;
  depth: number;
  ctx: Context | undefined;
  /** Only rows have a key. */
  key: unknown;
  /** What the model holds, once it has asked for it. */
  node: TemplateNode | undefined;

  attributes: readonly Attribute[];
  hidden: boolean;
  /** Text, or markup and nodes. With neither this nor `rows`, the content is the shape's own. */
  content: string | readonly Piece[] | undefined;
  children: (State | undefined)[] | undefined;
  rows: State[] | undefined;
  /** Whether the node has given way to its rows. */
  masked = false;
  removed = false;
  repetition: Repetition | undefined;
  /** Runs in place of the model method. */
  callback: Callback | undefined;
  // Most nodes have neither of these, and each field costs time in a long table.
  bindings: Bindings | undefined;
  match: Match | undefined;

  constructor(shape: Shape, parent: State | undefined, run: Run = parent!.run) {
    this.shape = this.origin = shape;
    this.parent = parent;
    this.run = run;
    this.depth = parent ? parent.depth : 0;
    this.ctx = parent?.ctx;
    this.attributes = shape.attributes;
    this.hidden = shape.hidden;
    this.descend();
  }

  /** Counts one more level, so that endless recursion through `include` or `replace` ends in a clear error. */
  descend(): void {
    if (++this.depth > 2 * MAX_DEPTH) checkDepth(this.depth, 2 * MAX_DEPTH, this.shape.blueprint.position);
  }

  /** Whether the content is still the shape's own. */
  get hasBody(): boolean {
    return this.content === undefined && !this.rows;
  }

  child(shape: Shape): State {
    return ((this.children ??= Array(this.shape.children.length))[shape.slot] ??= new State(shape, this));
  }

  setContent(content: State['content'], rows?: State[]): void {
    this.content = content;
    this.rows = rows;
    this.children = undefined;
  }

  bind(changes: Bindings): void {
    this.bindings = this.bindings ? { ...this.bindings, ...changes } : changes;
  }

  /** Takes on all that the model has made of another node, but keeps its own name and place. */
  become(other: State): this {
    this.shape = other.shape;
    this.attributes = other.attributes;
    this.hidden = other.hidden;
    this.content = other.content;
    this.masked = other.masked;
    this.removed = other.removed;
    this.repetition = other.repetition;
    this.callback = other.callback;
    this.bindings = other.bindings;
    this.children = other.children?.map((child) => child?.copy(this));
    this.rows = other.rows?.map((row) => row.copy(this));
    return this;
  }

  copy(parent: State | undefined, run?: Run): State {
    // The root of an included template has a model of its own.
    const copy = new State(this.shape, parent, run ?? (this.origin.name ? parent!.run : this.run));
    copy.origin = this.origin;
    copy.key = this.key;
    if (this.key !== undefined) copy.ctx = this.ctx;
    return copy.become(this);
  }

  fail(code: string, message: string): never {
    throw new TemplateError(code, `"${this.origin.name}" ${message}`, this.shape.blueprint.position);
  }

  misused(remedy: string): never {
    return this.fail('invalid-argument', `needs ${remedy}.`);
  }
}
