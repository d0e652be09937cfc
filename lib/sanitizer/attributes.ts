import { attributesOf } from '#platform';
import { HTML_NS, type Attribute } from '../dom/tree.ts';
import { isScriptUrl } from '../dom/url.ts';
import {
  FRAME_ATTRS,
  ID_REFERENCES,
  isInOpenFamily,
  isOutreaching,
  NEVER_IMPLIED,
  PAINT_ATTRS,
  SCOPE_ATTR,
  startsWithAny,
  TOGGLE_ATTRS,
  TEXT_ATTRS,
} from './defaults.ts';
import { writeAttribute } from './edits.ts';
import { cleanLink, wordsOf } from './links.ts';
import { covers, listsAttribute, type Pass, type Policy } from './policy.ts';
import { cleanPresentation, cleanStyle } from './styles.ts';
import { cleanUrl, cleanUrlList, prefixed, type Refuse } from './urls.ts';
import type { Vocabulary } from './vocabulary.ts';

/** How a value is cleaned. `prose` is never read as an address, and `other` may be, by the app's own code. */
type Kind = 'style' | 'urls' | 'url' | 'id' | 'ids' | 'classes' | 'paint' | 'prose' | 'other';

/** The kinds of the attributes that each policy keeps on every element, which are most that a page has. */
const kindsByPolicy = /* @__PURE__ */ new WeakMap<Policy['attributes'], Map<string, Kind>>();

function commonKinds(policy: Policy): Map<string, Kind> {
  let kinds = kindsByPolicy.get(policy.attributes);
  if (!kinds) {
    kinds = new Map([...policy.attributes].filter(isWritable).map((name) => [name, kindOf(policy, name)]));
    kindsByPolicy.set(policy.attributes, kinds);
  }
  return kinds;
}

/** `given` are the attributes as the app's `element` function wants them, which the element does not have yet. */
export function cleanAttributes(
  pass: Pass,
  element: Element,
  tag: string,
  vocabulary: Vocabulary,
  given?: readonly Attribute[],
): void {
  const { policy } = pass;
  const attributes = given ?? attributesOf(element);
  if (!attributes.length) return;
  const isLink = tag === 'a' || tag === 'area' || tag === 'form';
  const kinds = commonKinds(policy);
  for (const [name, dirty] of attributes) {
    const attribute = name.toLowerCase();
    let value: string | undefined;
    if (isLink && (name === 'rel' || name === 'target')) value = dirty;
    else {
      const kind =
        kinds.get(attribute) ?? (allows(policy, tag, attribute, vocabulary) && kindOf(policy, attribute));
      if (kind) value = cleanValue(pass, element, name, attribute === 'value' ? dirty : dirty.trim(), kind);
      else pass.report('attribute', name, 'not-allowed');
    }
    if (given || value !== dirty) writeAttribute(element, name, value);
    // An element remembers the `is` that it was made with, so only parsing again takes it away.
    if (attribute === 'is') pass.unsettled = true;
  }
  if (isLink) cleanLink(pass, element, tag);
}

/** A parser takes names that `setAttribute` does not. No content may claim the style sheet of another. */
const isWritable = (name: string): boolean => /^[a-z][\w.-]*(:[a-z]+)?$/.test(name) && name !== SCOPE_ATTR;

function allows(policy: Policy, tag: string, name: string, vocabulary: Vocabulary): boolean {
  if (listsAttribute(policy, tag, name)) return isWritable(name);
  if (vocabulary === 'toggle') return TOGGLE_ATTRS.includes(name);
  if (vocabulary === 'frame') return FRAME_ATTRS.includes(name);
  if (vocabulary !== 'foreign' || !isWritable(name) || startsWithAny(name, NEVER_IMPLIED)) return false;
  return !!policy.confinement || tag !== 'svg' || !isOutreaching(name);
}

function kindOf(policy: Policy, name: string): Kind {
  if (name === 'style') return 'style';
  if (name === 'srcset' || name === 'ping') return 'urls';
  if (covers(policy.urlAttributes, name)) return 'url';
  if (name === 'id' || name === 'name') return 'id';
  if (name === 'class' && policy.keepsClass) return 'classes';
  if (ID_REFERENCES.includes(name)) return 'ids';
  if (PAINT_ATTRS.includes(name)) return 'paint';
  return TEXT_ATTRS.includes(name) || isInOpenFamily(name) ? 'prose' : 'other';
}

function cleanValue(
  pass: Pass,
  element: Element,
  name: string,
  value: string,
  kind: Kind,
): string | undefined {
  if (kind === 'prose' || (kind === 'other' && !value.includes(':'))) return value;
  if (kind === 'id') return prefixed(pass, value);
  if (kind === 'ids') return value.replace(/\S+/g, (id) => prefixed(pass, id));
  if (kind === 'classes') return cleanClasses(pass, value);

  const info = { tag: element.localName.toLowerCase(), attribute: name.toLowerCase() };
  const refuse: Refuse = (reason) => void pass.report('attribute', name, reason);
  const { scope } = pass;
  if (kind === 'url') return cleanUrl(pass, value, info, refuse);
  if (kind === 'urls') return cleanUrlList(pass, value, info);
  if (kind === 'style') return scope ? scope.cleanStyle(value, info) : cleanStyle(pass, element, value, info);
  if (kind === 'paint' && element.namespaceURI !== HTML_NS) {
    return scope ? scope.cleanPaint(value, info, refuse) : cleanPresentation(pass, value, info, refuse);
  }
  return isScriptUrl(value) && !/^data:\s/i.test(value) ? refuse('unsafe-url') : value;
}

function cleanClasses({ policy, report }: Pass, list: string): string | undefined {
  const kept = [];
  for (const name of wordsOf(list)) {
    if (policy.keepsClass!(name)) kept.push(name);
    else report('class', name, 'not-allowed');
  }
  return kept.join(' ') || undefined;
}
