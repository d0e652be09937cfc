// What all three syntaxes parse into. A tree is plain data, so that tools can read or rewrite it before it is compiled.
import type { Position } from '../dom/errors.ts';
import type { StreamEvent } from '../stream/events.ts';
import {
  leavesOf,
  type Assignee,
  type Assignment,
  type Expression,
  type Signature,
  type Target,
} from './expression/ast.ts';

export type Dialect = 'markup' | 'text' | 'view';

/** The template's own text, or a value. */
export type Inline = { pos: Position } & (
  | { kind: 'text'; text: string }
  | { kind: 'value'; value: Expression }
);

export interface AttributeNode {
  name: string;
  parts: Inline[];
  pos: Position;
}

interface Element {
  kind: 'element';
  name: string;
  /** Given only where the place of the element does not imply it. */
  namespace?: string | null;
  attributes: AttributeNode[];
  attrs?: Expression;
  strip?: Expression;
}

interface Match {
  kind: 'match';
  path: string;
  namespaces: Record<string, string>;
  once: boolean;
  recursive: boolean;
}

type Parent = { children: TemplateNode[] } & (
  | Element
  | Match
  | { kind: 'cdata' }
  /** The doctype or XML declaration, which only a whole document has. */
  | { kind: 'prolog' }
  | { kind: 'for'; target: Target; items: Expression }
  | { kind: 'while'; test: Expression }
  | { kind: 'if'; test: Expression; otherwise: TemplateNode[] }
  /** A `when` without a test is `otherwise`. */
  | { kind: 'choose' | 'when'; test?: Expression }
  | { kind: 'with'; assignments: Assignment[] }
  /** Only a translated template has one. The children are its source. */
  | { kind: 'plural'; count: Expression; nodesFor(n: number): TemplateNode[] }
  /** Only a view's macro has `locals`: the names that it sets for itself. */
  | { kind: 'def'; signature: Signature; locals?: Set<string> }
  /** The children are the fallback. It is `nested` if it stands in an element. */
  | { kind: 'include'; name: Expression; dialect?: Dialect; optional?: boolean; nested?: boolean }
  /** The children go where the layout has its `slot`. */
  | { kind: 'extend'; name: Expression }
  | { kind: 'block'; name: string; nested: boolean }
);

type Leaf =
  | { kind: 'event'; event: StreamEvent }
  | { kind: 'assign'; assignments: Assignment<Assignee>[] }
  /** An expression that is there for its effect. */
  | { kind: 'do'; value: Expression }
  /** Takes over the macros and match rules of another template. */
  | { kind: 'import'; name: Expression }
  | { kind: 'slot' | 'super' | 'break' | 'continue' | 'return' };

/** A parsed part of a template, in any of the three syntaxes. */
export type TemplateNode = Inline | ({ pos: Position } & (Parent | Leaf));

export type NodeOf<Kind> = TemplateNode & { kind: Kind };

/** The nodes and all within them, in the order of the source. */
export function nodesIn(nodes: readonly TemplateNode[], all: TemplateNode[] = []): TemplateNode[] {
  for (const node of nodes) {
    all.push(node);
    if (node.kind === 'element') for (const { parts } of node.attributes) nodesIn(parts, all);
    if ('children' in node) nodesIn(node.children, all);
    if (node.kind === 'if') nodesIn(node.otherwise, all);
  }
  return all;
}

/** The expressions of a node itself. `nodesIn` lists those in its attributes as nodes. */
export function expressionsOf(node: TemplateNode): Expression[] {
  if ('assignments' in node) {
    const parts = node.assignments.flatMap(({ targets, value }) => [...leavesOf<Assignee>(targets), value]);
    return parts.filter((part) => typeof part !== 'string');
  }
  if (node.kind === 'def') return node.signature.params.flatMap(({ fallback }) => fallback ?? []);
  if (node.kind === 'element') return [node.attrs ?? [], node.strip ?? []].flat();
  if (node.kind === 'for') return [node.items];
  if ('value' in node) return [node.value];
  if ('test' in node) return node.test ? [node.test] : [];
  return 'name' in node && node.kind !== 'block' ? [node.name] : [];
}
