// What the steps do to a tree.
import { attributesOf, getAttribute, setAttribute } from '#platform';
import type { Content } from '../../dom/content.ts';
import { TemplateError, TreeloomError } from '../../dom/errors.ts';
import {
  attributeName,
  guardAttribute,
  guardRefresh,
  INVALID_URL,
  type AttributeValue,
} from '../../dom/guards.ts';
import { isTrusted } from '../../dom/markup.ts';
import { tagNamed } from '../../dom/parse.ts';
import {
  childrenOf,
  contentOf,
  documentOf,
  FRAGMENT,
  isElement,
  isNode,
  unshadowed,
  type Attribute,
  type Tag,
} from '../../dom/tree.ts';
import { runsScript } from '../../dom/url.ts';
import { parentOf, textOf } from '../../path/nodes.ts';
import { splice, buildNodes } from '../../stream/build.ts';
import { collect, flatten, guardContent } from '../../stream/content.ts';
import type { StreamFilter } from '../../stream/stream.ts';
import { rewrite } from './marks.ts';
import {
  elementsOf,
  isAttribute,
  nodeAfter,
  outermost,
  placedRuns,
  setRuns,
  type NodeRun,
  type Selection,
} from './selection.ts';

/** Content, of which each match gets a copy; or a function of the match, whose DOM nodes go in as they are. */
export type Insertion = Content | ((match: Node) => Content);

const tagOf = (parent: Node): Tag | undefined => (isElement(parent) ? unshadowed(parent) : undefined);

/** Makes the nodes of an insertion for one match after another. */
export function nodeMaker(insertion: Insertion): (match: Node, parent: Node) => Node[] {
  // An iterator would be used up by the first match.
  if (typeof (insertion as { next?: unknown })?.next === 'function')
    insertion = [...(insertion as Iterable<Content>)];
  return (match, parent) => nodesFor(insertion, match, parent);
}

function nodesFor(insertion: Insertion, match: Node, parent: Node): Node[] {
  // A builder is a function too.
  const isComputed = typeof insertion === 'function' && !isTrusted(insertion);
  return nodesOf(isComputed ? insertion(match) : (insertion as Content), parent, isComputed);
}

/** The nodes of content that is to stand in `parent`. DOM nodes in it are copied, unless `keepsNodes` is set. */
export function nodesOf(content: Content, parent: Node, keepsNodes: boolean): Node[] {
  return flatten(content).flatMap((item) => {
    if (!keepsNodes || !isNode(item)) return buildNodes(collect(item, [], tagOf(parent), 0, parent), parent);
    guardContent(item, tagOf(parent));
    return item.nodeType === FRAGMENT ? childrenOf(item) : item;
  });
}

export function setGuarded(owner: Element, spelt: string, value: AttributeValue): void {
  const element = unshadowed(owner);
  const name = attributeName(element, spelt);
  // Removing is always safe.
  const text = value == null ? undefined : guardAttribute(element, name, value);
  if (text === undefined) element.removeAttribute(name);
  else if (getAttribute(element, name) !== text) setAttribute(element, name, text);
  // This can make a refresh of content that was text.
  if (
    /^http-equiv$/i.test(name) &&
    runsScript(element.localName, 'content', getAttribute(element, 'content') ?? '', element)
  )
    setAttribute(element, 'content', INVALID_URL);
}

export function remove(selection: Selection): void {
  for (const [node] of selection.runs)
    if (isAttribute(node) && node.ownerElement) unshadowed(node.ownerElement).removeAttribute(node.name);
  for (const [run, parent] of placedRuns(selection)) splice(parent, [], run);
  for (const shell of selection.shells?.reverse() ?? [])
    splice(parentOf(shell)!, childrenOf(shell), [shell], nodeAfter([shell]));
  setRuns(selection, []);
}

/** Replaces each run by what `make` gives for it. */
export function replaceRuns(
  selection: Selection,
  runs: NodeRun[],
  make: (run: NodeRun, parent: Node) => NodeRun,
): NodeRun[] {
  const made: NodeRun[] = [];
  for (const [run, parent] of placedRuns({ ...selection, runs })) {
    const next = nodeAfter(run);
    made.push(make(run, parent));
    splice(parent, made.at(-1)!, run, next);
  }
  return made;
}

