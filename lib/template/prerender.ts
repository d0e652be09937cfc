import { importNode, inertDocument, parseFragment } from '#platform';
import { tagNamed } from '../dom/parse.ts';
import { childrenOf, type Tag } from '../dom/tree.ts';
import type { Blueprint, Part } from './blueprint.ts';
import { patchAttributes } from './live/attributes.ts';
import { Rows } from './rows.ts';
import { Shape } from './shape.ts';
import type { State } from './state.ts';
import { visit } from './visit.ts';
import { writeInside } from './write.ts';

/** Renders into a new blueprint, in which the nodes that the model does not handle keep their annotations. */
export function prerender(root: State): Blueprint {
  /** `scope` and `host` are those of the place where the result will stand. */
  function freeze(state: State, doneAbove: boolean, scope: string, host: Tag): Blueprint[] {
    // An included template has another model, which a later render could not reach.
    const included = state.run !== root.run;
    const handled =
      doneAbove || included || state.callback || state.run.method(state.shape, state.shape.method);
    const done = visit(state, doneAbove);
    const { shape, repetition } = state;
    if (state.removed) return [];
    if (repetition) return [...new Rows(state, repetition)].flatMap((row) => freeze(row, false, scope, host));

    const hidden = state.hidden || state.masked;
    const element = importNode(inertDocument(), shape.blueprint.element, false);
    patchAttributes(element, shape.attributes, state.attributes);
    if (!hidden) host = shape.tag;
    const parts =
      state.content !== undefined || state.bindings?.selection
        ? childrenOf(parseFragment(writeInside(state, done), host))
        : (state.rows?.flatMap((row) => freeze(row, done, shape.scope, host)) ??
          freezeBody(shape, state, done, host));
    return [
      {
        ...shape.blueprint,
        element,
        parts,
        hidden,
        name: handled || state.masked ? undefined : state.origin.name,
        scope: shape.scope === scope ? undefined : `=${shape.scope}`,
      },
    ];
  }

  function freezeBody(shape: Shape, state: State, done: boolean, host: Tag): Part[] {
    return shape.body.flatMap((part): Part | Part[] => {
      if (!(part instanceof Shape)) return part;
      if (part.name) return freeze(state.child(part), done, shape.scope, host);
      return { ...part.blueprint, parts: freezeBody(part, state, done, part.hidden ? host : part.tag) };
    });
  }

  return freeze(root, false, '', tagNamed('template'))[0];
}
