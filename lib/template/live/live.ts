import { contentOf, type Attribute } from '../../dom/tree.ts';
import { Shape } from '../shape.ts';
import type { Bindings, Handler, State } from '../state.ts';

export type Entry = Node | Live;

export interface Listener extends EventListenerObject {
  handler: Handler;
}

/** One update of a view. */
export interface Pass {
  /** The document in which to make nodes. */
  readonly document: Document;
  /** Asks the view for another update. */
  readonly update: () => void;
  /** The DOM nodes that the model has given as content. */
  readonly placed: Set<Node>;
  /** The calls that must wait until all nodes are in the page. */
  readonly afterwards: (() => void)[];
  /** Whether the elements are stand-ins, which the server's will replace. */
  readonly hydrating: boolean;
  restoreFocus?: () => void;
}

/**
 * A shape in the page, with what the last update gave it. Updates compare states with this, not with the DOM.
 * It needs no marker nodes: the element around it lists its nodes afresh whenever they change.
 */
export class Live {
  /** Where its state is among the children of the named node around it; -1 for a row, or for no state. */
  slot = -1;
  key: unknown;
  /** The last pass that had a use for it. */
  pass: Pass | undefined;

  shape: Shape | undefined;
  /** It is out of the page while the tags are hidden. */
  element!: Element;
  entries: Entry[] = [];
  /** By slot, while the content is the shape's own. */
  children: Live[] | undefined;
  content: State['content'];
  hasRows = false;
  hidden = false;
  masked = false;
  attributes!: readonly Attribute[];
  bindings: Bindings | undefined;
  listeners: Listener[] | undefined;
  /** What the refs returned. */
  cleanups: unknown[] | undefined;
  memo: readonly unknown[] | undefined;
  /** Whether a handler has told the model of the user's input since the last update. */
  edited = false;
  /** Whether a change of language has given it other entries, which are not in the page yet. */
  declare rearranged?: boolean;
  /** On the root of a template: the changes to the page that a change of language has put off until a patch. */
  declare overdue?: (() => void)[];

  /** Takes charge of an element that is a clone of the shape's skeleton. */
  attach(
    shape: Shape,
    element: Element,
    first: Node | null = contentOf(element).firstChild,
    slots?: Live[],
  ): void {
    this.shape = shape;
    this.element = element;
    this.attributes = shape.attributes;
    this.hidden = this.masked = false;
    this.attachBody(first, slots);
  }

  /** Takes the nodes from `first` on for the shape's own content. */
  attachBody(first: Node | null, slots?: Live[]): void {
    const { body, children } = this.shape!;
    const lives = slots ?? (this.children = children.length ? [] : undefined);
    let node: Node | undefined;
    this.content = undefined;
    this.hasRows = false;
    this.entries = body.map((part) => {
      node = node ? node.nextSibling! : first!;
      if (!(part instanceof Shape)) return node;
      const live = new Live();
      live.attach(part, node as Element, undefined, part.name ? undefined : lives);
      if (part.name) lives![(live.slot = part.slot)] = live;
      return live;
    });
  }
}

/** The DOM nodes that these entries put into the element around them. */
export function nodesOf(entries: Entry[], nodes: Node[] = []): Node[] {
  for (const entry of entries) {
    if (!(entry instanceof Live)) nodes.push(entry);
    else if (entry.hidden) nodesOf(entry.entries, nodes);
    else nodes.push(entry.element);
  }
  return nodes;
}
