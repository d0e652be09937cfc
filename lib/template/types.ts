import type { Content } from '../dom/content.ts';
import type { AttributeValue } from '../dom/guards.ts';
import type { ENTER } from './keys.ts';
import type { Given } from './model-types.ts';
import type { ROOT } from './shape.ts';

/** Where a node stands in a repetition. */
export interface Context<Item = unknown> {
  readonly index: number;
  /** In a separator, the items before and after it. */
  readonly item: Item;
  readonly fixed: readonly unknown[];
}

export interface IterateOptions<Item, Fixed extends readonly unknown[] = []> {
  /** What identifies an item from one update to the next. The default is its index. */
  key?(item: Item, index: number): unknown;
  /** Renders each separator, in place of the model's `separate_<name>`. */
  separate?(node: TemplateNode, ...fixed: Fixed): unknown;
}

/** For `node.repeat`. */
export interface RepeatOptions<
  Item,
  Fixed extends readonly unknown[] = readonly unknown[],
> extends IterateOptions<Item, Fixed> {
  /** Further arguments for the callbacks. */
  fixed?: Fixed;
}

/** The items of a repetition, or a signal that holds them. */
export type Items<Item> = Iterable<Item> | { readonly brand: symbol; readonly value: Iterable<Item> };

/** Fills a node whose included template has thrown. `retry` tries the template again. */
export type Fallback<Node = TemplateNode> = (node: Node, error: unknown, retry: () => void) => unknown;

/** For `node.include`. */
export interface IncludeOptions<Node = TemplateNode> {
  /** With another key, the template starts afresh: new elements and, in a component, new state. */
  key?: unknown;
  /** Fills the node when the template, or one below it, throws. */
  fallback?: Fallback<Node>;
}

/** For `node.on`: the DOM's options, and one more. */
export interface ListenerOptions extends AddEventListenerOptions {
  /** With `false`, the view does not update after the handler. */
  update?: boolean;
}

export interface NodeRenderOptions<Children, Params extends readonly unknown[]> {
  callback?(node: TemplateNode<Children>, ...params: Params): unknown;
  params?: Params;
  /** A model for the children, in place of the current one. */
  model?: object;
}

/** The way past the guards, for markup and code that the program itself vouches for. */
export interface RawNode {
  get content(): string | null;
  set content(html: string | { toString(): string } | null | undefined);
  setAttribute(name: string, value: AttributeValue): void;
}

/** An element's type, as far as it is known. One of an untyped template is taken for HTML. */
export type KnownElement<E extends Element> = Element extends E ? HTMLElement : E;

/** An event, as a handler on this element gets it. */
type HeardOn<Target, Heard> = Heard & { readonly currentTarget: Target };

/**
 * What every node offers. Only these names hide a child's. `E` is only ever a default, so that it never keeps a node
 * from a helper that was written for another.
 */
export interface NodeMembers<Children, E extends Element = Element, Slots = Untyped> {
  /** Gives the markup inside, or `null` if the node has annotated children. */
  get content(): string | null;
  set content(content: Content);
  /** Whether the tags are left out, and the content alone shown. */
  hiddenElement: boolean;
  /** Whether the element is void or was written self-closed. */
  readonly closedElement: boolean;
  readonly ctx: Context | undefined;
  readonly raw: RawNode;

  /** A direct annotated child in the same scope. */
  child<Name extends keyof Children & string>(name: Name): Child<Children, Name>;
  getAttribute(name: string): string | null;
  hasAttribute(name: string): boolean;
  setAttribute(name: string, value: AttributeValue): void;
  removeAttribute(name: string): void;
  /** Returns whether the class is there afterwards. */
  toggleClass(name: string, force?: unknown): boolean;
  remove(): void;
  copy(): TemplateNode<Children, E, Slots>;

  /** Shows one copy of this node for each item. The callback runs when the output reaches the row. */
  repeat<Item, const Fixed extends readonly unknown[] = []>(
    callback: ((row: TemplateNode<Children, E, Slots>, item: Item, ...fixed: Fixed) => unknown) | null,
    items: Items<Item>,
    options?: RepeatOptions<Item, Fixed>,
  ): void;
  /** Like `repeat`, but yields the rows now. They get no model methods. */
  iterate<Item>(
    items: Iterable<Item>,
    options?: IterateOptions<Item>,
  ): IterableIterator<[row: TemplateNode<Children, E, Slots>, item: Item]>;
  /** Becomes a copy of another node, which the callback then gets in place of the model method. */
  replace<Other, Fixed extends readonly unknown[], OtherElement extends Element = Element>(
    callback: ((node: TemplateNode<Other, OtherElement>, ...fixed: Fixed) => unknown) | null,
    other: TemplateNode<Other, OtherElement> | NodeMembers<Other>,
    ...fixed: Fixed
  ): TemplateNode<Other, OtherElement>;
  /** A copy of this node as a string. */
  render<const Params extends readonly unknown[] = []>(options?: NodeRenderOptions<Children, Params>): string;
  /** Makes another template this node's content. Without a model of its own, it gets this node's. */
  include<M extends object, Own = M, Kind = unknown>(
    template: (Includable<M> | IncludableComponent<M, Slots>) & { readonly '~kind'?: Kind },
    ...rest: IncludeArguments<M, Own, Kind, IncludeOptions<TemplateNode<Children, E, Slots>>>
  ): void;

