import { writePieces, type Content } from '../dom/content.ts';
import { escapeText } from '../dom/escape.ts';
import { attributeName, type AttributeValue } from '../dom/guards.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { suggest } from '../dom/suggest.ts';
import { valueIn } from '../dom/tree.ts';
import { guardContent, removeAttribute, setAttribute, setContent, setProperty } from './edits.ts';
import { Match, matchOf, sameValues } from './live/match.ts';
import { Rows } from './rows.ts';
import type { Run } from './run.ts';
import { ROOT, type Shape } from './shape.ts';
import { doNothing, State, type Handler, type Ref } from './state.ts';
import type {
  Context,
  IterateOptions,
  ListenerOptions,
  RawNode,
  RepeatOptions,
  TemplateNode,
} from './types.ts';

type UserCallback = (node: TemplateNode, ...values: unknown[]) => unknown;

let nestedRenders = 0;

export function nodeOf(state: State): TemplateNode {
  return (state.node ??= new ModelNode(state) as unknown as TemplateNode);
}

/** A node as the model sees it; `NodeMembers` documents it. All else is private, to leave names to children. */
class ModelNode {
  readonly #state: State;

  constructor(state: State) {
    this.#state = state;
  }

  /** For `treeloom/script`, which needs the tag and its position. */
  get [Symbol.for('treeloom.shape')](): Shape {
    return this.#state.shape;
  }

  get content(): string | null {
    const { content, rows, shape } = this.#state;
    if (content !== undefined)
      return typeof content === 'string' ? escapeText(content) : writePieces(content);
    return rows || shape.children.length ? null : shape.strings[0];
  }

