import type { Position } from '../../dom/errors.ts';

/** A name, or a list of targets that takes a list apart. */
export type Target<Leaf = string> = Leaf | Target<Leaf>[];

export type Expression = {
  pos: Position;
  /** What Python would read here, where that is something else. */
  inPython?: Expression;
} & (
  | { kind: 'literal'; value: unknown }
  | { kind: 'name'; name: string }
  | { kind: 'template' | 'list'; items: Expression[] }
  | { kind: 'object'; entries: [key: Expression, value: Expression][] }
  | { kind: 'spread'; operand: Expression }
  /** Made of a list: a set of its items, an object of its pairs. */
  | { kind: 'set' | 'dict'; operand: Expression }
  | { kind: 'comprehension'; item: Expression; clauses: Clause[] }
  | { kind: 'member'; object: Expression; key: Expression; optional: boolean; computed: boolean }
  | { kind: 'slice'; object: Expression; bounds: Expression[]; optional: boolean }
  /** The name of `**options` is `**`. */
  | { kind: 'call'; callee: Expression; args: Expression[]; named: [string, Expression][]; optional: boolean }
  /** The members and calls that one `?.` may cut short. */
  | { kind: 'chain'; operand: Expression }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  /** Two or more in a row, as in `a < b <= c`. */
  | { kind: 'comparisons'; operators: string[]; items: Expression[] }
  | { kind: 'conditional'; test: Expression; yes: Expression; no: Expression }
  | { kind: 'arrow'; params: Target[]; body: Expression }
  | { kind: 'lambda'; params: Parameter[]; body: Expression }
);

export type ExpressionOf<Kind> = Expression & { kind: Kind };

/** A comprehension's `for target in value`, or without a target its `if value`. */
export interface Clause {
  target?: Target;
  value: Expression;
}

/** A name, or in a view a member. */
export type Assignee = string | ExpressionOf<'member'>;

export interface Assignment<Leaf = string> {
  targets: Target<Leaf>[];
  value: Expression;
  /** Whether it is spelt like `a += 1`. */
  isUpdate?: boolean;
}

export interface Parameter {
  name: Target;
  fallback?: Expression;
  /** It takes the spare arguments: those by position, or those by name. */
  stars?: '*' | '**';
}

export interface Signature {
  name: string;
  params: Parameter[];
}

export const leavesOf = <Leaf>(target: Target<Leaf>): Leaf[] =>
  Array.isArray(target) ? target.flatMap(leavesOf<Leaf>) : [target];

export const literal = (value: unknown, pos: Position): Expression => ({ kind: 'literal', value, pos });

/** An expression and all within it, in the order of the source. */
export function* expressionsIn(node: Expression): Generator<Expression> {
  yield node;
  for (const operand of operandsOf(node)) yield* expressionsIn(operand);
}

function operandsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
      return [];
    case 'template':
    case 'list':
    case 'comparisons':
      return node.items;
    case 'comprehension':
      return [node.item, ...node.clauses.map(({ value }) => value)];
    case 'object':
      return node.entries.flat();
    case 'member':
      return [node.object, node.key];
    case 'slice':
      return [node.object, ...node.bounds];
    case 'call':
      return [node.callee, ...node.args, ...node.named.map(([, value]) => value)];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.yes, node.no];
    case 'arrow':
      return [node.body];
    case 'lambda':
      return [...node.params.flatMap(({ fallback }) => fallback ?? []), node.body];
    default:
      return [node.operand];
  }
}
