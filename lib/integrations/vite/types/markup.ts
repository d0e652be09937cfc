// What the declarations tell of a template's markup, besides the names of its nodes.
import { childrenOf, isElement, isNode, MATHML_NS, SVG_NS } from '../../../dom/tree.ts';
import type { BlueprintPart } from '../../../template/blueprint.ts';
import type { Shape } from '../../../template/shape.ts';

/** The name that `ElementFor` takes. */
export function tagName({ tag: { localName, namespaceURI } }: Shape): string {
  if (namespaceURI === SVG_NS) return `svg:${localName}`;
  return namespaceURI === MATHML_NS ? `math:${localName}` : localName;
}

/** The slots that a node's children name. */
export function filledSlots({ blueprint }: Shape): string[] {
  return blueprint.parts.flatMap((part) => elementOf(part)?.getAttribute('slot') || []);
}

/** The names of the `<slot>` elements in a part. The slot without a name has the empty one. */
export function slotNames(part: BlueprintPart): string[] {
  const element = elementOf(part);
  // The slots of a declarative shadow root are the browser's.
  if (!element || element.localName === 'template') return [];
  const inner = (isNode(part) ? childrenOf(part) : part.parts).flatMap(slotNames);
  return element.localName === 'slot' ? [element.getAttribute('name') ?? '', ...inner] : inner;
}

function elementOf(part: BlueprintPart): Element | undefined {
  if (!isNode(part)) return part.element;
  return isElement(part) ? part : undefined;
}
