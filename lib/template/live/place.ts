import { childrenOf, contentOf, isElement, isNode, unshadowed, type Tag } from '../../dom/tree.ts';
import { refuseArgument } from '../arguments.ts';

/** The part of a page that a view owns. */
export interface MountPoint {
  readonly container: Node;
  /** The element in which the view's outermost nodes stand. */
  readonly host: Tag | undefined;
  /** Their DOM parent. */
  parent(): Node;
  /** The nodes that are there now. */
  present(): Node[];
  /** Adds to the view's nodes those that keep their place beside them. */
  frame(nodes: Node[]): Node[];
  /** For markup that is its own template: strips it of its annotations, and gives its first node. */
  seed?(): Node;
}

/** All the content of a container. */
export function insideOf(container: ParentNode): MountPoint {
  if (!isNode(container)) refuseArgument(`a DOM node as the container, not ${container}`);
  const { doctype } = unshadowed(container) as Document;
  return {
    container,
    host: isElement(container) ? container : undefined,
    parent: () => contentOf(container),
    present: () => childrenOf(container),
    frame(nodes) {
      // A document has no room for a second element, even for a moment.
      const { documentElement } = container as Document;
      if (!container.ownerDocument && !nodes.includes(documentElement)) documentElement?.remove();
      return doctype?.parentNode === container ? [doctype, ...nodes] : nodes;
    },
  };
}