/** Each selected element once, as a run of its own. */
const elementRuns = (selection: Selection): NodeRun[] =>
  Array.from(new Set(elementsOf(selection)), (element) => [element]);

/** Throws if the content of an element would become the code of a script or a style. */
function guardMove(element: Element, { localName }: Tag): void {
  const name = localName.toLowerCase();
  if (!/^(script|style)$/.test(name) || unshadowed(element).localName === name) return;
  if (textOf(contentOf(element)).trim()) {
    const message = `The text of <${unshadowed(element).localName}> would become code in <${name}>. Use replace() with new Markup(code) for trusted code.`;
    throw new TemplateError('unsafe-content', message);
  }
}

export function unwrap(selection: Selection): void {
  const contents = new Map<Node, Node[]>();
  // Inner matches go first, so that the run of an outer one holds what is left of them.
  const elements = elementRuns(selection);
  for (const [[element], parent] of placedRuns({ ...selection, runs: elements })) {
    if (isElement(parent)) guardMove(element as Element, unshadowed(parent));
  }
  replaceRuns(selection, elements.reverse(), ([element]) =>
    contents.set(element, childrenOf(element)).get(element)!,
  );
  const left = (node: Node): Node[] => contents.get(node)?.flatMap(left) ?? [node];
  setRuns(
    selection,
    selection.runs.map((run) => run.flatMap(left)),
  );
}

export function wrap(selection: Selection, wrapper: Content): void {
  replaceRuns(selection, selection.runs, (run, parent) => {
    const nodes = nodesFor(wrapper, run[0], parent);
    if (nodes.length !== 1 || !isElement(nodes[0])) {
      throw new TreeloomError('invalid-wrapper', 'wrap() takes the name of an element, or one element.');
    }
    guardContent(run[0], nodes[0]);
    splice(contentOf(nodes[0]), run);
    return nodes;
  });
}

/** An attribute that was only text may be a URL or a document on another element. */
function attributesAs(element: Element, tag: Tag): readonly Attribute[] {
  const attributes = attributesOf(element);
  if (element.localName === tag.localName) return attributes;
  if (tag.localName === 'meta') return guardRefresh(attributes);
  return attributes.map(([name, value]) => {
    const lowerName = name.toLowerCase();
    if (lowerName === 'srcdoc' && tag.localName === 'iframe') guardAttribute(tag, name, value);
    return [name, runsScript(tag.localName, lowerName, value) ? INVALID_URL : value];
  });
}

export function rename(selection: Selection, name: string): void {
  const renamed = new Map<Node, Node>();
  const elements = elementRuns(selection);
  const tag = tagNamed(name.replace(/^.*:/, ''));
  // All are checked before any is changed.
  const attributes = new Map<Node, readonly Attribute[]>();
  for (const [element] of elements as Element[][]) {
    guardMove(element, tag);
    attributes.set(element, attributesAs(unshadowed(element), tag));
  }
  replaceRuns(selection, elements, ([element], parent) => {
    const attrs = Object.fromEntries(attributes.get(element)!);
    const nodes = buildNodes(
      [
        { kind: 'start', name, attrs },
        { kind: 'end', name },
      ],
      parent,
    );
    splice(contentOf(nodes[0]), childrenOf(element));
    renamed.set(element, nodes[0]);
    return nodes;
  });
  selection.runs = selection.runs.map((run) => run.map((node) => renamed.get(node) ?? node));
}

/** A tree filter gets each match in a fragment, as it would in a pipe, so that it sees the match's own tags too. */
export function filterRuns(selection: Selection, filter: StreamFilter): void {
  const made: NodeRun[] = [];
  for (const [run, parent] of placedRuns({ ...selection, runs: outermost(selection.runs) })) {
    if (typeof filter === 'function') {
      made.push(rewrite(run, parent, filter));
      continue;
    }
    const next = nodeAfter(run);
    const fragment = documentOf(parent).createDocumentFragment();
    splice(fragment, run);
    try {
      filter.run(fragment);
    } finally {
      made.push(childrenOf(fragment));
      splice(parent, made.at(-1)!, [], next);
    }
  }
  setRuns(selection, made);
}
