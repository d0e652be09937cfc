// The options of a `<select>` whose value the model sets.
import { setAttribute } from '#platform';
import { UNSET } from './setting.ts';
import type { State } from './state.ts';

/** The values of the options that the model has chosen, if this is a `<select>` and it has. */
export function selectionOf(state: State): readonly string[] | undefined {
  const values =
    state.settings && state.shape.tag.localName === 'select' && state.wanted('property', 'value');
  return values && values !== UNSET ? (values as string[]) : undefined;
}

export function optionsWith(select: ParentNode, values: readonly string[]): HTMLOptionElement[] {
  const valueOf = (option: Element): string =>
    option.getAttribute('value') ?? option.textContent.replace(/[\t\n\f\r ]+/g, ' ').trim();
  return [...select.querySelectorAll('option')].filter((option) => values.includes(valueOf(option)));
}

/** Gives the attribute `selected` to these options, and to no others. */
export function markOptions(select: ParentNode, chosen: readonly Element[]): void {
  for (const option of select.querySelectorAll('option')) {
    if (!chosen.includes(option)) option.removeAttribute('selected');
    else if (!option.hasAttribute('selected')) setAttribute(option, 'selected', '');
  }
}
