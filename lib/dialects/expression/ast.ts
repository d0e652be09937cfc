import type { Position } from '../../dom/errors.ts';

/** A name, or a list of targets that takes a list apart. */
export type Target = string | Target[];

export type Expression = { pos: Position } & (
  | { kind: 'literal'; value: unknown }
  | { kind: 'name'; name: string }
  | { kind: 'template' | 'list'; items: Expression[] }
  | { kind: 'object'; entries: [key: Expression, value: Expression][] }
  | { kind: 'spread'; operand: Expression }
  | { kind: 'member'; object: Expression; key: Expression; optional: boolean; computed: boolean }
  | { kind: 'slice'; object: Expression; bounds: Expression[]; optional: boolean }
  | { kind: 'call'; callee: Expression; args: Expression[]; named: [string, Expression][]; optional: boolean }
  /** The members and calls that one `?.` may cut short. */
  | { kind: 'chain'; operand: Expression }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; yes: Expression; no: Expression }
  | { kind: 'arrow'; params: Target[]; body: Expression }
);

export type ExpressionOf<Kind> = Expression & { kind: Kind };

export interface Assignment {
  targets: Target[];
  value: Expression;
}

export interface Signature {
  name: string;
  params: { name: string; fallback?: Expression }[];
}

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
      return node.items;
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
    default:
      return [node.operand];
  }
}
