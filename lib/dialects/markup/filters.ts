// Load-time tree filters. They see the template as it is written, with its directives and its `${…}`, and no data.
import { inertDocument } from '#platform';
import type { Position } from '../../dom/errors.ts';
import type { TreeFilter } from '../../dom/tree.ts';
import { splice, buildNodes, createNode } from '../../stream/build.ts';
import { isDeclaration, type StreamEvent } from '../../stream/events.ts';
import { walk } from '../../stream/walk.ts';
import { AS_WRITTEN } from '../interpolate.ts';
import type { Written, WrittenNode, WrittenTag } from './tags.ts';

/** The characters with their references decoded. A dollar that was written as one stays text. */
const shown = ({ slice, decoding }: Written): string =>
  decoding.text(
    decoding === AS_WRITTEN ? slice.text : slice.text.replace(/&(#0*36|#x0*24|dollar);/gi, '$$$$'),
  );

/** What the filters leave alone keeps its exact position. What they change gets the nearest one. */
function reread(text: string, old: Written | undefined, pos: Position): Written {
  if (old && shown(old) === text) return old;
  return { slice: { text, at: () => old?.slice.at(0) ?? pos }, decoding: AS_WRITTEN };
}

const isProlog = (node: WrittenNode): boolean =>
  node.kind === 'event' && (node.event.kind === 'doctype' || isDeclaration(node.event));

export function runFilters(
  nodes: WrittenNode[],
  filters: readonly TreeFilter[],
  xml: boolean,
  start: Position,
): WrittenNode[] {
  let current: WrittenNode;
  function* eventsOf(list: WrittenNode[]): Generator<StreamEvent> {
    for (const node of list) {
      current = node;
      if (node.kind === 'event') yield node.event;
      else if (node.kind !== 'tag') yield { kind: node.kind, text: shown(node) };
      else {
        const { name, attributes, pos } = node;
        const attrs = Object.fromEntries(attributes.map((each) => [each.name, shown(each)]));
        yield { kind: 'start', name, attrs, pos, namespace: xml && !name.includes(':') ? null : undefined };
        yield* eventsOf(node.children);
        yield { kind: 'end', name };
      }
    }
  }

  const origins = new Map<Node, WrittenNode>();
  const root = inertDocument().createDocumentFragment();
  const bodyStart = nodes.findLastIndex(isProlog) + 1;
  const built = buildNodes(eventsOf(nodes.slice(bodyStart)), root, (document, event, tag) => {
    const node = createNode(document, event, tag);
    if (node) origins.set(node, current);
    return node;
  });
  splice(root, built);
  for (const filter of filters) filter.run(root);

  const top: Pick<WrittenTag, 'children' | 'pos'> = { children: nodes.slice(0, bodyStart), pos: start };
  const open = [top];
  let old: WrittenNode | undefined;
  for (const event of walk(root, (_, node) => (old = origins.get(node)))) {
    const parent = open.at(-1)!;
    if (event.kind === 'end') open.pop();
    else if (event.kind === 'text' || event.kind === 'cdata') {
      parent.children.push({
        ...reread(event.text, old as Written | undefined, parent.pos),
        kind: event.kind,
      });
    } else if (event.kind !== 'start')
      parent.children.push({ kind: 'event', event: { ...event, pos: parent.pos } });
    else {
      const { pos = parent.pos, attributes: before = [] } = (old ?? {}) as Partial<WrittenTag>;
      const attributes = Object.entries(event.attrs).map(([name, value]) => {
        const attribute = before.find((each) => each.name === name);
        return { name, pos, ...reread(value, attribute, pos) };
      });
      const tag: WrittenTag = { kind: 'tag', name: event.name, attributes, children: [], pos };
      parent.children.push(tag);
      open.push(tag);
    }
  }
  return top.children;
}
