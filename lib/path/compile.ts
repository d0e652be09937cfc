import { boundedCache } from '../dom/cache.ts';
import { PathError } from '../dom/errors.ts';
import { checkNode, DOCUMENT, FRAGMENT } from '../dom/tree.ts';
import { children, collect, isElementNode, typeOf } from './nodes.ts';
import { checkPrefix } from './prefixes.ts';
import { lookUp, type PathOptions, type PathValue, type Program, type Evaluation } from './program.ts';
import { compileXPath } from './xpath/parser.ts';

/** A compiled CSS selector, as `css` gives it. */
export interface CssPath {
  /** The text that it was made from. */
  readonly selector: string;
  /** @internal */
  readonly program: Program;
}

/** A string is XPath 1.0. For a CSS selector, use `css`. */
export type Path = string | CssPath;

const programs = /* @__PURE__ */ boundedCache<Program>();

/** The nodes that a path matches, in document order. From a document or fragment, it starts at each outermost element. */
export function select<T extends Node = Node>(node: Node, path: Path, options?: PathOptions): T[] {
  return compilePath(path, options)(node) as T[];
}

/** The value of a path: nodes, a string, a number or a boolean. */
export function evaluate(node: Node, path: Path, options: PathOptions = {}): PathValue {
  const program = programOf(path, options);
  return program.evaluate(startRun(program, node, options));
}

/** `select` for many nodes. A bad path, or a variable that the options lack, throws at once. */
export function compilePath(path: Path, options: PathOptions = {}): (node: Node) => Node[] {
  const program = programOf(path, options);
  const selector = program.selector();
  return (node) => selector(startRun(program, node, options));
}

function programOf(path: Path, options: PathOptions): Program {
  const program = typeof path === 'string' ? programs(path, () => compileXPath(path)) : path?.program;
  if (!program?.evaluate)
    throw new PathError('invalid-path', 'Expected a string of XPath, or the result of css().');
  for (const [option, name, at] of program.needs) {
    if (option === 'variables') lookUp(program, at, 'variable', options.variables ?? {}, name);
  }
  return program;
}

function startRun(program: Program, given: Node, options: PathOptions): Evaluation {
  checkNode(given);
  const isRoot = typeOf(given) === DOCUMENT || typeOf(given) === FRAGMENT;
  const context = isRoot ? collect(children, given).filter(isElementNode) : [given];
  const run: Evaluation = { options, given, context, tables: new Map() };
  for (const [option, name, at] of program.needs)
    if (option === 'namespaces') checkPrefix(program, at, name, run);
  return run;
}
