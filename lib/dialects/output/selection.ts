// Paths over the output of a template: which elements a rule matches, and what `select()` gives.
import { boundedCache } from '../../dom/cache.ts';
import { TO_HTML, type TrustedContent } from '../../dom/markup.ts';
import { ATTRIBUTE } from '../../dom/tree.ts';
import { compilePath, evaluate } from '../../path/compile.ts';
import type { PathOptions } from '../../path/index.ts';
import type { StreamEvent } from '../../stream/events.ts';
import { Stream } from '../../stream/stream.ts';
import { OUTPUT, type Backend, type Deferred } from '../engine/types.ts';
import { checkName } from '../expression/reach.ts';
import { endOfCode } from '../expression/scanner.ts';
import { resolve, type NameScope } from '../expression/scope.ts';
import type { NodeOf } from '../tree.ts';
import { depthOf, EventTree, indexesDownTo, indexesToMatch } from './event-tree.ts';

type Match = Pick<NodeOf<'match'>, 'path' | 'namespaces' | 'pos'>;

/** Some nodes of a matched element. A template can write them and loop over them, but cannot reach the DOM. */
export class Selection implements Deferred, TrustedContent, Iterable<Selection> {
  readonly #nodes: Node[];
  readonly #tree: EventTree;

  constructor(nodes: Node[], tree: EventTree) {
    this.#nodes = nodes;
    this.#tree = tree;
  }

  static attributesIn(selection: Selection): [name: string, value: string, owner?: string][] {
    return selection.#nodes
      .filter((node): node is Attr => node.nodeType === ATTRIBUTE)
      .map((node) => [selection.#tree.nameOf(node), node.value, node.ownerElement?.localName]);
  }

  get length(): number {
    return this.#nodes.length;
  }

  *[Symbol.iterator](): Generator<Selection> {
    for (const node of this.#nodes) yield new Selection([node], this.#tree);
  }

  [OUTPUT]<Out>(backend: Backend<Out>): Out {
    return backend.events(this.#events());
  }

  [TO_HTML](): string {
    return new Stream(this.#events()).render();
  }

  /** The text, without tags. */
  toString(): string {
    return new Stream(this.#events()).render({ method: 'text' });
  }

  #events(): StreamEvent[] {
    const events: StreamEvent[] = [];
    // `flatMap` takes several times as long.
    for (const node of this.#nodes) for (const event of this.#tree.eventsOf(node)) events.push(event);
    return events;
  }
}

/** A rule's path may start anywhere, like a pattern in XSLT. */
function anywhere(path: string): string {
  const choices: string[] = [];
  let start = 0;
  for (let end; (end = endOfCode(path, start, ['|'])) >= 0; start = end + 1)
    choices.push(path.slice(start, end));
  return [...choices, path.slice(start)]
    .map((choice) => (/^\s*(\/|id\()/.test(choice) ? choice : `//${choice}`))
    .join('|');
}

/** A rule asks for the same few paths at each match. */
const depths = /* @__PURE__ */ boundedCache<number>();

/** A path's variables are the template's. Without a scope they are blank, which serves to check the path. */
function optionsFor(path: string, { namespaces, pos }: Match, scope?: NameScope): PathOptions {
  if (!path.includes('$')) return { namespaces };
  const names = path.replace(/'[^']*'|"[^"]*"/g, '').match(/(?<=\$)\w+/g) ?? [];
  const valueOf = (name: string): unknown => (scope && resolve(scope, checkName(name), pos)) ?? '';
  const simple = (value: unknown): string => (Object(value) === value ? String(value) : (value as string));
  return { namespaces, variables: Object.fromEntries(names.map((name) => [name, simple(valueOf(name))])) };
}

export function compileMatch(match: Match, scope?: NameScope): (root: Node) => Node[] {
  return compilePath(anywhere(match.path), optionsFor(match.path, match, scope));
}

/** The indexes of the start events of the elements that a rule matches. */
export function startsMatching(
  events: StreamEvent[],
  match: Match,
  scope: NameScope,
): Set<number | undefined> {
  const tree = new EventTree(events, indexesToMatch(events, match.path));
  return new Set(compileMatch(match, scope)(tree.root).map((node) => tree.startOf(node)));
}

const declaresPrefix = (event: StreamEvent): boolean =>
  event.kind === 'start' && Object.keys(event.attrs ?? {}).some((name) => name.startsWith('xmlns:'));

/** The function `select` for the element that these events make. */
export function selectorFor(
  events: StreamEvent[],
  match: Match,
  scope: NameScope,
): (path: unknown) => unknown {
  let tree: EventTree;
  let built = -1;
  // What is selected takes along the declarations of the prefixes in it, which only a whole tree shows.
  const declares = events.some(declaresPrefix);
  return (given) => {
    const path = String(given);
    const depth = declares ? Infinity : depths(path, () => depthOf(path));
    if (depth > built) [tree, built] = [new EventTree(events, indexesDownTo(events, depth)), depth];
    const value = evaluate(tree.root.firstChild!, path, optionsFor(path, match, scope));
    return Array.isArray(value) ? new Selection(value, tree) : value;
  };
}
