// Paths run on nodes, and rules on events. Nodes are dear, so a tree holds only those that its path can look at.
import { inertDocument } from '#platform';
import { splice, buildNodes, createNode } from '../../stream/build.ts';
import type { StartEvent, StreamEvent } from '../../stream/events.ts';
import { excerpt } from '../../stream/walk.ts';

/** A predicate that looks at nothing but its element's start tag. */
const TAG_TEST = /\[\s*(?:@[\w:-]+|(?:local-)?name\(\))\s*(?:!?=\s*(?:'[^']*'|"[^"]*"|\$\w+|\d+)\s*)?\]/g;
const PLAIN_STEP = /^(@?([a-z_][\w-]*:)?(\*|[a-z_][\w-]*)|(text|node|comment)\(\)|)$/i;

/** The steps of each choice in a path, if all go down the tree and look only at tags. `//` gives an empty step. */
function plainSteps(path: string): string[][] | undefined {
  const choices = path.replace(TAG_TEST, '').split('|');
  const steps = choices.map((choice) => choice.split('/').map((step) => step.trim()));
  return steps.flat().every((step) => PLAIN_STEP.test(step)) ? steps : undefined;
}

const localPart = (name: string): string => name.slice(name.lastIndexOf(':') + 1).toLowerCase();

/** The indexes of the tags that a rule with this path may match, and of those around them. */
export function indexesToMatch(events: StreamEvent[], path: string): number[] {
  const names = plainSteps(path)?.map((steps) => localPart(steps.at(-1)!));
  if (!names) return [...events.keys()];
  const takesAny = names.includes('*') || names.includes('node()');
  const indexes: number[] = [];
  const open: number[] = [];
  /** How many of the open elements are listed. */
  let listed = 0;
  events.forEach((event, index) => {
    if (event.kind === 'start') {
      open.push(index);
      if (!takesAny && !names.includes(localPart(String(event.name)))) return;
      while (listed < open.length) indexes.push(open[listed++]);
    } else if (event.kind === 'end') {
      open.pop();
      if (listed <= open.length) return;
      listed--;
      indexes.push(index);
    }
  });
  return indexes;
}

/** How many levels below its context a path may look. */
export function depthOf(path: string): number {
  const choices = plainSteps(path);
  return !choices || choices.flat().includes('')
    ? Infinity
    : Math.max(...choices.map((steps) => steps.length));
}

/** The indexes of the events that stand in no more than `depth` elements. */
export function indexesDownTo(events: StreamEvent[], depth: number): number[] {
  const indexes: number[] = [];
  let level = 0;
  events.forEach(({ kind }, index) => {
    if (kind === 'end') level--;
    if (level <= depth) indexes.push(index);
    if (kind === 'start') level++;
  });
  return indexes;
}

/** Copies of the events, with one for each run of text. */
function joiningText(events: StreamEvent[]): StreamEvent[] {
  const joined: StreamEvent[] = [];
  for (const event of events) {
    const last = joined[joined.length - 1];
    if (event.kind === 'text' && last?.kind === 'text') last.text = `${last.text}${event.text}`;
    else joined.push(event.kind === 'start' ? { ...event, attrs: { ...event.attrs } } : { ...event });
  }
  return joined;
}

/** The tree of the events with these indexes, and the way back from its nodes. */
export class EventTree {
  readonly root: DocumentFragment = inertDocument().createDocumentFragment();
  readonly #events: StreamEvent[];
  readonly #starts = new Map<Node, number>();

  constructor(events: StreamEvent[], indexes: number[]) {
    this.#events = events;
    const starts = indexes.filter((index) => events[index].kind === 'start');
    const shown = joiningText(indexes.map((index) => events[index]));
    const nodes = buildNodes(shown, this.root, (document, event, tag) => {
      const node = createNode(document, event, tag);
      if (event.kind === 'start') this.#starts.set(node!, starts[this.#starts.size]);
      return node;
    });
    splice(this.root, nodes);
  }

  /** The index of an element's start event. */
  startOf(node: Node): number | undefined {
    return this.#starts.get(node);
  }

  /** An attribute's name as its event has it. An element that is taken for HTML's has it in lower case. */
  nameOf({ name, ownerElement }: Attr): string {
    const { attrs } = this.#events[this.startOf(ownerElement!)!] as StartEvent;
    return name in attrs ? name : (Object.keys(attrs).find((key) => key.toLowerCase() === name) ?? name);
  }

  /** The events of a node that is taken out of the tree. An element has all of its own, in their letter case. */
  eventsOf(node: Node): StreamEvent[] {
    const start = this.startOf(node);
    if (start === undefined) return excerpt(node);
    let end = start + 1;
    for (let open = 1; open && end < this.#events.length; end++) {
      const { kind } = this.#events[end];
      if (kind === 'start') open++;
      else if (kind === 'end') open--;
    }
    const events = joiningText(this.#events.slice(start, end));
    const [tag, { attrs, namespace }] = [events[0], excerpt(node)[0]] as StartEvent[];
    if (namespace !== undefined) tag.namespace = namespace;
    for (const name in attrs) if (name.startsWith('xmlns:')) tag.attrs[name] = attrs[name];
    return events;
  }
}