  set content(content: Content) {
    setContent(this.#state, content);
  }

  get hiddenElement(): boolean {
    return this.#state.hidden;
  }

  set hiddenElement(hidden: boolean) {
    this.#state.hidden = Boolean(hidden) || this.#state.shape.tag.localName === 'tdi';
  }

  get closedElement(): boolean {
    return Boolean(this.#state.shape.blueprint.closed);
  }

  get ctx(): Context | undefined {
    return this.#state.ctx;
  }

  get raw(): RawNode {
    const state = this.#state;
    return {
      get content(): string | null {
        return nodeOf(state).content;
      },
      set content(html: unknown) {
        state.setContent([String(html ?? '')]);
      },
      setAttribute: (name, value) => setAttribute(state, name, value, true),
    };
  }

  child(name: string): TemplateNode {
    const state = this.#state;
    const { named } = state.shape;
    const shape = state.hasBody && named.get(name);
    if (shape) return nodeOf(state.child(shape));
    const hint = state.hasBody ? suggest(String(name), named.keys()) : ' Its content was replaced.';
    return state.fail('unknown-node', `has no child "${name}".${hint}`);
  }

  getAttribute(name: string): string | null {
    return valueIn(this.#state.attributes, attributeName(this.#state.shape.tag, name)) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  setAttribute(name: string, value: AttributeValue): void {
    setAttribute(this.#state, name, value);
  }

  removeAttribute(name: string): void {
    removeAttribute(this.#state, attributeName(this.#state.shape.tag, name));
  }

  toggleClass(name: string, force?: unknown): boolean {
    const classes = valueIn(this.#state.attributes, 'class')?.split(/[\t\n\f\r ]+/) ?? [];
    const present = classes.includes(name);
    // A flag that the data lacks means off, and not toggle.
    const wanted = arguments.length > 1 ? Boolean(force) : !present;
    if (wanted !== present) {
      this.setAttribute(
        'class',
        [...classes, name].filter((each) => each && (wanted || each !== name)).join(' '),
      );
    }
    return wanted;
  }

  remove(): void {
    this.#state.removed = true;
  }

  copy(): TemplateNode {
    return nodeOf(this.#detach());
  }

  repeat(callback: UserCallback | null, items: Iterable<unknown>, options?: RepeatOptions<unknown>): void {
    this.#checkCallback(callback, 'repeat(callback, items)');
    const fixed = options?.fixed;
    this.#state.repetition = {
      items: this.#itemsFor(items, options),
      key: options?.key,
      separate: options?.separate,
      fixed,
      callback: !callback
        ? doNothing
        : fixed
          ? (row) => callback(row, row.ctx!.item, ...fixed)
          : (row) => callback(row, row.ctx!.item),
    };
  }

  iterate(items: Iterable<unknown>, options?: IterateOptions<unknown>): Iterator<[TemplateNode, unknown]> {
    const state = this.#state;
    const source = this.#detach();
    const all = new Rows(
      state,
      { ...options, items: this.#itemsFor(items, options), callback: () => true },
      source,
    );
    const rows: State[] = [];
    state.setContent(undefined, rows);
    state.masked = true;
    return (function* () {
      for (const row of all) {
        rows.push(row);
        if (row.shape === source.shape) yield [nodeOf(row), row.ctx!.item];
      }
    })();
  }

  replace(callback: UserCallback | null, other: ModelNode, ...fixed: unknown[]): this {
    const state = this.#state;
    this.#checkCallback(callback, 'replace(callback, node)');
    if (!(other instanceof ModelNode)) state.misused('replace(callback, node)');
    // It copies twice, since the other node may be this one's ancestor.
    state.become(other.#detach()).descend();
    state.callback = (node) => callback?.(node, ...fixed);
    return this;
  }

  render({
    callback,
    params = [],
    model,
  }: { callback?: UserCallback; params?: unknown[]; model?: object } = {}): string {
    const { run } = this.#state;
    const copy = this.#detach(model ? run.with(model) : run);
    copy.callback = (node) => callback?.(node, ...params);
    try {
      // The node may be a copy from far above, so its own depth does not tell.
      checkDepth(++nestedRenders, 2 * MAX_DEPTH, copy.shape.blueprint.position);
      return run.write(copy);
    } finally {
      nestedRenders--;
    }
  }

  include(template: { [ROOT]: Shape }, model?: object): void {
    const state = this.#state;
    const { run } = state;
    const shape = template?.[ROOT] ?? state.misused('include(template, model)');
    guardContent(state);
    const root = new State(shape, state, run.with(model ?? run.scopeOf(state.shape)));
    root.key = template;
    state.setContent(undefined, [root]);
  }

  on(type: string, handle: Handler['handle'], options?: ListenerOptions): void {
    const state = this.#state;
    if (typeof handle !== 'function') state.misused('on(type, function)');
    const handler = { type, handle, options };
    state.bind({ handlers: state.bindings?.handlers?.concat(handler) ?? [handler] });
  }

  setProperty(name: string, value: unknown): void {
    setProperty(this.#state, name, value);
  }

  ref(callback: Ref): void {
    this.#checkCallback(callback, 'ref(function)');
    this.#state.bind({ refs: [...(this.#state.bindings?.refs ?? []), callback] });
  }

  memo(...values: unknown[]): boolean {
    const match = matchOf(this.#state);
    match.memo = values;
    return (match.kept = sameValues(match.live?.memo, values));
  }

  /** A copy that stands for nothing in the page. */
  #detach(run?: Run): State {
    const copy = this.#state.copy(this.#state.parent, run ?? this.#state.run);
    copy.match = new Match();
    return copy;
  }

  #checkCallback(callback: unknown, usage: string): void {
    if (callback && typeof callback !== 'function') this.#state.misused(usage);
  }

  /** The items, once they and the options are checked. */
  #itemsFor(items: Iterable<unknown>, options?: IterateOptions<unknown>): Iterable<unknown> {
    this.#checkCallback(options?.key, 'a key like (item) => item.id');
    if (this.#state.shape.separator) this.#checkCallback(options?.separate, 'separate to be a function');
    if (items?.[Symbol.iterator]) return items;
    return this.#state.misused(`items to repeat, not ${items && typeof items}`);
  }

  // Any other name is a child's. The proxy sees a name once and leaves a getter behind, which is far faster.
  static {
    const { prototype } = this;
    const refuse = (node: ModelNode, name: string): never =>
      node.#state.fail(
        'invalid-argument',
        `cannot be assigned "${name}". Use ${node.#state.shape.named.has(name) ? `${name}.content` : 'content, setAttribute() or setProperty()'}.`,
      );
    const get = (_: object, name: string | symbol, node: ModelNode): unknown => {
      if (typeof name === 'symbol' || !(#state in node)) return undefined;
      const isChild = node.#state.shape.named.has(name);
      // Promises, JSON and debuggers probe for these, which must not throw.
      if (name in {} || name === 'then' || name === 'toJSON')
        return isChild ? node.child(name) : Reflect.get({}, name);
      // This is how content is tested for being a DOM node.
      if (name === 'cloneNode' && !isChild) node.#state.misused('replace() to stand in another place');
      if (isChild) {
        Object.defineProperty(prototype, name, {
          get(this: ModelNode): unknown {
            return this.child(name);
          },
          set(this: ModelNode): void {
            refuse(this, name);
          },
        });
      }
      return node.child(name);
    };
    Reflect.deleteProperty(prototype, 'constructor');
    Object.setPrototypeOf(
      prototype,
      new Proxy({}, { get, set: (_, name, __, node) => refuse(node, String(name)) }),
    );
  }
}
