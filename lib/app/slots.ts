// A `<slot>` shows the including node's own content, which the owner's model fills.
import { inertDocument } from '#platform';
import { childrenOf, COMMENT, HTML_NS, isElement, isNode, TEXT } from '../dom/tree.ts';
import { container, type Blueprint, type BlueprintPart } from '../template/blueprint.ts';
import { become, copyOf } from '../template/copy.ts';
import { ENTER } from '../template/keys.ts';
import type { ModelRun } from '../template/run.ts';
import { Shape } from '../template/shape.ts';
import type { Inclusion, State } from '../template/state.ts';
import type { ComponentInstance } from './instance.ts';

/** For each including shape, its content for each slot. */
const projections = new WeakMap<Shape, Map<string, Shape | undefined>>();

const isSlot = (element: Element): boolean =>
  element.localName === 'slot' && (element.namespaceURI === HTML_NS || !element.prefix);

/** The blueprint with each `<slot>` made a node that fills itself. It is the same one if it has none. */
export function withSlots(blueprint: Blueprint): Blueprint {
  const { element, position } = blueprint;
  // The slots of a declarative shadow root are the browser's.
  if (element.localName === 'template') return blueprint;
  const parts = blueprint.parts.map((part) =>
    isNode(part) ? fixedWithSlots(part, blueprint) : withSlots(part),
  );
  if (!isSlot(element)) {
    return parts.every((part, index) => part === blueprint.parts[index])
      ? blueprint
      : { ...blueprint, parts };
  }
  const name = element.getAttribute('name') ?? '';
  const neutral = { element: container(inertDocument()), hidden: true, position };
  const slot = {
    ...neutral,
    parts,
    name: `<slot ${name}>`,
    flags: '*',
    fill: (state: State) => fill(state, name),
  };
  // A slot may itself be content for the slot of another component.
  const outer = container(inertDocument());
  if (element.hasAttribute('slot')) outer.setAttribute('slot', element.getAttribute('slot')!);
  return { ...blueprint, element: outer, hidden: true, closed: false, parts: [slot] };
}

function fixedWithSlots(node: Node, { position }: Blueprint): BlueprintPart {
  if (!isElement(node) || !(isSlot(node) || node.querySelector('slot'))) return node;
  return withSlots({ element: node, parts: childrenOf(node), position, hidden: false });
}

function fill(state: State, name: string): void {
  const includer = (state.run.instance as ComponentInstance | undefined)?.includer.value;
  const shape = includer && projectionOf(includer.shape, name);
  if (!shape) return;
  state.setContent(undefined, undefined, {
    template: CONTENT,
    key: name,
    fallback: undefined,
    shape,
    model: includer,
  });
}

function projectionOf(shape: Shape, name: string): Shape | undefined {
  const known = projections.get(shape) ?? new Map<string, Shape | undefined>();
  projections.set(shape, known);
  if (!known.has(name)) {
    const { position } = shape.blueprint;
    const parts = shape.blueprint.parts.filter((part) => slotOf(part) === name);
    const blueprint = {
      element: container(inertDocument()),
      parts,
      position,
      hidden: true,
      scope: `=${shape.scope}`,
    };
    known.set(name, parts.every(isBlank) ? undefined : new Shape(blueprint));
  }
  return known.get(name);
}

function slotOf(part: BlueprintPart): string {
  const node = isNode(part) ? part : part.element;
  return (isElement(node) && node.getAttribute('slot')) || '';
}

function isBlank(part: BlueprintPart): boolean {
  return isNode(part) && (part.nodeType === COMMENT || (part.nodeType === TEXT && !part.nodeValue!.trim()));
}

/** What a slot includes. It has the owner's model, and starts from what the owner's code did to those nodes. */
const CONTENT = {
  [ENTER](root: State, { model }: Inclusion): ModelRun<State> {
    const includer = model as State;
    const { run } = includer;
    root.run = run;
    for (const child of includer.reachedChildren) {
      const shape = root.shape.children.find((each) => standsFor(each, child.origin));
      if (shape) become(root.child(shape), relabel(copyOf(child), shape));
    }
    return run;
  },
};

/** In SVG the slot has copies of the blueprints, which keep their positions. */
function standsFor({ blueprint }: Shape, { blueprint: original }: Shape): boolean {
  const { position, name } = original;
  return (
    blueprint === original || (!!position.line && blueprint.position === position && blueprint.name === name)
  );
}

/** Gives a copy of the including node's child the shapes that stand for its own in the slot. */
function relabel(state: State, shape: Shape): State {
  const old = state.origin;
  state.origin = shape;
  if (state.shape !== old) return state;
  state.shape = shape;
  for (const child of state.reachedChildren) relabel(child, shape.children[child.origin.index]);
  for (const row of state.rows ?? []) relabel(row, row.origin === old ? shape : shape.separator!);
  return state;
}
