import { getAttribute } from '#platform';
import { HTML_NS, MATHML_NS, SVG_NS } from '../dom/tree.ts';
import { DROPS_CONTENT, isUnsafeTag } from './defaults.ts';
import type { Policy } from './policy.ts';

/**
 * Whose list decides on an element's attributes: the policy's; DOMPurify's, for SVG and MathML; a checkbox's; a
 * frame's; or nobody's, for a style sheet that the confinement writes anew.
 */
export type Vocabulary = 'listed' | 'foreign' | 'toggle' | 'frame' | 'sheet';

/** `undefined` for an element that is refused. */
export function vocabularyOf(policy: Policy, element: Element, tag: string): Vocabulary | undefined {
  const namespace = element.namespaceURI;
  const { confinement } = policy;
  if (confinement && tag === 'style' && namespace !== MATHML_NS) return 'sheet';

  const isOn = namespace === SVG_NS ? policy.svg : namespace === MATHML_NS && policy.mathML;
  if (isOn)
    return (confinement ? confinement.keeps(namespace!, tag) : !isUnsafeTag(tag)) ? 'foreign' : undefined;

  if (tag === 'iframe' && policy.iframeHosts) return namespace === HTML_NS ? 'frame' : undefined;
  if (policy.tags.has(tag)) return 'listed';

  const type = tag === 'input' && getAttribute(element, 'type');
  if (confinement?.toggles) return type === 'checkbox' || type === 'radio' ? 'toggle' : undefined;
  const isTask = type === 'checkbox' && policy.taskLists && getAttribute(element, 'disabled') !== null;
  return isTask ? 'toggle' : undefined;
}

export function dropsContent(policy: Policy, element: Element, tag: string): boolean {
  return policy.disallowed === 'drop' || element.namespaceURI !== HTML_NS || DROPS_CONTENT.includes(tag);
}
