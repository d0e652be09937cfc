// The members that do not mean the same in every DOM. `shadowing.browser.ts` has the same exports, for a page.

// Only in a browser can a form's controls hide its members, and looking for that slows every walk.

export const isNativeForm: (node: Node) => boolean = () => false;

export const unshadowed = <T extends Node>(node: T): T => node;

/** Marks the templates of linkedom that have been mended to keep their content where the standard does. */
export const STANDARD_TEMPLATE: unique symbol = /* @__PURE__ */ Symbol.for('treeloom.template');

const holdingChildren = /* @__PURE__ */ new WeakSet<Node>();

/** Plain linkedom parses into a template's children and writes those. Its `content` is a copy, made on the first read. */
export function templateContent(template: HTMLTemplateElement): (Node & ParentNode) | undefined {
  const document = template.ownerDocument;
  if (!document || document.implementation || STANDARD_TEMPLATE in template) return template.content;
  // Remembered, so that the copy does not come back when the last child is removed.
  if (template.firstChild || !template.content?.firstChild) holdingChildren.add(template);
  return holdingChildren.has(template) ? template : template.content;
}

/** linkedom's doctype has no siblings and cannot be removed. This gives it those members of a comment. */
export function mendDoctype(doctype: DocumentType): DocumentType {
  const characterData = Object.getPrototypeOf(Object.getPrototypeOf(doctype.ownerDocument.createComment('')));
  const { nextSibling, previousSibling, remove } = Object.getOwnPropertyDescriptors(characterData);
  return Object.defineProperties(doctype, { nextSibling, previousSibling, remove });
}

/** A document's children. The doctype of plain linkedom is mended here, or a walk by siblings would end at it. */
export function documentChildren(document: Document): ChildNode[] {
  const children = [...document.childNodes];
  const { doctype } = document;
  if (doctype && !doctype.parentNode && children.includes(doctype))
    Object.assign(mendDoctype(doctype), { parentNode: document });
  return children;
}
