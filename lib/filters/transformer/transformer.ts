import { getAttribute } from '#platform';
import type { Content } from '../../dom/content.ts';
import { TreeloomError } from '../../dom/errors.ts';
import { attributeName, isPromise, type AttributeValue } from '../../dom/guards.ts';
import { isTrusted } from '../../dom/markup.ts';
import { childrenOf, contentOf, documentOf, isNode, unshadowed, type TreeFilter } from '../../dom/tree.ts';
import type { Path, PathOptions } from '../../path/index.ts';
import { splice } from '../../stream/build.ts';
import { tag } from '../../stream/builder.ts';
import type { EventFilter } from '../../stream/events.ts';
import { checkName } from '../../stream/read.ts';
import { checkFilter, Stream, type StreamFilter } from '../../stream/stream.ts';
import { excerpt } from '../../stream/walk.ts';
import { saveFocus } from '../../dom/focus.ts';
import * as edits from './edits.ts';
import { apply, markedEvents, type MarkedEvent } from './marks.ts';
import {
  elementsOf,
  invert,
  outermost,
  nodeAfter,
  placedRuns,
  runOf,
  selecting,
  setRuns,
  type NodeRun,
  type Selection,
} from './selection.ts';
import { mapText, substituted, type Replacer } from './text.ts';

type Step = (selection: Selection) => void;

interface CopyOptions {
  /** Adds to what the list holds, instead of emptying it first. */
  accumulate?: boolean;
}

function checkArgument(isValid: boolean, remedy: string): void {
  if (!isValid) throw new TreeloomError('invalid-argument', remedy);
}

function checkFunction(value: unknown, step: string): void {
  checkArgument(typeof value === 'function', `${step}() takes a function.`);
}

/** Selects parts of a tree and changes them. Each method gives a new Transformer with one more step. */
export class Transformer implements TreeFilter {
  #steps: Step[];

  /** Starts a chain with the matches of a path. */
  constructor(path: Path = '.', options?: PathOptions) {
    this.#steps = [selecting(path, options)];
  }

