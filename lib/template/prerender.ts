import { importNode, inertDocument, parseFragment } from '#platform';
import { tagNamed } from '../dom/parse.ts';
import { patchAttributes } from '../dom/patch-attributes.ts';
import { childrenOf, type Tag } from '../dom/tree.ts';
import type { Blueprint, BlueprintPart } from './blueprint.ts';
import { enter, fallBack, leave } from './include.ts';
import { selectionOf } from './options.ts';
import { Rows } from './rows.ts';
import { Shape } from './shape.ts';
import type { State } from './state.ts';
import { visit } from './visit.ts';
import { withSelection, write, writeInside } from './write.ts';

/** Renders into a new blueprint, in which the nodes that the model does not handle keep their annotations. */
export function prerender(root: State): Blueprint {
  /** `scope` and `host` are those of the place where the result will stand. */
  function freeze(state: State, doneAbove: boolean, scope: string, host: Tag): Blueprint[] {
    // An included template has another model, which a later render could not reach.
    const included = state.run !== root.run;
    const handled =
      doneAbove || included || state.callback || state.run.method(state.shape, state.shape.method);
    const done = visit(state, doneAbove);
    return freezeVisited(state, done, Boolean(handled), scope, host);
  }

  function freezeVisited(
    state: State,
    done: boolean,
    handled: boolean,
    scope: string,
    host: Tag,
  ): Blueprint[] {
    const { shape, repetition, inclusion, shows } = state;
    if (shows === 'nothing') return [];
    if (repetition) return [...new Rows(state, repetition)].flatMap((row) => freeze(row, false, scope, host));

    const hidden = shows !== 'element';
    const inner = hidden ? host : shape.tag;
    let parts: BlueprintPart[];
    try {
      parts = freezeInside(state, done, inner);
    } catch (error) {
      if (!inclusion) throw error;
      const doneNow = fallBack(state, error, () => {});
      return freezeVisited(state, doneNow, true, scope, host);
    }
    const element = importNode(inertDocument(), shape.blueprint.element, false);
    patchAttributes(element, shape.attributes, state.attributes);
    return [
      {
        ...shape.blueprint,
        element,
        parts,
        hidden,
        name: handled || shows === 'rows' ? undefined : state.origin.name,
        scope: shape.scope === scope ? undefined : `=${shape.scope}`,
      },
    ];
  }

  function freezeInside(state: State, done: boolean, host: Tag): BlueprintPart[] {
    const { shape, inclusion, rows } = state;
    const parsed = (html: string): BlueprintPart[] => childrenOf(parseFragment(html, host));
    if (inclusion) {
      const included = enter(state, inclusion);
      try {
        if (selectionOf(state)) return parsed(withSelection(state, write(included)));
        return freeze(included, false, shape.scope, host);
      } finally {
        leave(included);
      }
    }
    if (state.content !== undefined || selectionOf(state)) return parsed(writeInside(state, done));
    return (
      rows?.flatMap((row) => freeze(row, done, shape.scope, host)) ?? freezeBody(shape, state, done, host)
    );
  }

  function freezeBody(shape: Shape, state: State, done: boolean, host: Tag): BlueprintPart[] {
    return shape.body.flatMap((part): BlueprintPart | BlueprintPart[] => {
      if (!(part instanceof Shape)) return part;
      if (part.name) return freeze(state.child(part), done, shape.scope, host);
      return { ...part.blueprint, parts: freezeBody(part, state, done, part.hidden ? host : part.tag) };
    });
  }

  return freeze(root, false, '', tagNamed('template'))[0];
}
