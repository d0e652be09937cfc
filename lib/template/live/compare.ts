import { UNSET } from '../setting.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';

/** Puts a record that is in the page on the pass's list for its kind of change, if it has one. */
export function compare(record: Live, pass: Pass): void {
  const { extras, element, content } = record;
  const isSameKind =
    record.shape === record.shownShape && (record.shows === 'element') === (element !== undefined);
  if (
    !isSameKind ||
    (extras && (extras.memo !== extras.shownMemo || extras.listing !== extras.shownListing))
  ) {
    pass.changed.push(record);
    return;
  }
  if (!element) {
    if (differsWithoutTags(record)) pass.changed.push(record);
    return;
  }

  for (let each = record.settings; each; each = each.next) {
    const { value, shown } = each;
    if (each.kind === 'handler' && typeof value === 'function' && typeof shown === 'function') {
      if (value !== shown) pass.renewed.push(each);
    } else if (value !== shown && (each.kind !== 'ref' || value === UNSET || shown === UNSET)) {
      pass.changed.push(record);
      return;
    }
  }
  if (content !== record.shownContent && !extras?.listing) pass.retexted.push(record);
}

function differsWithoutTags(record: Live): boolean {
  const { shows, showsNothing } = record;
  if (shows === 'nothing' || showsNothing) return (shows === 'nothing') !== showsNothing;
  // There is nothing to set, but perhaps a `ref` to warn of.
  return !record.listing && (record.content !== record.shownContent || record.settings !== undefined);
}