  /** Changes a tree in place. Nodes that no step replaces keep their identity, their listeners and the focus. */
  run<T extends Node>(root: T): T {
    if (!isNode(root))
      throw new TreeloomError('invalid-node', 'Expected a DOM node. For a string, use HTML(…).pipe(…).');
    const document = documentOf(root);
    const { activeElement } = document;
    const restoreFocus = activeElement && activeElement !== document.body && saveFocus(activeElement);
    const selection: Selection = { root, runs: [], fromRoot: true };
    for (const step of this.#steps) step(selection);
    if (restoreFocus && document.activeElement === document.body) restoreFocus();
    return root;
  }

  /** Selects by a path that starts at each match. */
  select(path: Path, options?: PathOptions): Transformer {
    return this.#then(selecting(path, options));
  }

  /** Ends the selection, so that the next `select` starts at the top again. */
  end(): Transformer {
    return this.#then((selection) => {
      setRuns(selection, [runOf(selection.root)]);
      selection.fromRoot = true;
    });
  }

  /** Selects all that is not selected. */
  invert(): Transformer {
    return this.#then(invert);
  }

  /** Removes the content of the selected elements. */
  empty(): Transformer {
    return this.#eachElement((element) => splice(contentOf(element), [], childrenOf(element)));
  }

  /** Removes the matches, attributes too. */
  remove(): Transformer {
    return this.#then(edits.remove);
  }

  /** Removes the tags of the selected elements. Their content stays, and is selected. */
  unwrap(): Transformer {
    return this.#then(edits.unwrap);
  }

  /** Puts each match into an element, given by its name or as content. */
  wrap(wrapper: Content): Transformer {
    return this.#then((selection) =>
      edits.wrap(selection, typeof wrapper === 'string' ? tag[checkName(wrapper)] : wrapper),
    );
  }

  /** Puts content in the place of each match, and selects it. */
  replace(content: edits.Insertion): Transformer {
    const make = edits.nodeMaker(content);
    return this.#then((selection) => {
      const runs = outermost(selection.runs);
      setRuns(
        selection,
        edits.replaceRuns(selection, runs, ([match], parent) => make(match, parent)),
      );
    });
  }

  /** Adds content before each match. */
  before(content: edits.Insertion): Transformer {
    return this.#beside(content, ([first]) => first);
  }

  /** Adds content after each match. */
  after(content: edits.Insertion): Transformer {
    return this.#beside(content, nodeAfter);
  }

  /** Adds content at the start of each selected element. */
  prepend(content: edits.Insertion): Transformer {
    return this.#inside(content, (parent) => unshadowed(parent).firstChild);
  }

  /** Adds content at the end of each selected element. */
  append(content: edits.Insertion): Transformer {
    return this.#inside(content, () => null);
  }

  /** Sets an attribute, with the guards of templates. `null` removes it. */
  attr(name: string, value: (element: Element, old: string | null) => AttributeValue): Transformer;
  attr(name: string, value: AttributeValue): Transformer;
  attr(name: string, value: AttributeValue): Transformer {
    checkArgument(typeof name === 'string', 'attr() takes one name and its value.');
    return this.#eachElement((element) => {
      const own = unshadowed(element);
      const computed =
        typeof value === 'function' ? value(element, getAttribute(own, attributeName(own, name))) : value;
      edits.setGuarded(element, name, computed);
    });
  }

  /** Replaces each selected element by one of this name, with its attributes and children. */
  rename(name: string): Transformer {
    checkName(name);
    return this.#then((selection) => edits.rename(selection, name));
  }

  /** Changes each text in the selection, and the value of each selected attribute. The function may give any content. */
  map(change: (text: string) => Content): Transformer {
    checkFunction(change, 'map');
    return this.#then((selection) => mapText(selection, change));
  }

  /** `map` with `text.replace(pattern, replacement)`. A function may give any content for a match. */
  substitute(pattern: string | RegExp, replacement: string | Replacer): Transformer {
    checkArgument(replacement != null, 'substitute() takes a pattern and its replacement.');
    checkArgument(!isPromise(replacement), 'substitute() cannot take a promise. Await it first.');
    // A builder is a function too.
    const replacer =
      isTrusted(replacement) && typeof replacement === 'function' ? () => replacement : replacement;
    return this.map((text) =>
      typeof replacer === 'function' ? substituted(text, pattern, replacer) : text.replace(pattern, replacer),
    );
  }

  /** Passes each match through a tree filter or an event function. */
  filter(filter: StreamFilter): Transformer {
    checkFilter(filter);
    return this.#then((selection) => edits.filterRuns(selection, filter));
  }

  /** Fills a list with a stream for each match. The list can be the content of a later step. */
  copy(buffer: Stream[], { accumulate }: CopyOptions = {}): Transformer {
    checkArgument(Array.isArray(buffer), 'copy() and cut() take an array to fill.');
    return this.#then(({ runs }) => {
      if (!accumulate) buffer.length = 0;
      for (const run of runs) {
        const events = run.flatMap(excerpt);
        buffer.push(new Stream(() => structuredClone(events)));
      }
    });
  }

  /** `copy`, then `remove`. */
  cut(buffer: Stream[], options?: CopyOptions): Transformer {
    return this.copy(buffer, options).remove();
  }

  /** Makes later steps wait for all copies. Every step finishes before the next starts, so this always holds. */
  buffer(): Transformer {
    return this;
  }

  /** Shows each event with its mark, for debugging. */
  trace(log: (event: MarkedEvent) => void = console.log): Transformer {
    checkFunction(log, 'trace');
    return this.#then((selection) => markedEvents(selection).forEach((event) => log(event)));
  }

  /** Calls a function with each selected node. */
  each<T extends Node = Element>(visit: (node: T, index: number) => unknown): Transformer {
    checkFunction(visit, 'each');
    return this.#then(({ runs }) => runs.flat().forEach((node, index) => visit(node as T, index)));
  }

  /** Passes all events through a function; those of the selection have a `mark`. */
  apply(filter: EventFilter<MarkedEvent>): Transformer {
    checkFunction(filter, 'apply');
    return this.#then((selection) => apply(selection, filter));
  }

  #then(step: Step): Transformer {
    const next = new Transformer();
    next.#steps = [...this.#steps, step];
    return next;
  }

  #eachElement(visit: (element: Element) => void): Transformer {
    return this.#then((selection) => elementsOf(selection).forEach(visit));
  }

  #beside(content: edits.Insertion, nextOf: (run: NodeRun) => Node | null): Transformer {
    const make = edits.nodeMaker(content);
    return this.#then((selection) => {
      for (const [run, parent] of placedRuns(selection))
        splice(parent, make(run[0], parent), [], nextOf(run));
    });
  }

  #inside(content: edits.Insertion, nextIn: (parent: Node) => Node | null): Transformer {
    const make = edits.nodeMaker(content);
    return this.#eachElement((element) => {
      const parent = contentOf(element);
      splice(parent, make(element, element), [], nextIn(parent));
    });
  }
}
