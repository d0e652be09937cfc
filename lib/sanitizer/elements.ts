import { getAttribute } from '#platform';
import { reserved, setAttribute } from '#sanitizer-host';
import { CDATA, DOCTYPE, ELEMENT, HTML_NS, isNativeForm, MATHML_NS, SVG_NS, TEXT } from '../dom/tree.ts';
import { cleanAttributes, type Vocabulary } from './attributes.ts';
import { DROPS_CONTENT, UNSAFE_TAGS } from './defaults.ts';
import type { Pass, Policy } from './policy.ts';
import { holdsTableParts, mayMove } from './settled.ts';
import { prefixed } from './urls.ts';

/** Takes out of a node's content all that the policy does not allow. `open` lists the `a` and `p` around it. */
export function cleanChildren(pass: Pass, parent: Node, parentTag: string, open: string = ''): void {
  const wantsParts = holdsTableParts(parentTag);
  for (let node = parent.firstChild, next; node; node = next) {
    next = node.nextSibling;
    const type = node.nodeType;
    if (type === ELEMENT) {
      const element = node as Element;
      const tag = element.localName.toLowerCase();
      const vocabulary = vocabularyOf(pass.policy, element, tag);
      if (vocabulary) {
        pass.unsettled ||= vocabulary === 'foreign' || mayMove(tag, parentTag, open);
        cleanAttributes(pass, element, tag, vocabulary);
        // What a frame holds is never shown, and is written without escaping.
        if (tag === 'iframe') element.replaceChildren();
        cleanChildren(pass, element, tag, tag === 'a' || tag === 'p' ? open + tag : open);
        continue;
      }
      pass.report('element', element.localName, 'not-allowed');
      if (!dropsContent(pass.policy, element, tag)) {
        next = element.firstChild ?? next;
        while (element.firstChild) parent.insertBefore(element.firstChild, element);
      }
      element.remove();
    } else if (type === TEXT || type === CDATA) {
      pass.unsettled ||= wantsParts && /[^ \t\n]/.test((node as Text).data);
    } else if (type !== DOCTYPE) {
      // Some parsers read `<?…>` as a comment and some as an instruction.
      pass.report('comment', '#comment', 'not-allowed');
      node.remove();
    }
  }
}

/** `undefined` for an element that is refused. */
export function vocabularyOf(policy: Policy, element: Element, tag: string): Vocabulary | undefined {
  const namespace = element.namespaceURI;
  const isOn = namespace === SVG_NS ? policy.svg : namespace === MATHML_NS && policy.mathML;
  if (isOn) return UNSAFE_TAGS.test(tag) ? undefined : 'foreign';

  if (policy.tags.has(tag)) return 'listed';

  const isTask = tag === 'input' && policy.taskLists && getAttribute(element, 'type') === 'checkbox';
  return isTask && getAttribute(element, 'disabled') !== null ? 'task' : undefined;
}

export function dropsContent(policy: Policy, element: Element, tag: string): boolean {
  return policy.drop || element.namespaceURI !== HTML_NS || DROPS_CONTENT.test(tag);
}

/** In a browser `<input name="remove">` hides its form's `remove`. Such names change before anything is read. */
export function freeMembers(pass: Pass, elements: Element[]): void {
  for (const node of [...elements.filter((node) => !isNativeForm(node)), ...elements.filter(isNativeForm)]) {
    for (const name of ['id', 'name']) {
      const value = getAttribute(node, name)?.trim();
      if (!value || !(value in reserved())) continue;
      const safe = prefixed(pass.policy, value);
      if (safe in reserved()) {
        pass.report('attribute', name, 'unsafe-value');
        node.removeAttribute(name);
      } else setAttribute(node, name, safe);
    }
  }
}
