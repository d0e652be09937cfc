import type { Position } from '../../dom/errors.ts';
import type { TreeFilter } from '../../dom/tree.ts';
import type { StreamEvent } from '../../stream/events.ts';
import type { EDITION } from '../../template/keys.ts';
import type { Evaluate } from '../expression/compile.ts';
import type { Environment, NameScope } from '../expression/scope.ts';
import type { Dialect, NodeOf, TemplateNode } from '../tree.ts';

/** The method by which a template gives its `Unit`. */
export const UNIT: unique symbol = /* @__PURE__ */ Symbol('unit');
/** The method by which the result of a macro, or a selection, gives itself in any kind of output. */
export const OUTPUT: unique symbol = /* @__PURE__ */ Symbol('output');

/** Tells a macro from other functions. */
export const MACRO: unique symbol = /* @__PURE__ */ Symbol('macro');

/** What the dialects need of a `Translator`. */
export type Translator = TreeFilter & { readonly [EDITION]: object };

/** A parsed template. */
export interface Unit {
  name: string;
  dialect: Dialect;
  nodes: TemplateNode[];
  translators: readonly Translator[];
  /** The template that this one calls by a name. If there is none, it throws unless that is `optional`. */
  load(name: string, dialect: Dialect, optional?: boolean): Unit | undefined;
}

export interface Rule {
  node: NodeOf<'match'>;
  unit: Unit;
}

/** The state of one render. */
export interface Render extends Environment {
  /** How the template that was asked for writes strings. */
  strings: Backend<string>;
  /** The templates asked for so far. A file that changes meanwhile is not read twice. */
  loaded: Map<string, Unit | undefined>;
  rules: Rule[];
  /** They translate each markup template that the render reaches. */
  translators: readonly Translator[];
  /** The scope of the latest start event, for the rule that may match it. */
  site?: Context;
  /** How often `while` loops have gone round. */
  rounds: number;
  jump?: 'break' | 'continue' | 'return';
}

export type Context = NameScope<Render>;
export type Runner<Out> = (scope: Context) => Out;
/** Output that is known already, or a function that gives it. */
export type OutputPart<Out> = Out | Runner<Out>;

/** Compiles more of the same template. */
export type Compile = <Out>(nodes: TemplateNode[], backend: Backend<Out>) => OutputPart<Out>[];

/** A kind of output. The directives are written once, over these few operations. */
export interface Backend<Out> {
  nothing: Out;
  /** The template's own text, or a comment or the like. */
  fixed(event: StreamEvent): OutputPart<Out>;
  events(events: Iterable<StreamEvent>): Out;
  value(evaluate: Evaluate, pos: Position): Runner<Out>;
  element(node: NodeOf<'element'>, compile: Compile): OutputPart<Out>[];
  cdata(node: NodeOf<'cdata'>, compile: Compile): OutputPart<Out>[];
  sequence(parts: OutputPart<Out>[]): Runner<Out>;
  loop(
    items: Runner<Iterable<unknown>>,
    enter: (scope: Context, item: unknown) => Context,
    body: Runner<Out>,
  ): Runner<Out>;
  /** The last step, once the output is whole. */
  finish?(output: Out): Out;
}

export interface Deferred {
  [OUTPUT]<Out>(backend: Backend<Out>, place?: Context): Out;
}

export const isDeferred = (value: unknown): value is Deferred =>
  typeof value === 'object' && value !== null && OUTPUT in value;

/** Runs nodes of a template, which are compiled when first needed. */
export type RunNodes = <Out>(nodes: TemplateNode[], unit: Unit, backend: Backend<Out>, scope: Context) => Out;
