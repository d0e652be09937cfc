import { checkTree } from '../dom/tree-limits.ts';
import type { Tag } from '../dom/tree.ts';
import { parseDirty } from './clean.ts';
import { ignore, type Pass } from './policy.ts';

/** A comment, an element that holds only text, or a tag with its name and its closing bracket. */
const TOKEN =
  /<!--(?:-?>|[^]*?(?:--!?>|$))|<(script|style|textarea|title|xmp|iframe|noembed|noframes)[\s/>][^]*?(?=<\/\1|$)|<(!doctype|[a-z][^\s/>]*)(?:[^>=]+|=\s*(?:"[^"]*"?|'[^']*'?)?){0,2000}(>?)/gi;
const IGNORABLE =
  /^(!doctype|html|head|body|frame(set)?|form|select|caption|col(group)?|t[dhr]|t(body|head|foot))$/;

/** Reports the tags that the parser itself leaves out, such as `<body onload>` or a `<td>` with no table. */
export function reportIgnoredTags({ policy, report }: Pass, html: string, context: Tag): void {
  const missing = new Map<string, number>();
  for (const [, , spelt, end] of html.matchAll(TOKEN)) {
    const name = spelt?.toLowerCase();
    if (name && !end) report('element', name, 'misplaced');
    else if (name && IGNORABLE.test(name)) missing.set(name, (missing.get(name) ?? 0) + 1);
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
