import { withSlots } from '../../../app/slots.ts';
import { Shape } from '../../../template/shape.ts';
import { filledSlots, slotNames, tagName } from './markup.ts';

export const HEADER = '// Written by `treeloom types` and the Vite plugin, which will overwrite any edit.';

/** The nodes that one part of the model serves. A name may stand in several places. */
interface DeclaredScope {
  methods: Map<string, Shape[]>;
  scopes: Map<string, DeclaredScope>;
}

/**
 * The text of a declaration file. TypeScript would look for a file with `?template` in its name, which Windows
 * forbids, so each template is declared by a pattern for the end of its path. The first pattern that fits wins.
 */
export function declarations(roots: Map<string, Shape>): string {
  const typed = [...roots].map(([ending, root]) => declareModule(`*/${ending}`, typedModule(root)));
  const untyped = declareModule('*', [
    "import type { Template, TreeFilter } from 'treeloom';",
    "export type { Model } from 'treeloom';",
    ...exportsOf('Template'),
  ]);
  const catalogs = `declare module '*.po' ${block([
    "import type { Translations } from 'treeloom/i18n';",
    'const translations: Translations;',
    'export default translations;',
  ])}`;
  return `${[HEADER, ...typed, untyped, catalogs].join('\n\n')}\n`;
}

function typedModule(root: Shape): string[] {
  const scope = scopesOf(root);
  const nodes = block(nodeTypes(scope));
  const types = [
    `export interface Nodes ${nodes}`,
    `interface Methods ${block(methodTypes(scope, 'Nodes'))}`,
  ];
  const parameters = ['Methods', union(slotNames(root.blueprint))];

  // In a component, the nodes in a slot's own content are no children of the node around the slot.
  const slotted = scopesOf(new Shape(withSlots(root.blueprint)));
  const slottedNodes = block(nodeTypes(slotted));
  if (slottedNodes !== nodes) {
    types.push(
      `export interface ComponentNodes ${slottedNodes}`,
      `interface ComponentMethods ${block(methodTypes(slotted, 'ComponentNodes'))}`,
    );
    parameters.push('ComponentMethods');
  }
  return [
    "import type { DeclaredTemplate, ElementFor, TemplateNode, TreeFilter, TypedModel } from 'treeloom';",
    ...types,
    'export type Model<Self = {}> = TypedModel<Methods, Self>;',
    ...exportsOf(`DeclaredTemplate<${parameters.join(', ')}>`),
  ];
}

const declareModule = (pattern: string, lines: string[]): string =>
  `declare module ${quote(`${pattern}?template`)} ${block(lines)}`;

const exportsOf = (type: string): string[] => [
  `export function withFilters(...filters: TreeFilter[]): ${type};`,
  `const template: ${type};`,
  'export default template;',
];

function scopesOf(root: Shape): DeclaredScope {
  const newScope = (): DeclaredScope => ({ methods: new Map(), scopes: new Map() });
  const top = newScope();
  function add(shape: Shape, method: string | undefined): void {
    if (method) {
      let scope = top;
      for (const name of shape.scope.split('.').filter(Boolean)) {
        scope = entry(scope.scopes, `scope_${name}`, newScope);
      }
      entry(scope.methods, method, () => []).push(shape);
    }
    for (const child of shape.children) add(child, child.method);
    if (shape.separator) add(shape.separator, shape.separator.method && `separate_${shape.name}`);
  }
  add(root, undefined);
  return top;
}

function entry<Value>(map: Map<string, Value>, name: string, create: () => Value): Value {
  if (!map.has(name)) map.set(name, create());
  return map.get(name)!;
}

/** `render_row` gets `Nodes['row']`, and `separate_row` gets `Nodes[':row']`. */
const nodeName = (method: string): string => method.replace(/^separate_/, ':').replace(/^render_/, '');

function nodeTypes({ methods, scopes }: DeclaredScope): string[] {
  return [
    ...[...methods].map(([method, shapes]) => `${key(nodeName(method))}: ${nodeType(shapes)};`),
    ...[...scopes].map(([name, scope]) => `${quote(scopeName(name))}: ${block(nodeTypes(scope))};`),
  ];
}

/** No node's name has a dot, so this cannot collide with one. */
const scopeName = (property: string): string => property.replace('scope_', '.');

/** One method serves all these shapes, so it can count only on the children that all of them have. */
function nodeType(shapes: Shape[]): string {
  const children = [...shapes[0].named.keys()]
    .filter((name) => shapes.every(({ named }) => named.has(name)))
    .map((name) => `${key(name)}: ${nodeType(shapes.map(({ named }) => named.get(name)!))};`);
  const slots = shapes.flatMap(filledSlots);
  const parameters = [block(children), `ElementFor<${union(shapes.map(tagName))}>`];
  if (slots.length) parameters.push(union(slots));
  return `TemplateNode<${parameters.join(', ')}>`;
}

function methodTypes({ methods, scopes }: DeclaredScope, nodes: string): string[] {
  const at = (name: string): string => `${nodes}[${quote(name)}]`;
  return [
    ...[...methods.keys()].map((method) => {
      const fixed = method.startsWith('separate_') ? ', ...fixed: unknown[]' : '';
      return `${key(method)}?(node: ${at(nodeName(method))}${fixed}): unknown;`;
    }),
    ...[...scopes].map(
      ([name, scope]) => `${key(name)}?: ${block(methodTypes(scope, at(scopeName(name))))};`,
    ),
  ];
}

const block = (lines: string[]): string =>
  lines.length ? `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}` : '{}';

const quote = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

const union = (names: string[]): string => [...new Set(names)].map(quote).join(' | ') || 'never';

const key = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name));
