// The pseudo-classes that depend on more than an element's own markup.
// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { DOCUMENT, unshadowed } from '../../dom/tree.ts';
import { controlsAround, has, isChecked, isDisabled, isLive, selectedIn, tagOf } from '../controls.ts';
import { isHTML } from '../names.ts';
import { attributeValue, collect, lineage, rootOf, subtree, typeOf } from '../nodes.ts';
import { cached, tableOf, type Test } from '../program.ts';

const NOT_TYPED = /^(hidden|range|color|checkbox|radio|file|submit|image|reset|button)$/i;

export const isOn: Test = (node, run) => {
  const chosenIn = (owner: Node, find: (owner: Element) => Element[]): Set<Node> =>
    cached(tableOf<Set<Node>>(run, find), owner, () => new Set(find(owner as Element)));
  if (tagOf(node) === 'option') {
    const select = collect(lineage, node).find((each) => tagOf(each) === 'select');
    return select
      ? chosenIn(select, selectedIn).has(node)
      : ((node as HTMLOptionElement).selected ?? has(node, 'selected'));
  }
  const type = tagOf(node) === 'input' && attributeValue(node, 'type')?.toLowerCase();
  if ((type !== 'checkbox' && type !== 'radio') || !isChecked(node as HTMLInputElement)) return false;
  const hasRivals = type === 'radio' && !isLive(node) && attributeValue(node, 'name');
  return !hasRivals || chosenIn(rootOf(node), winningRadios).has(node);
};

/** Of the radio buttons of one name in one form, the last that is checked wins. */
function winningRadios(root: Element): Element[] {
  const forms = new Map<unknown, Map<string, Element>>();
  for (const { element, name, type, form } of controlsAround(root))
    if (type === 'radio' && isChecked(element)) cached(forms, form, () => new Map()).set(name, element);
  return [...forms.values()].flatMap((byName) => [...byName.values()]);
}

export const isWritable: Test = (node) => {
  if (!isHTML(node)) return false;
  const tag = tagOf(node);
  if (tag === 'input' && NOT_TYPED.test(attributeValue(node, 'type')!)) return false;
  if (tag === 'input' || tag === 'textarea') return !has(node, 'readonly') && !isDisabled(node);
  let state: string | undefined;
  lineage(node, (each) => {
    state =
      typeOf(each) === DOCUMENT
        ? unshadowed(each as Document).designMode
        : attributeValue(each, 'contenteditable');
    return typeOf(each) === DOCUMENT
      ? (state = state === 'on' ? 'true' : 'false')
      : /^(true|false|plaintext-only|)$/i.test(state!);
  });
  return /^(true|plaintext-only|)$/i.test(state!);
};

/** The element that the fragment of its document's address points to. A parsed tree has no address. */
export const isTarget: Test = (node, run) => {
  const root = cached(tableOf<Node>(run, rootOf), run.given, () => rootOf(node));
  return node === cached(tableOf(run, isTarget), root, () => targetIn(root));
};

function targetIn(root: Node): Node | undefined {
  const fragment = typeOf(root) === DOCUMENT && /#(.+)/s.exec(unshadowed(root as Document).URL ?? '')?.[1];
  if (!fragment) return undefined;
  const nodes = collect(subtree, root);
  const named = (name: string): Node | undefined =>
    nodes.find((node) => attributeValue(node, 'id') === name) ??
    nodes.find((node) => tagOf(node) === 'a' && attributeValue(node, 'name') === name);
  // Unlike `decodeURIComponent`, this does not throw for a stray percent sign.
  const decoded = new URLSearchParams(`f=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get('f')!;
  return named(fragment) ?? named(decoded);
}
