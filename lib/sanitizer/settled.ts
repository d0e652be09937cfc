// Not every tree survives being written and parsed: a `<p>` in a `<p>` does not. These rules spare the usual
// trees a second parse. They may doubt a sound tree, but never pass an unsound one.
import { BLOCK_TAGS, SAFE_TAGS } from './defaults.ts';

const NEEDS_PARENT = /^(li|d[dt]|r[pt]|t[dhr]|t(body|head|foot)|caption|col(group)?)$/;
const SOUND_PAIRS = /^([ou]l li|dl d[dt]|table (t(body|head|foot)|caption)|t(body|head|foot) tr|tr t[dh])$/;

export const holdsTableParts = (tag: string): boolean => /^(table|t(body|head|foot|r)|colgroup)$/.test(tag);

/** Whether a parser might put this element elsewhere. `open` lists the `a` and `p` around it. */
export function mayMove(tag: string, parent: string, open: string): boolean {
  if (NEEDS_PARENT.test(tag) || holdsTableParts(parent)) return !SOUND_PAIRS.test(`${parent} ${tag}`);
  if (BLOCK_TAGS.includes(tag)) return open.includes('p') || /^h\dh\d$/.test(parent + tag);
  return tag === 'a' ? open.includes('a') : !SAFE_TAGS.includes(tag);
}
