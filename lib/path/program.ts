// What XPath and CSS share: the form of a compiled path, the state of one run, and errors with their place.
import { PathError } from '../dom/errors.ts';
import { locator } from '../dom/scanning.ts';
import { suggest } from '../dom/suggest.ts';

/** What an XPath expression gives. Nodes are in document order. */
export type PathValue = Node[] | string | number | boolean;

/** What the names in a path stand for. */
export interface PathOptions {
  /** The values of `$name` in XPath. They are data, and are never read as a path. */
  variables?: Readonly<Record<string, string | number | boolean | Node | Iterable<Node>>>;
  /** The namespace URI of prefixes in the path. The document's own need no entry. */
  namespaces?: Readonly<Record<string, string>>;
}

/** One evaluation. The tree cannot change during it, so what it learns of nodes holds until its end. */
export interface Evaluation {
  options: PathOptions;
  /** The node that the caller gave. */
  given: Node;
  /** That node or, for a document or fragment, its outermost elements. */
  context: Node[];
  tables: Map<unknown, Map<unknown, unknown>>;
}

export type Test = (node: Node, run: Evaluation) => unknown;

/** The text of a path, and what compiling it found that the options must supply. */
export interface PathSource {
  text: string;
  needs: [option: keyof PathOptions, name: string, at: number][];
}

export interface Program extends PathSource {
  evaluate(run: Evaluation): PathValue;
  /** The same as a function that gives nodes. Throws if the path cannot give any. */
  selector(): (run: Evaluation) => Node[];
}

/** The deepest nesting of brackets, and the longest chain of combinators. */
export const MAX_PATH_DEPTH = 100;

export function cached<K, V>(table: Map<K, V>, key: K, compute: () => V): V {
  if (!table.has(key)) table.set(key, compute());
  return table.get(key)!;
}

/** The table that `owner` keeps for the length of a run. */
export function tableOf<V, K = Node>(run: Evaluation, owner: unknown): Map<K, V> {
  return cached(run.tables, owner, () => new Map()) as Map<K, V>;
}

/** Throws an error that shows the text around the index `at`, with a caret below. */
export function fail({ text }: PathSource, at: number, message: string, code = 'invalid-path'): never {
  const position = locator(text)(at);
  const shown = text.slice(at - position.column + 1, at).slice(-40);
  const excerpt = `\n  ${shown}${text.slice(at, at + 40).split('\n')[0]}\n  ${shown.replace(/[^\t]/g, ' ')}^`;
  throw new PathError(code, message + excerpt, position);
}

/** The entry of this name, or else an error that lists the names there are. */
export function lookUp<T>(
  source: PathSource,
  at: number,
  kind: string,
  known: Record<string, T>,
  name: string,
): T {
  if (Object.hasOwn(known, name)) return known[name];
  return fail(
    source,
    at,
    `There is no ${kind} "${name}".${suggest(name, Object.keys(known))}`,
    `unknown-${kind}`,
  );
}
