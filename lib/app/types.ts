import type { RenderOptions } from '../template/template.ts';
import type { Untyped, IncludableComponent, View, ViewOptions, WithProps } from '../template/types.ts';

/** A key for `provide` and `inject` that tells the type of its value: `const THEME: InjectionKey<Theme> = Symbol()`. */
export type InjectionKey<Value> = (symbol | object) & { readonly '~value'?: Value };

/** One place of a component, as its set-up sees it. */
export interface Self {
  /** Calls the function when the component leaves the page, or when its string has been written. */
  onCleanup(cleanup: () => void): void;
  /** Offers a value to all components below this one. */
  provide<Value>(key: InjectionKey<Value> | string, value: Value): void;
  /** The value that the nearest component above has provided under this key. */
  inject<Value>(key: InjectionKey<Value> | string): Value | undefined;
}

/** With these, TypeScript never asks what a method returns, so an arrow function can include its own component. */
export type ReturningNothing<Methods, Kind> = [Kind] extends ['typed']
  ? { [Name in keyof Methods]: Voided<Methods[Name]> }
  : Methods;

type Voided<Member> = Member extends (...given: infer Given) => unknown
  ? { method(...given: Given): void }['method']
  : ReturningNothing<Member, 'typed'>;

/** A template with a set-up. Show it with `node.include(Component, props)`, or as a whole page by these methods. */
export interface Component<Props extends object = {}, Slots = Untyped> extends IncludableComponent<
  Props,
  Slots
> {
  /** Renders into a container, in place of its children. The view's `update` takes new props. */
  mount(container: ParentNode, ...rest: WithProps<Props, ViewOptions>): View<Props>;
  /** Like `mount`, but keeps the nodes that a server has rendered into the container. */
  hydrate(container: ParentNode, ...rest: WithProps<Props, ViewOptions>): View<Props>;
  /** The HTML, as one string. */
  render(...rest: WithProps<Props, Omit<RenderOptions, 'start'>>): string;
  /** The HTML, in chunks. */
  generate(...rest: WithProps<Props, Omit<RenderOptions, 'start'>>): Generator<string, void>;
}
