import type { Text } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import { MEMBERS } from './members.ts';
import type { NamedNode } from './names.ts';

const FUNCTIONS = [
  'ArrowFunction',
  'FunctionExpression',
  'FunctionDeclaration',
  'Property',
  'MethodDeclaration',
];
/** What the manual calls a node, in helpers where nothing else tells. */
const USUAL_NAMES = ['node', 'row'];
const UNKNOWN_NODE: NamedNode = { name: '', children: [] };

/** Works out which nodes of the templates an expression in a script may stand for. */
export class NodeResolver {
  readonly #doc: Text;
  readonly #nodes: NamedNode[];

  constructor(doc: Text, nodes: NamedNode[]) {
    this.#doc = doc;
    this.#nodes = nodes;
  }

  /** Gives none for an expression that is no node. */
  resolve(expression: SyntaxNode | null): NamedNode[] {
    if (expression?.name === 'VariableName') return this.#variable(expression);
    if (expression?.name === 'MemberExpression') {
      const name = this.#text(expression.getChild('PropertyName'));
      return Object.hasOwn(MEMBERS, name) ? [] : this.#children(expression.firstChild, name);
    }
    const name = this.#text(expression?.getChild('ArgList')?.getChild('String')).slice(1, -1);
    return name ? this.#children(this.ownerOfCall(expression, 'child'), name) : [];
  }

  /** The `owner` of `owner.method(…)`. */
  ownerOfCall(call: SyntaxNode | null | undefined, method: string): SyntaxNode | null {
    const callee = call?.name === 'CallExpression' ? call.getChild('MemberExpression') : null;
    return callee && this.#text(callee.getChild('PropertyName')) === method ? callee.firstChild : null;
  }

  #children(parent: SyntaxNode | null, name: string): NamedNode[] {
    return this.resolve(parent).flatMap(({ children }) => children.filter((child) => child.name === name));
  }

  #variable(variable: SyntaxNode): NamedNode[] {
    const name = this.#text(variable);
    let found: NamedNode[] = [];
    for (let scope = variable.parent; scope; scope = scope.parent) {
      if (!FUNCTIONS.includes(scope.name)) continue;
      const parameters = scope.getChild('ParamList')?.getChildren('VariableDefinition') ?? [];
      const index = parameters.findIndex((parameter) => this.#text(parameter) === name);
      if (index === 0) found = this.#firstArgument(scope);
      if (index >= 0) break;
    }
    return found.length === 0 && USUAL_NAMES.includes(name) ? [UNKNOWN_NODE] : found;
  }

  /** A model's method gets the node of its name, and the callback of `repeat` a copy of the repeated node. */
  #firstArgument(callback: SyntaxNode): NamedNode[] {
    const { parent } = callback;
    if (parent?.name === 'ArgList') return this.resolve(this.ownerOfCall(parent.parent, 'repeat'));
    const key = callback.getChild('PropertyDefinition') ?? parent?.getChild('PropertyDefinition');
    const name = /^render_(.+)/.exec(
      this.#text(key ?? parent?.getChild('String') ?? null).replaceAll(/['"]/g, ''),
    )?.[1];
    if (!name) return [];
    return [UNKNOWN_NODE, ...this.#nodes.filter((node) => node.name === name)];
  }

  #text(node: SyntaxNode | null | undefined): string {
    return node ? this.#doc.sliceString(node.from, node.to) : '';
  }
}
