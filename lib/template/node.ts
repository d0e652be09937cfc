import { writePieces, type Content } from '../dom/content.ts';
import { escapeText } from '../dom/escape.ts';
import { attributeName, type AttributeValue } from '../dom/guards.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { isClean } from '../dom/markup.ts';
import { suggest } from '../dom/suggest.ts';
import { NEUTRAL_TAG } from './annotations.ts';
import { checkCallback, checkReplacement, repetitionOf, stillOpen, writable } from './checks.ts';
import { become, copyOf } from './copy.ts';
import {
  guardContent,
  removeAttribute,
  setAttribute,
  setContent,
  setProperty,
  toggleClass,
} from './edits.ts';
import { ENTER, LATEST, SHAPE } from './keys.ts';
import { Rows } from './rows.ts';
import { UNSET } from './setting.ts';
import { ROOT, type Shape } from './shape.ts';
import { unwrapped } from './signals.ts';
import { doNothing, stopMethods, type Callback, type State } from './state.ts';
import type {
  Context,
  IncludeOptions,
  Items,
  IterateOptions,
  ListenerOptions,
  RawNode,
  RepeatOptions,
  TemplateNode,
} from './types.ts';

type UserCallback = (node: TemplateNode, ...values: unknown[]) => unknown;

interface Included {
  readonly [ROOT]: Shape;
  readonly [LATEST]?: Included;
}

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

  get [SHAPE](): Shape {
    return this.#state.shape;
  }

  get content(): string | null {
    const { content, hasBody, shape } = this.#state;
    if (content === undefined) return hasBody && !shape.children.length ? shape.strings[0] : null;
    return typeof content === 'object' ? writePieces(content) : escapeText(String(content));
  }

  set content(content: Content) {
    const state = this.#state;
    const isText = typeof content === 'string' || typeof content === 'number';
    // Code that is not optimized yet pays for each call, so the commonest members do the usual case themselves.
    if (isText && !state.closed && !state.extras && state.shape.takesText) state.content = content;
    else setContent(writable(state), unwrapped(content));
  }

  get hiddenElement(): boolean {
    const { shows } = this.#state.repetition ?? this.#state;
    return shows === 'content' || (shows !== 'element' && this.#state.shape.hidden);
  }

  set hiddenElement(hidden: boolean) {
    const state = writable(this.#state);
    const { repetition } = state;
    const { shows } = repetition ?? state;
    if (shows === 'rows' || shows === 'nothing') return;
    const wanted = unwrapped(hidden) || state.shape.tag.localName === NEUTRAL_TAG ? 'content' : 'element';
    if (repetition) state.repetition = { ...repetition, shows: wanted };
    else state.shows = wanted;
  }

  get closedElement(): boolean {
    return Boolean(this.#state.shape.blueprint.closed);
  }

  get ctx(): Context | undefined {
    const { run } = this.#state;
    let nearest: State | undefined;
    for (let row: State | undefined = this.#state; row; row = row.parent) {
      // The content of a slot belongs to its owner's row, and not to one that the component has around the slot.
      if (row.turn && row.run === run) return row.context;
      if (row.turn) nearest ??= row;
    }
    return nearest?.context;
  }

  get raw(): RawNode {
    const read = (): string | null => this.content;
    const state = this.#state;
    return {
      get content(): string | null {
        return read();
      },
      set content(html: unknown) {
        // What a stranger wrote is never code, however it is handed over.
        if (isClean(html)) setContent(writable(state), html);
        else writable(state).setContent([String(html ?? '')]);
      },
      setAttribute: (name, value) => setAttribute(writable(state), name, value, !isClean(value)),
    };
  }

  child(name: string): TemplateNode {
    const state = this.#state;
    const { named } = state.shape;
    // The children of a node that includes a component fill its slots.
    const hasChildren = state.hasBody || ENTER in Object(state.inclusion?.template);
    const shape = hasChildren && named.get(name);
    if (shape) return nodeOf(state.child(shape));
    let hint = hasChildren ? suggest(String(name), named.keys()) : ' Its content was replaced.';
    if (name === 'addEventListener') hint = ' For events, use on(type, handler).';
    return state.fail('unknown-node', `has no child "${name}".${hint}`);
  }

  getAttribute(name: string): string | null {
    return this.#state.attribute(attributeName(this.#state.shape.tag, name));
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  setAttribute(name: string, value: AttributeValue): void {
    const state = this.#state;
    setAttribute(
      state.closed ? writable(state) : state,
      name,
      typeof value === 'object' ? unwrapped(value) : value,
    );
  }

  removeAttribute(name: string): void {
    removeAttribute(writable(this.#state), attributeName(this.#state.shape.tag, name));
  }

  toggleClass(name: string, force?: unknown): boolean {
    const state = this.#state;
    if (force === false && !state.settings && !state.shape.classes && !state.shape.isCustom) return false;
    // A flag that the data lacks means off, and not toggle.
    return toggleClass(writable(state), name, arguments.length > 1 ? Boolean(unwrapped(force)) : undefined);
  }

  remove(): void {
    writable(this.#state).shows = 'nothing';
  }

  copy(): TemplateNode {
    return nodeOf(copyOf(this.#state));
  }

  repeat(callback: UserCallback | null, items: Items<unknown>, options?: RepeatOptions<unknown>): void {
    checkCallback(this.#state, callback, 'repeat(callback, items)');
    const state = stillOpen(this.#state);
    const fixed = options?.fixed;
    const withFixed: Callback | null =
      callback && fixed ? (row, item) => callback(row, item, ...fixed) : callback;
    state.repetition = repetitionOf(state, withFixed || doNothing, items, options);
    if (state.shows !== 'nothing') state.shows = 'rows';
  }

  iterate(items: Items<unknown>, options?: IterateOptions<unknown>): Iterator<[TemplateNode, unknown]> {
    const state = stillOpen(this.#state);
    const repetition = repetitionOf(state, stopMethods, items, options);
    if (state.shows !== 'nothing') state.shows = 'rows';
    const all = new Rows(state, repetition);
    const rows: State[] = [];
    const { shape } = state;
    state.setContent(undefined, rows);
    if (state.repetition) state.repetition = { ...state.repetition, shows: 'rows' };
    return (function* () {
      for (const row of all) {
        rows.push(row);
        if (row.shape === shape) yield [nodeOf(row), row.turn!.item];
      }
    })();
  }

  replace(callback: UserCallback | null, other: ModelNode, ...fixed: unknown[]): this {
    const state = stillOpen(this.#state);
    checkCallback(this.#state, callback, 'replace(callback, node)');
    if (!(other instanceof ModelNode)) state.misused('replace(callback, node)');
    checkReplacement(state, other.#state);
    // It copies twice, since the other node may be this one's ancestor.
    state.checkNesting();
    become(state, copyOf(other.#state));
    state.callback = (node) => callback?.(node, ...fixed);
    return this;
  }

  render({
    callback,
    params = [],
    model,
  }: { callback?: UserCallback; params?: unknown[]; model?: object } = {}): string {
    const { run } = this.#state;
    const copy = copyOf(this.#state, model ? run.with(model) : run);
    copy.callback = (node) => callback?.(node, ...params);
    try {
      // The node may be a copy from far above, so its own depth does not tell.
      checkDepth(++nestedRenders, 2 * MAX_DEPTH, copy.shape.blueprint.position);
      return run.output.write(copy);
    } finally {
      nestedRenders--;
    }
  }

  include(given: Included, model?: object, options?: IncludeOptions): void {
    const state = stillOpen(this.#state);
    const template = given?.[LATEST] ?? given;
    const shape = template?.[ROOT] ?? state.misused('include(template, model)');
    const fallback = options?.fallback;
    checkCallback(this.#state, fallback, 'fallback to be a function');
    guardContent(state);
    if (!(ENTER in template)) model ??= state.run.scopeOf(state.shape)!;
    state.setContent(undefined, undefined, { template, key: options?.key, fallback, shape, model });
  }

  on(type: string, handle: (event: Event) => unknown, options?: ListenerOptions): void {
    const state = this.#state.closed ? writable(this.#state) : this.#state;
    if (typeof handle !== 'function') state.misused('on(type, function)');
    state.addHandler(type, handle, options);
  }

  setProperty(name: string, value: unknown): void {
    const state = writable(this.#state);
    // A custom element may want the signal itself.
    setProperty(state, name, state.shape.isCustom ? value : unwrapped(value));
  }

  ref(callback: (element: Element) => unknown): void {
    checkCallback(this.#state, callback, 'ref(function)');
    const refs = writable(this.#state).setting('ref', '');
    refs.value = refs.value === UNSET ? [callback] : [...(refs.value as unknown[]), callback];
  }

  memo(...values: unknown[]): boolean {
    return stillOpen(this.#state).remember(values);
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
        let parent = node.#state.shape;
        let child = parent.named.get(name);
        Object.defineProperty(prototype, name, {
          get(this: ModelNode): unknown {
            const state = this.#state;
            if (state.shape !== parent) child = (parent = state.shape).named.get(name);
            if (!child || state.content !== undefined || state.extras) return this.child(name);
            const found = state.child(child);
            return found.node ?? nodeOf(found);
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
