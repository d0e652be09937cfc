import { leave } from '../include.ts';
import { unbind } from './bind.ts';
import type { Pass } from './pass.ts';
import type { Live } from './record.ts';
import { removeSplitOff } from './text.ts';

/** Lets go of all that a record and those below it hold. Its nodes are for the caller to remove. */
export function release(record: Live, pass: Pass): void {
  clear(record, pass);
  record.watcher?.stop();
  if (record.run.instance && !record.origin.name) pass.afterwards.push(() => leave(record));
}

/** The same for a record that stays, and will be built anew. */
export function clear(record: Live, pass: Pass): void {
  if (record.settings) unbind(record, pass);
  releaseContent(record, pass);
  record.element = record.shownShape = undefined;
}

export function releaseContent(record: Live, pass: Pass): void {
  const children = record.nodes && record.shownChildren;
  if (children) for (const { slot } of record.shownShape!.children) release(children[slot], pass);
  else if (record.nodes) removeSplitOff(record);
  else if (record.shownListing) for (const row of record.shownListing.records) release(row, pass);
  record.shownContent = record.nodes = undefined;
  if (record.extras) record.extras.shownListing = undefined;
}
