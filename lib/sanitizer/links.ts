import { getAttribute } from '#platform';
import { setAttribute } from '#sanitizer-host';
import { isElement } from '../dom/tree.ts';
import { walkTree } from '../dom/walk.ts';
import { SAME_WINDOW } from './defaults.ts';
import { writeAttribute } from './edits.ts';
import { listsAttribute, type Pass } from './policy.ts';
import { isTop, prefixed } from './urls.ts';

export const wordsOf = (text?: string): string[] => text?.match(/\S+/g) ?? [];

/** Sets `target` and `rel` where they stand, so that a second pass finds nothing to do. */
export function cleanLink(pass: Pass, element: Element, tag: string): void {
  const { policy } = pass;
  const href = getAttribute(element, 'href') ?? getAttribute(element, 'xlink:href') ?? '#';
  if (isTop(href)) (pass.topLinks ??= []).push(element);
  const added = href[0] === '#' ? {} : policy.links;
  let needed = '';
  for (const name of ['target', 'rel'] as const) {
    const dirty = getAttribute(element, name) ?? undefined;
    if (dirty === undefined && !added[name] && !needed) continue;
    const own = (listsAttribute(policy, tag, name) && dirty) || '';
    const wanted = name === 'rel' ? `${own} ${added.rel ?? ''} ${needed}` : added.target || own;
    const kept = new Set(wordsOf(wanted).filter((word) => !/^opener$/i.test(word)));
    const value = [...kept].join(' ') || undefined;
    if (wordsOf(dirty).some((word) => !kept.has(word))) pass.report('attribute', name, 'not-allowed');
    if (value !== dirty) writeAttribute(element, name, value);
    if (value && !SAME_WINDOW.includes(value.toLowerCase())) needed = 'noopener';
  }
}

/** `#top` is the top of the page, unless the content has a target of that name: https://html.spec.whatwg.org/#scrolling-to-a-fragment */
export function followTopLinks(pass: Pass, root: Node): void {
  const targets = new Set<string | null>();
  walkTree(root, (node) => {
    if (isElement(node)) targets.add(getAttribute(node, 'id')).add(getAttribute(node, 'name'));
  });
  for (const link of pass.topLinks!) {
    const name = getAttribute(link, 'href') === null ? 'xlink:href' : 'href';
    const target = prefixed(pass, getAttribute(link, name)!.slice(1));
    if (targets.has(target)) setAttribute(link, name, `#${target}`);
  }
}
