// What the declarations that `treeloom types` writes are made of.
import type { Given } from './model-types.ts';
import type { RenderOptions, Template } from './template.ts';
import type { View, ViewOptions } from './types.ts';

/** The element for a tag's name. Those of SVG and MathML have a prefix, as in `svg:path`. */
export type ElementFor<Tag extends string> = Tag extends `svg:${infer Name}`
  ? Lookup<SVGElementTagNameMap, Name, SVGElement>
  : Tag extends `math:${string}`
    ? MathMLElement
    : Lookup<HTMLElementTagNameMap, Tag, HTMLElement>;

type Lookup<Elements, Name, Otherwise> = Name extends keyof Elements ? Elements[Name] : Otherwise;

/** A template whose nodes are known. */
export interface TypedTemplate<Methods extends object> extends Template<Methods> {
  render<Self>(model?: Given<Methods, Self>, options?: RenderOptions): string;
  generate<Self>(model?: Given<Methods, Self>, options?: RenderOptions): Generator<string, void>;
  mount<Self>(container: ParentNode, model?: Given<Methods, Self>, options?: ViewOptions): View<Methods>;
  hydrate<Self>(container: ParentNode, model?: Given<Methods, Self>, options?: ViewOptions): View<Methods>;
}

/**
 * A template as its declarations give it, for `include` and `component` to check. `InComponent` are its methods where
 * its slots are a component's.
 */
export interface DeclaredTemplate<
  Methods extends object,
  Slots extends string,
  InComponent = Methods,
> extends TypedTemplate<Methods> {
  // These are for the type checker alone.
  readonly '~kind'?: 'typed';
  readonly '~component'?: { slots: Slots; methods: InComponent };
}
