import { attributesOf, getAttribute } from '#platform';
import { setAttribute } from '#sanitizer-host';
import { HTML_NS } from '../dom/tree.ts';
import { ID_REFERENCES } from './defaults.ts';
import { covers, type Pass } from './policy.ts';
import { cleanPresentation, cleanStyle } from './styles.ts';
import type { UrlInfo } from './types.ts';
import { cleanUrl, cleanUrlList, prefixed, type Refuse } from './urls.ts';

/** Whose list decides on an element's attributes: the policy's, DOMPurify's for SVG and MathML, or a task list's. */
export type Vocabulary = 'listed' | 'foreign' | 'task';

export function cleanAttributes(pass: Pass, element: Element, tag: string, vocabulary: Vocabulary): void {
  const isLink = tag === 'a' || tag === 'area' || tag === 'form';
  for (const [name, dirty] of attributesOf(element)) {
    const attribute = name.toLowerCase();
    if (isLink && (name === 'rel' || name === 'target')) continue;
    const refuse: Refuse = (reason) => void pass.report('attribute', name, reason);
    const value = allows(pass, tag, attribute, vocabulary)
      ? cleanValue(pass, element, attribute === 'value' ? dirty : dirty.trim(), { tag, attribute }, refuse)
      : refuse('not-allowed');
    if (value !== dirty) write(element, name, value);
    // An element remembers the `is` that it was made with, so only parsing again takes it away.
    if (attribute === 'is') pass.unsettled = true;
  }
  if (isLink) cleanLink(pass, element, tag);
}

function allows({ policy }: Pass, tag: string, name: string, vocabulary?: Vocabulary): boolean {
  // A parser takes names that `setAttribute` does not.
  if (!/^[a-z][\w.-]*(:[a-z]+)?$/.test(name)) return false;
  if (covers(policy.attributes, name) || covers(policy.tagAttributes.get(tag), name)) return true;
  if (vocabulary === 'task') return /^(type|checked|disabled)$/.test(name);
  // With these, the outer element could paint anywhere on the page.
  const escapes = tag === 'svg' && /^(overflow|transform|filter)/.test(name);
  return vocabulary === 'foreign' && !escapes && !/^(on|style|data-|aria-)/.test(name);
}

function cleanValue(
  pass: Pass,
  element: Element,
  value: string,
  info: UrlInfo,
  refuse: Refuse,
): string | undefined {
  const { policy } = pass;
  const name = info.attribute;
  if (name === 'style') return cleanStyle(pass, value, info);
  if (name === 'srcset' || name === 'ping') return cleanUrlList(pass, value, info);
  if (covers(policy.urlAttributes, name)) return cleanUrl(pass, value, info, refuse);
  if (name === 'id' || name === 'name') return prefixed(policy, value);
  if (ID_REFERENCES.test(name)) return value.replace(/\S+/g, (id) => prefixed(policy, id));
  const isCss = /^(fill|stroke|filter|mask|clip-path|marker.*)$/.test(name);
  return isCss && element.namespaceURI !== HTML_NS ? cleanPresentation(pass, value, info, refuse) : value;
}

/** Sets `target` and `rel` where they stand, so that a second pass finds nothing to do. */
function cleanLink(pass: Pass, element: Element, tag: string): void {
  const href = getAttribute(element, 'href') ?? getAttribute(element, 'xlink:href') ?? '#';
  const added = href[0] === '#' ? {} : pass.policy.links;
  let needed = '';
  for (const name of ['target', 'rel'] as const) {
    const dirty = getAttribute(element, name) ?? undefined;
    const own = (allows(pass, tag, name) && dirty) || '';
    const wanted = name === 'rel' ? `${own} ${added.rel ?? ''} ${needed}` : added.target || own;
    const kept = new Set(wordsOf(wanted).filter((word) => !/^opener$/i.test(word)));
    const value = [...kept].join(' ') || undefined;
    if (wordsOf(dirty).some((word) => !kept.has(word))) pass.report('attribute', name, 'not-allowed');
    if (value !== dirty) write(element, name, value);
    if (value && !/^_(self|parent|top)$/i.test(value)) needed = 'noopener';
  }
}

const wordsOf = (text?: string): string[] => text?.match(/\S+/g) ?? [];

function write(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else setAttribute(element, name, value);
}
