// The steps that change text.
import type { Content } from '../../dom/content.ts';
import { holdsCode } from '../../dom/guards.ts';
import { isTrusted } from '../../dom/markup.ts';
import { HTML_NS, isElement, isNode, TEXT, unshadowed } from '../../dom/tree.ts';
import { walkTree } from '../../dom/walk.ts';
import { isText, typeOf } from '../../path/nodes.ts';
import { splice } from '../../stream/build.ts';
import { collect, flatten } from '../../stream/content.ts';
import { nodesOf, setGuarded } from './edits.ts';
import { isAttribute, nodeAfter, outermost, type NodeRun, type Selection } from './selection.ts';

export type Replacer = (match: string, ...groups: string[]) => Content;

type Change = (text: string) => Content;

const isMarkup = (item: Content): boolean => isNode(item) || isTrusted(item);

/** Changes each text once. Scripts and styles are not prose, so they count only where they are matches themselves. */
export function mapText(selection: Selection, change: Change): void {
  const replaced = new Map<Node, Node[]>();
  for (const run of textsIn(selection)) {
    const [first] = run;
    if (isAttribute(first)) changeAttribute(first, change);
    else {
      const nodes = changeText(run, change);
      if (nodes) run.forEach((node, index) => replaced.set(node, index ? [] : nodes));
    }
  }
  const runs = selection.runs.map((run) => run.flatMap((node) => replaced.get(node) ?? node));
  selection.runs = runs.filter((run) => run.length);
}

/** The selected attributes and texts. Neighbouring text nodes are one text: WebKit splits a long one, and so do edits. */
function textsIn({ runs }: Selection): NodeRun[] {
  const matches = new Set(runs.flat());
  const texts: NodeRun[] = [];
  function note(node: Node): void {
    if (!isText(node)) return;
    const parent = node.parentNode;
    if (parent && isElement(parent) && holdsCode(parent) && !matches.has(parent) && !matches.has(node))
      return;
    const previous = texts.at(-1)?.at(-1);
    const carriesOn = previous?.nextSibling === node && typeOf(previous) === TEXT && typeOf(node) === TEXT;
    if (carriesOn) texts.at(-1)!.push(node);
    else texts.push([node]);
  }
  for (const node of outermost(runs).flat()) {
    if (isElement(node)) walkTree(node, note);
    else note(node);
  }
  for (const node of matches) if (isAttribute(node)) texts.push([node]);
  return texts;
}

function changeAttribute({ ownerElement, name, value }: Attr, change: Change): void {
  const text = plainText(flatten(change(value)));
  if (text !== value) setGuarded(ownerElement!, name, text);
}

/** Gives the nodes that now stand for the run, unless it is as it was. */
function changeText(run: NodeRun, change: Change): Node[] | undefined {
  const [first] = run;
  const parent = first.parentNode;
  const old = run.map((node) => node.nodeValue).join('');
  const items = flatten(change(old));
  if (parent && !holdsOnlyText(parent) && items.some(isMarkup)) {
    const next = nodeAfter(run);
    const nodes = nodesOf(
      items.filter((item) => item !== ''),
      parent,
      true,
    );
    splice(parent, nodes, run, next);
    return nodes;
  }
  const text = plainText(items, parent);
  if (text === old) return undefined;
  first.nodeValue = text;
  if (parent) splice(parent, [], run.slice(1));
  return [first];
}

function holdsOnlyText(parent: Node): boolean {
  if (!isElement(parent)) return false;
  const tag = unshadowed(parent);
  return holdsCode(tag) || (tag.namespaceURI === HTML_NS && /^(title|textarea|option)$/.test(tag.localName));
}

/** Where no element can stand, markup gives its text. In code, `Markup` is the code as it is. */
function plainText(items: Content[], parent?: Node | null): string {
  const isCode = !!parent && isElement(parent) && holdsCode(unshadowed(parent));
  const textOf = (item: Content): string =>
    collect(item, [], isCode ? unshadowed(parent) : undefined)
      .map((event) => (event.kind === 'text' || event.kind === 'cdata' ? event.text : ''))
      .join('');
  return items.map((item) => (isMarkup(item) ? textOf(item) : String(item))).join('');
}

/** `text.replace`, with a function that may give content. */
export function substituted(text: string, pattern: string | RegExp, replacer: Replacer): Content {
  const items: Content[] = [];
  let copied = 0;
  text.replace(pattern, (match, ...rest) => {
    // The groups are strings, so the first number is the offset.
    const offset = rest.find((each) => typeof each === 'number')!;
    items.push(text.slice(copied, offset), replacer(match, ...rest));
    copied = offset + match.length;
    return '';
  });
  return [items, text.slice(copied)];
}
