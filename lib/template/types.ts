import type { Content } from '../dom/content.ts';
import type { AttributeValue } from '../dom/guards.ts';
import type { ENTER } from './keys.ts';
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

/** What every node offers. Only these names hide a child's. */
export interface NodeMembers<Children> {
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
  child<Name extends keyof Children & string>(name: Name): Children[Name];
  getAttribute(name: string): string | null;
  hasAttribute(name: string): boolean;
  setAttribute(name: string, value: AttributeValue): void;
  removeAttribute(name: string): void;
  /** Returns whether the class is there afterwards. */
  toggleClass(name: string, force?: unknown): boolean;
  remove(): void;
  copy(): TemplateNode<Children>;

  /** Shows one copy of this node for each item. The callback runs when the output reaches the row. */
  repeat<Item, const Fixed extends readonly unknown[] = []>(
    callback: ((row: TemplateNode<Children>, item: Item, ...fixed: Fixed) => unknown) | null,
    items: Items<Item>,
    options?: RepeatOptions<Item, Fixed>,
  ): void;
  /** Like `repeat`, but yields the rows now. They get no model methods. */
  iterate<Item>(
    items: Iterable<Item>,
    options?: IterateOptions<Item>,
  ): IterableIterator<[row: TemplateNode<Children>, item: Item]>;
  /** Becomes a copy of another node, which the callback then gets in place of the model method. */
  replace<Other, Fixed extends readonly unknown[]>(
    callback: ((node: TemplateNode<Other>, ...fixed: Fixed) => unknown) | null,
    other: NodeMembers<Other>,
    ...fixed: Fixed
  ): TemplateNode<Other>;
  /** A copy of this node as a string. */
  render<const Params extends readonly unknown[] = []>(options?: NodeRenderOptions<Children, Params>): string;
  /** Makes another template this node's content. Without a model of its own, it gets this node's. */
  include<Props extends object>(
    component: IncludableComponent<Props>,
    ...rest: IncludeArguments<Props>
  ): void;
  include<M extends object>(template: Includable<M>, model?: NoInfer<M>, options?: IncludeOptions): void;

  /** Handles an event, and then updates the view. */
  on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    handler: (event: HTMLElementEventMap[Type]) => unknown,
    options?: ListenerOptions,
  ): void;
  on<E extends Event = Event>(type: string, handler: (event: E) => unknown, options?: ListenerOptions): void;
  setProperty(name: string, value: unknown): void;
  /** Runs once, when the element is in the page. A function that it returns runs when the element goes. */
  ref<E extends Element = HTMLElement>(callback: (element: E) => unknown): void;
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
export interface IncludableComponent<Props> {
  readonly [ROOT]: unknown;
  readonly [ENTER]: unknown;
  /** For the type checker alone. */
  readonly '~props'?: (props: Props) => void;
}

/** Props may be left out where all of them are optional. */
export type IncludeArguments<Props> = {} extends Props
  ? [props?: NoInfer<Props>, options?: IncludeOptions]
  : [props: NoInfer<Props>, options?: IncludeOptions];

export interface AnyChildren {
  readonly [name: string]: TemplateNode;
}

type MethodName = Exclude<
  keyof NodeMembers<unknown>,
  'content' | 'hiddenElement' | 'closedElement' | 'ctx' | 'raw'
>;

/** An annotated element, as a model sees it. Its annotated children are its properties. */
export type TemplateNode<Children = AnyChildren> = NodeMembers<Children> & {
  readonly [Name in keyof Children as Exclude<Name, keyof NodeMembers<unknown>>]: Children[Name];
} & {
  // Where a method hides a child, this puts the remedy into the compiler's error.
  readonly [Name in keyof Children as Extract<Name, MethodName>]: { 'for the child, use child()'?: Name };
};

/** The object whose methods fill a template's nodes. Annotate a model with it, to type their parameters. */
export interface Model {
  [method: `render_${string}` | `separate_${string}`]: ((node: TemplateNode) => unknown) | undefined;
  [scope: `scope_${string}`]: Model | object | undefined;
  [other: string]: unknown;
}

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
