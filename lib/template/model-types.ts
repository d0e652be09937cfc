// How a model is checked against the methods of a typed template.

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
export type Given<Methods, Self> = { [Name in keyof Self]: Self[Name] } & NoInfer<TypedModel<Methods, Self>>;
