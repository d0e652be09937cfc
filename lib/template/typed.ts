// What the declarations that `treeloom types` writes are made of.
import type { RenderOptions, Template } from './template.ts';
import type { View, ViewOptions } from './types.ts';

/** The name, if it has the form of a method or a scope. The patterns of an untyped `Model` are no names. */
type Reserved<Name extends PropertyKey> =
  {} extends Record<Name, true> ? never : Name & `${'render' | 'separate' | 'scope'}_${string}`;

/** A template's methods and scopes. Of `Self`'s members, it refuses those that only look like one of them. */
export type TypedModel<Methods, Self> = Methods & {
  [Name in keyof Self as Reserved<Name>]: Name extends keyof Methods
    ? Name extends `scope_${string}`
      ? TypedModel<NonNullable<Methods[Name]>, NonNullable<Self[Name]>> | undefined
      : unknown
    : { 'is not in the template': Name };
};

/** A model with any state of its own. The mapped type lets TypeScript infer that state, for `this`. */
type Given<Methods, Self> = { [Name in keyof Self]: Self[Name] } & NoInfer<TypedModel<Methods, Self>>;

/** A template whose nodes are known. */
export interface TypedTemplate<Methods extends object> extends Template<Methods> {
  render<Self>(model?: Given<Methods, Self>, options?: RenderOptions): string;
  generate<Self>(model?: Given<Methods, Self>, options?: RenderOptions): Generator<string, void>;
  mount<Self>(container: ParentNode, model?: Given<Methods, Self>, options?: ViewOptions): View<Methods>;
  hydrate<Self>(container: ParentNode, model?: Given<Methods, Self>, options?: ViewOptions): View<Methods>;
}
