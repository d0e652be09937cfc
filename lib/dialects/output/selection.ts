// Paths over the output of a template: which elements a rule matches, and what `select()` gives.
import { inertDocument } from '#platform';
import { TO_HTML, type TrustedContent } from '../../dom/markup.ts';
import { ATTRIBUTE } from '../../dom/tree.ts';
import { compilePath, evaluate } from '../../path/compile.ts';
import type { PathOptions } from '../../path/index.ts';
import { arrange, buildNodes, createNode } from '../../stream/build.ts';
import type { StreamEvent } from '../../stream/events.ts';
import { Stream } from '../../stream/stream.ts';
import { excerpt } from '../../stream/walk.ts';
import { OUTPUT, type Backend, type Deferred } from '../engine/types.ts';
import { checkName } from '../expression/reach.ts';
import { endOfCode } from '../expression/scanner.ts';
import { resolve, type Scope } from '../expression/scope.ts';
import type { NodeOf } from '../tree.ts';

type Match = Pick<NodeOf<'match'>, 'path' | 'namespaces' | 'pos'>;

/** Some nodes of a matched element. A template can write them and loop over them, but cannot reach the DOM. */
export class Selection implements Deferred, TrustedContent, Iterable<Selection> {
  readonly #nodes: Node[];

  constructor(nodes: Node[]) {
    this.#nodes = nodes;
  }

  static attributesIn(selection: Selection): Attr[] {
    return selection.#nodes.filter((node): node is Attr => node.nodeType === ATTRIBUTE);
  }

  get length(): number {
    return this.#nodes.length;
  }

  *[Symbol.iterator](): Generator<Selection> {
    for (const node of this.#nodes) yield new Selection([node]);
  }

  [OUTPUT]<Out>(backend: Backend<Out>): Out {
    return backend.events(this.#nodes.flatMap(excerpt));
  }

  [TO_HTML](): string {
    return new Stream(this.#nodes.flatMap(excerpt)).render();
  }

  /** The text, without tags. */
  toString(): string {
    return new Stream(this.#nodes.flatMap(excerpt)).render({ method: 'text' });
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

/** A path's variables are the template's. Without a scope they are blank, which serves to check the path. */
function optionsFor(path: string, { namespaces, pos }: Match, scope?: Scope): PathOptions {
  const names = path.replace(/'[^']*'|"[^"]*"/g, '').match(/(?<=\$)\w+/g) ?? [];
  const valueOf = (name: string): unknown => (scope && resolve(scope, checkName(name), pos)) ?? '';
  const simple = (value: unknown): string => (Object(value) === value ? String(value) : (value as string));
  return { namespaces, variables: Object.fromEntries(names.map((name) => [name, simple(valueOf(name))])) };
}

export function compileMatch(match: Match, scope?: Scope): (root: Node) => Node[] {
  return compilePath(anywhere(match.path), optionsFor(match.path, match, scope));
}

/** The tree of some events. `starts` learns the index of each element's start. */
function treeOf(events: StreamEvent[], starts?: Map<Node, number>): DocumentFragment {
  let index = 0;
  function* joiningText(): Generator<StreamEvent> {
    for (let text = ''; index < events.length; index++) {
      const event = events[index];
      if (event.kind !== 'text') yield event;
      else if (events[index + 1]?.kind === 'text') text += event.text;
      else {
        yield { kind: 'text', text: text + event.text };
        text = '';
      }
    }
  }
  const root = inertDocument().createDocumentFragment();
  const nodes = buildNodes(joiningText(), root, (document, event, tag) => {
    const node = createNode(document, event, tag);
    if (event.kind === 'start') starts?.set(node!, index);
    return node;
  });
  arrange(root, nodes);
  return root;
}

/** The indexes of the start events of the elements that a rule matches. */
export function startsMatching(events: StreamEvent[], match: Match, scope: Scope): Set<number | undefined> {
  const starts = new Map<Node, number>();
  return new Set(compileMatch(match, scope)(treeOf(events, starts)).map((node) => starts.get(node)));
}

/** The function `select` for the element that these events make. */
export function selectorFor(events: StreamEvent[], match: Match, scope: Scope): (path: unknown) => unknown {
  let element: Node | undefined;
  return (given) => {
    const path = String(given);
    const value = evaluate((element ??= treeOf(events).firstChild!), path, optionsFor(path, match, scope));
    return Array.isArray(value) ? new Selection(value) : value;
  };
}
