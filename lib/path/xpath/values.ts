// XPath's four types, the conversions between them, and its operators.
import { textOf } from '../nodes.ts';
import type { PathValue, Evaluation } from '../program.ts';

export interface Context {
  /** One node, except at the start of a path in a fragment, which may have any number of outermost elements. */
  nodes: Node[];
  position: number;
  size: number;
  run: Evaluation;
}

/** A variable's type shows only when the path runs. */
export type Type = 'nodes' | 'string' | 'number' | 'boolean' | 'variable';

export interface Expression<T extends PathValue = PathValue> {
  type: Type;
  /** With `anyOne`, the caller asks only whether there are nodes, so the search may end at the first. */
  evaluate(context: Context, anyOne?: boolean): T;
  /** The value of a number that is written out. */
  constant?: number;
}

export const isNodes = (value: PathValue): value is Node[] => typeof value === 'object';

export const toBoolean = (value: PathValue): boolean => !!(isNodes(value) ? value.length : value);

export function toText(value: PathValue): string {
  if (isNodes(value)) return value.length ? textOf(value[0]) : '';
  // XPath writes no exponents.
  return typeof value === 'number' && String(value).includes('e')
    ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
    : String(value);
}

export function toNumber(value: PathValue): number {
  if (isNodes(value)) value = toText(value);
  return typeof value !== 'string' || /^[ \t\r\n]*-?(\d+(\.\d*)?|\.\d+)[ \t\r\n]*$/.test(value)
    ? +value
    : NaN;
}

export const words = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? [];

type Atom = Exclude<PathValue, Node[]>;
export type Operator = (left: PathValue, right: Expression, context: Context) => PathValue;

/** Nodes compare as true if the text of any of them does; against a boolean, what counts is whether there are any. */
function comparison(holds: (left: Atom, right: Atom) => boolean): Operator {
  const atoms = (value: PathValue, other: PathValue): Atom[] =>
    !isNodes(value) ? [value] : typeof other === 'boolean' ? [toBoolean(value)] : value.map(textOf);
  return (left, expression, context) => {
    const right = expression.evaluate(context);
    const others = atoms(right, left);
    return atoms(left, right).some((one) => others.some((other) => holds(one, other)));
  };
}

function equals(left: Atom, right: Atom): boolean {
  if (typeof left === typeof right) return left === right;
  return typeof left === 'boolean' || typeof right === 'boolean'
    ? !left === !right
    : toNumber(left) === toNumber(right);
}

function arithmetic(compute: (left: number, right: number) => number): Operator {
  return (left, right, context) => compute(toNumber(left), toNumber(right.evaluate(context)));
}

/** The binary operators and the type that they give, from the loosest to the tightest. */
export const OPERATORS: [Type, Record<string, Operator>][] = [
  ['boolean', { or: (left, right, context) => toBoolean(left) || toBoolean(right.evaluate(context, true)) }],
  ['boolean', { and: (left, right, context) => toBoolean(left) && toBoolean(right.evaluate(context, true)) }],
  [
    'boolean',
    { '=': /* @__PURE__ */ comparison(equals), '!=': /* @__PURE__ */ comparison((a, b) => !equals(a, b)) },
  ],
  [
    'boolean',
    {
      '<': /* @__PURE__ */ comparison((a, b) => toNumber(a) < toNumber(b)),
      '>': /* @__PURE__ */ comparison((a, b) => toNumber(a) > toNumber(b)),
      '<=': /* @__PURE__ */ comparison((a, b) => toNumber(a) <= toNumber(b)),
      '>=': /* @__PURE__ */ comparison((a, b) => toNumber(a) >= toNumber(b)),
    },
  ],
  [
    'number',
    { '+': /* @__PURE__ */ arithmetic((a, b) => a + b), '-': /* @__PURE__ */ arithmetic((a, b) => a - b) },
  ],
  [
    'number',
    {
      '*': /* @__PURE__ */ arithmetic((a, b) => a * b),
      div: /* @__PURE__ */ arithmetic((a, b) => a / b),
      mod: /* @__PURE__ */ arithmetic((a, b) => a % b),
    },
  ],
];