  /** Handles an event, and then updates the view. */
  on<Type extends keyof HTMLElementEventMap, Target = E>(
    type: Type,
    handler: (event: HeardOn<Target, HTMLElementEventMap[Type]>) => unknown,
    options?: ListenerOptions,
  ): void;
  on<Heard extends Event = HeardOn<E, Event>>(
    type: string,
    handler: (event: Heard) => unknown,
    options?: ListenerOptions,
  ): void;
  setProperty(name: string, value: unknown): void;
  /** Runs once, when the element is in the page. A function that it returns runs when the element goes. */
  ref<Target extends Element = KnownElement<E>>(callback: (element: Target) => unknown): void;
  /** Whether the values are those of the last update. If so, the node stays as it is. */
  memo(...values: unknown[]): boolean;
}

/** What `include` needs of a `Template`. */
export interface Includable<M extends object> {
  readonly [ROOT]: unknown;
  readonly [ENTER]?: undefined;
  render(model?: M): string;
}

/** What `include` needs of a component. */
export interface IncludableComponent<Props, Slots = Untyped> {
  readonly [ROOT]: unknown;
  readonly [ENTER]: unknown;
  // These are for the type checker alone.
  readonly '~kind'?: 'component';
  readonly '~props'?: (props: Props) => void;
  readonly '~slots'?: (slot: Slots) => void;
}

/** Props may be left out where all of them are optional. */
export type WithProps<Props, Options> = {} extends Props
  ? [props?: Props, options?: Options]
  : [props: Props, options?: Options];

type IncludeArguments<M, Own, Kind, Options> = [Kind] extends ['component']
  ? WithProps<NoInfer<M>, Options>
  : [model?: ModelFor<M, Own, Kind>, options?: Options];

/**
 * Stands for the children or the slots of an untyped template. TypeScript compares two uses of a generic type by their
 * arguments, and only `any` fits every other. So each typed node passes for an untyped one.
 */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any;

type Child<Children, Name extends keyof Children> = 0 extends 1 & Children ? TemplateNode : Children[Name];

type ChildProperties<Children> = {
  readonly [Name in keyof Children as Exclude<Name, keyof NodeMembers<unknown>>]: Child<Children, Name>;
};

type MethodName = Exclude<
  keyof NodeMembers<unknown>,
  'content' | 'hiddenElement' | 'closedElement' | 'ctx' | 'raw'
>;

/**
 * An annotated element, as a model sees it. Its annotated children are its properties. `E` is its element, and `Slots`
 * are the slots that its content is for.
 */
export type TemplateNode<Children = Untyped, E extends Element = Element, Slots = Untyped> = NodeMembers<
  Children,
  E,
  Slots
> &
  ChildProperties<Children> & {
    // Where a method hides a child, this puts the remedy into the compiler's error.
    readonly [Name in keyof Children as Extract<Name, MethodName>]: { 'for the child, use child()'?: Name };
  };

/** The object whose methods fill a template's nodes. Annotate a model with it, to type their parameters. */
export interface Model {
  [method: `render_${string}` | `separate_${string}`]: ((node: TemplateNode) => unknown) | undefined;
  [scope: `scope_${string}`]: Model | object | undefined;
  [other: string]: unknown;
}

/** A typed template checks the names in its model. Any other takes what it was declared to take. */
export type ModelFor<M, Self, Kind> = [Kind] extends ['typed']
  ? Given<M, Self>
  : NoInfer<[keyof M] extends [never] ? Model | object : M>;

/** For `mount` and `hydrate`. */
export interface ViewOptions {
  /** Makes a missing model method or scope an error. */
  strict?: boolean;
}

/** A template in a page. */
export interface View<M extends object = Model | object> {
  /** Renders again, with a new model if one is given, and patches what changed. */
  update(model?: M): void;
  /** Takes the nodes out of the page, and releases all handlers and refs. */
  unmount(): void;
}
