import { TemplateError } from '../dom/errors.ts';
import { isNode } from '../dom/tree.ts';
import type { Blueprint } from './blueprint.ts';

/** `base`, with each place replaced by the piece of that name in `other`. */
export function overlay(base: Blueprint, other: Blueprint): Blueprint {
  const pieces = [...everyBlueprint(other)].filter((piece) => piece.overlay && piece.overlay[0] !== '>');

  function fill(place: Blueprint): Blueprint {
    const name = place.overlay?.replace('>', '');
    const [piece, twin] =
      name?.[0] === '<' ? [] : pieces.filter((each) => each.overlay!.replace('<', '') === name);
    if (twin)
      throw new TemplateError(
        'ambiguous-overlay',
        `Two pieces are named "${name}". Rename one.`,
        twin.position,
      );
    const separator = place.separator && fill(place.separator);
    if (!piece)
      return { ...place, separator, parts: place.parts.map((part) => (isNode(part) ? part : fill(part))) };
    return {
      ...piece,
      name: place.name ?? piece.name,
      scope: place.scope || piece.scope,
      separator: piece.separator ?? separator,
    };
  }

  return fill(base);
}

function* everyBlueprint(blueprint: Blueprint): Generator<Blueprint> {
  yield blueprint;
  for (const part of blueprint.parts) if (!isNode(part)) yield* everyBlueprint(part);
}
