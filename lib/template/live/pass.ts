import { importNode } from '#platform';
import { Arranger } from '../../dom/arrange.ts';
import { unshadowed } from '../../dom/tree.ts';
import { blame } from '../complaints.ts';
import type { Setting } from '../setting.ts';
import type { Shape } from '../shape.ts';
import { nextStamp, objectList, type Live } from './record.ts';

/** A DOM parent whose list of nodes is changing: a record's element, or one of its wrappers. */
export interface Host {
  readonly record: Live;
  readonly wrapper: Shape | undefined;
  /** Its nodes before the commit: all of them, or those of the stretch. */
  readonly old: Node[];
  /** Where only one stretch of rows changes in it: the rows that are wanted there. */
  readonly stretch?: readonly Live[];
}

type Checkpoint = [changed: number, retexted: number, renewed: number, afterwards: number, undoing: number];

const workshops = new WeakMap<Document, Document>();

/** One update of a view, or of a part of it. */
export class Pass {
  /** Records with a higher stamp were opened in this pass. */
  readonly stamp = nextStamp();

  // What the model leaves for the commit.
  /** The records in the page that differ from what is wanted, children before their parents. */
  readonly changed = objectList<Live>();
  /** Those that differ only in the content of their element. Mostly that is one text for another. */
  readonly retexted = objectList<Live>();
  /** The handlers that only have a new function. */
  readonly renewed = objectList<Setting>();
  /** The DOM nodes that the model has given as content. */
  readonly given = new Set<Node>();
  /** The templates that it has included. */
  readonly noteTemplate: (template: object) => void;
  /** The calls that must wait until all nodes are in the page. */
  readonly afterwards: (() => void)[] = [];
  /** What the model has begun, and what must be taken back should it throw. */
  readonly undoing = objectList<{ undo(): void }>();

  // What the commit collects.
  readonly document: Document;
  /** Where lively nodes are made: a document that loads nothing and wakes no custom element. */
  readonly workshop: Document;
  usedWorkshop = false;
  /** Whether new elements will give way to the server's. */
  isHydrating = false;
  lastEventType = '';
  readonly arranger = new Arranger();
  readonly hosts = new Map<Node, Host>();
  /** Whether the view's outermost nodes are changing. */
  touchesRoot = false;
  /** The records whose new elements need properties, handlers or refs, children before their parents. */
  readonly unbound = objectList<Live>();
  /** The same for old elements. A property such as `selectedIndex` needs their new children, so these come last. */
  readonly rebound = objectList<Live>();
  /** Whether released elements stay in the page, where their listeners would keep the model alive. */
  leavesMarkup = false;
  /** Each holds the place of a given node in a new tree, until that tree has left the workshop. */
  readonly standIns: [standIn: ChildNode, given: Node][] = [];
  readonly selects = new Set<Live>();
  readonly errors: unknown[] = [];

  constructor(document: Document, noteTemplate: Pass['noteTemplate']) {
    if (!workshops.has(document)) {
      workshops.set(
        document,
        unshadowed(document).createElement('template').content?.ownerDocument ?? document,
      );
    }
    this.document = document;
    this.workshop = workshops.get(document)!;
    this.noteTemplate = noteTemplate;
    this.arranger.isCautious = false;
  }

  /** Copies a node for the page. Only a lively one needs the workshop, from which the way out takes time. */
  copy<T extends Node>(node: T, deep: boolean, isLively: boolean = true): T {
    this.usedWorkshop ||= isLively;
    return importNode(isLively ? this.workshop : this.document, node, deep);
  }

  /** Notes how far the model has come, for `rollBack`. */
  checkpoint(): Checkpoint {
    const { changed, retexted, renewed, afterwards, undoing } = this;
    return [changed.length, retexted.length, renewed.length, afterwards.length, undoing.length];
  }

  /** Drops all that the model has done since a checkpoint, or since the start. */
  rollBack([changed, retexted, renewed, afterwards, undoing]: Checkpoint = [0, 0, 0, 0, 0]): void {
    this.changed.length = changed;
    this.retexted.length = retexted;
    this.renewed.length = renewed;
    this.afterwards.length = afterwards;
    for (const begun of this.undoing.splice(undoing)) begun.undo();
  }

  /** A commit cannot go back, so it notes an error and carries on. That keeps the records true to the page. */
  attempt(action: () => void, record?: Live): void {
    try {
      action();
    } catch (error) {
      this.noteError(error, record);
    }
  }

  noteError(error: unknown, record?: Live): void {
    this.errors.push(record ? blame(error, record) : error);
  }

  /** Makes the calls that were put off, and then throws the first error, if there was one. */
  finish(): void {
    for (const call of this.afterwards) this.attempt(call);
    if (this.errors.length) throw this.errors[0];
  }
}
