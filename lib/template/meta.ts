// The content of a `<meta>` is text or a URL, by what its other attributes say.
import { INVALID_URL } from '../dom/guards.ts';
import type { Tag } from '../dom/tree.ts';
import { runsScript, type AttributeOwner } from '../dom/url.ts';
import { UNSET } from './setting.ts';
import type { State } from './state.ts';

/** A `<meta>` with the attributes that it has so far. */
export function metaOf(state: State): Tag & AttributeOwner {
  const equiv = state.wanted('property', 'httpEquiv');
  return {
    ...state.shape.tag,
    getAttribute: (name) =>
      name === 'http-equiv' && equiv !== UNSET ? String(equiv) : state.attribute(name),
  };
}

/** Judges the content after each change, since a later `http-equiv` can make a refresh of it. */
export function guardMeta(state: State): void {
  for (let each = state.settings; each; each = each.next) {
    const { kind, name, value, detail } = each;
    const isData = name === 'content' && (kind === 'property' || detail !== undefined);
    if (isData && runsScript('meta', name, String(value), metaOf(state))) each.value = INVALID_URL;
  }
}
