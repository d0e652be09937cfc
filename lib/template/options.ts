import { setAttribute } from '#platform';

/**
 * Marks the options that have these values, and no others. It leaves the user's own choice alone, unless a
 * mark changes or `force` is set.
 */
export function markOptions(select: ParentNode, values: readonly string[], force?: boolean): void {
  for (const option of select.querySelectorAll('option')) {
    const value = option.getAttribute('value') ?? option.textContent.replace(/[\t\n\f\r ]+/g, ' ').trim();
    const wanted = values.includes(value);
    const changed = option.hasAttribute('selected') !== wanted;
    if (changed && wanted) setAttribute(option, 'selected', '');
    else if (changed) option.removeAttribute('selected');
    if ((changed || force) && option.selected !== wanted) option.selected = wanted;
  }
}
