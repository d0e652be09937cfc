import { scanTags } from '../dom/scan-tags.ts';
import { checkTree } from '../dom/tree-limits.ts';
import type { Tag } from '../dom/tree.ts';
import { parseDirty } from './clean.ts';
import { ignore, type Pass } from './policy.ts';

// prettier-ignore
const IGNORABLE = [
  '!doctype', 'body', 'caption', 'col', 'colgroup', 'form', 'frame', 'frameset', 'head', 'html', 'select',
  'tbody', 'td', 'tfoot', 'th', 'thead', 'tr',
];

/** Reports the tags that the parser itself leaves out, such as `<body onload>` or a `<td>` with no table. */
export function reportIgnoredTags({ policy, report }: Pass, html: string, context: Tag): void {
  const missing = new Map<string, number>();
  for (const { name, isEnd, isFinished } of scanTags(html)) {
    // A policy for whole documents reads some of these from the source.
    if (isEnd || policy.confinement?.tags.includes(name)) continue;
    if (!isFinished) report('element', name, 'misplaced');
    else if (IGNORABLE.includes(name)) missing.set(name, (missing.get(name) ?? 0) + 1);
  }
  if (!missing.size) return;
  for (const { localName: name } of checkTree(
    parseDirty({ policy, report: ignore }, html, context),
    policy.limits,
  )) {
    if (missing.has(name)) missing.set(name, missing.get(name)! - 1);
  }
  for (const [name, count] of missing) for (let i = 0; i < count; i++) report('element', name, 'misplaced');
}
