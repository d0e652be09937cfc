// Makes linkedom's nodes behave as the standard's do, through its public members. Nodes of any other DOM take the
// standard's own way.
import { loadLinkedom } from '#linkedom';
import { qualifiedName, type PrefixedTag } from './html-syntax.ts';
import { mendDoctype, STANDARD_TEMPLATE } from './shadowing.server.ts';
import { childrenOf, contentOf, HTML_NS, INSTRUCTION, SVG_NS, type Attribute, type Tag } from './tree.ts';

let DocumentClass: (new () => Document) | undefined;

export function createDocument(): Document {
  return new (DocumentClass ??= createDocumentClass())();
}

/** Gives a node members that it does not list, like those of its class. */
function mend<T extends object>(node: T, members: object): T {
  for (const key of Reflect.ownKeys(members))
    Object.defineProperty(node, key, { value: members[key as never], writable: true, configurable: true });
  return node;
}

/** A document whose nodes can be cloned whole. */
function createDocumentClass(): new () => Document {
  const { DOMParser } = loadLinkedom();
  // linkedom does not export this class.
  const HTMLDocument = new DOMParser().parseFromString('', 'text/html').constructor as new () => Document;
  const inherited: Document = HTMLDocument.prototype;
  class MendedDocument extends HTMLDocument {}
  mend(MendedDocument.prototype, {
    createElement(this: Document, name: string, options?: ElementCreationOptions): Element {
      const element = mend(inherited.createElement.call(this, name, options), { cloneNode: cloneElement });
      if (name === 'input') Object.defineProperty(element, 'checked', CHECKED);
      return name === 'template' ? mendTemplate(element as HTMLTemplateElement) : element;
    },
    createElementNS(
      this: Document,
      namespace: string,
      name: string,
      options?: ElementCreationOptions,
    ): Element {
      return mend(inherited.createElementNS.call(this, namespace, name, options), {
        cloneNode: cloneElement,
      });
    },
    cloneNode(this: Document, deep?: boolean): Document {
      const copy = inherited.cloneNode.call(this, false) as Document;
      for (const child of deep ? childrenOf(this) : []) copy.appendChild(copy.importNode(child, true));
      return copy;
    },
  });
  return MendedDocument;
}

/** linkedom takes a template's children for its content. Here it has none, as in the standard. */
function mendTemplate(template: HTMLTemplateElement): Element {
  return mend(template, { [STANDARD_TEMPLATE]: true, toString: writeTemplate });
}

function writeTemplate(this: HTMLTemplateElement): string {
  const empty: string = Object.getPrototypeOf(this).toString.call(this);
  return empty.replace(/<\/template>$/, (end) => childrenOf(this).join('') + end);
}

/** linkedom's own leaves out the content of templates, instructions, prefixes, and each namespace but SVG's. */
export function cloneElement(this: Element, deep?: boolean): Element {
  const document = this.ownerDocument;
  const isHTML = this.namespaceURI === HTML_NS && !this.prefix;
  const element = isHTML ? document.createElement(this.localName) : createXMLElement(document, this);
  addAttributes(
    element,
    Array.from(this.attributes, ({ name, value }) => [name, value]),
  );
  for (const child of deep ? childrenOf(this) : []) contentOf(element).appendChild(child.cloneNode(true));
  return element;
}

/** Gives attributes to an element that has none. linkedom puts each new one first, and rewrites `class` as it does. */
export function addAttributes(element: Element, attributes: readonly Attribute[]): void {
  for (const [name, value] of attributes.toReversed()) {
    const attribute = Object.assign(element.ownerDocument.createAttribute(name), { value });
    element.setAttributeNode(attribute);
    if (name === 'class') attribute.value = value;
  }
}

/** Creates an element. linkedom knows only the HTML and SVG namespaces. */
export function createElement(document: Document, { localName, namespaceURI }: Tag): Element {
  if (namespaceURI === HTML_NS) return document.createElement(localName);
  const element = document.createElementNS(namespaceURI, localName);
  const name = { value: localName };
  if (element.namespaceURI !== namespaceURI) {
    Object.defineProperty(element, 'namespaceURI', { value: namespaceURI });
  }
  // linkedom puts every name in upper case.
  return Object.defineProperties(element, { nodeName: name, tagName: name });
}

/** Creates an element that may have a prefix, and that behaves as none of HTML's, whatever its name. */
export function createXMLElement(document: Document, tag: PrefixedTag): Element {
  const name = { value: qualifiedName(tag) };
  if (document.implementation) return document.createElementNS(tag.namespaceURI, name.value);
  return Object.defineProperties(document.createElementNS(SVG_NS, tag.localName), {
    namespaceURI: { value: tag.namespaceURI },
    prefix: { value: tag.prefix || null },
    nodeName: name,
    tagName: name,
  });
}

/** Creates a CDATA section, which the standard lets only an XML document do. */
export function createCDATA(document: Document, data: string): Node {
  const maker = document.implementation?.createDocument(null, '') ?? document;
  // happy-dom has no such sections.
  return Object.assign(maker.createCDATASection?.('') ?? document.createTextNode(''), { data });
}

/** Creates a processing instruction. linkedom has none, so a comment stands in. */
export function createInstruction(document: Document, target: string, data: string): Node {
  if (document.implementation)
    return Object.assign(document.createProcessingInstruction(target, ''), { data });
  return Object.defineProperties(document.createComment(data), {
    nodeType: { value: INSTRUCTION },
    nodeName: { value: target },
    target: { value: target },
    cloneNode: {
      value(this: Comment) {
        return createInstruction(this.ownerDocument, target, this.data);
      },
    },
  });
}

/** Creates a doctype, which stands among its siblings as in the standard. */
export function createDoctype(
  document: Document,
  { name, publicId, systemId }: Pick<DocumentType, 'name' | 'publicId' | 'systemId'>,
): DocumentType {
  if (document.implementation) return document.implementation.createDocumentType(name, publicId, systemId);
  const doctype = (document as unknown as DOMImplementation).createDocumentType(name, publicId, systemId);
  return Object.defineProperties(mendDoctype(doctype), {
    nodeName: { value: name },
    cloneNode: { value: () => createDoctype(document, doctype) },
  });
}

/** linkedom's inputs lack `checked`. Like its `value`, this one reads and writes the attribute. */
export const CHECKED: PropertyDescriptor & ThisType<Element> = {
  configurable: true,
  get() {
    return this.hasAttribute('checked');
  },
  set(isOn: unknown) {
    if (isOn) for (const other of radioGroup(this)) other.removeAttribute('checked');
    this.toggleAttribute('checked', Boolean(isOn));
  },
};

/** The other radio buttons with the name and the form of this one. */
function radioGroup(input: Element): Element[] {
  const name = input.getAttribute('name');
  if (!name || !/^radio$/i.test(input.getAttribute('type')!)) return [];
  const form = input.closest('form');
  const all = (form ?? (input.getRootNode() as ParentNode)).querySelectorAll('input[type=radio i][checked]');
  return [...all].filter(
    (other) => other !== input && other.getAttribute('name') === name && other.closest('form') === form,
  );
}

/** Reads an attribute. linkedom's `getAttribute` rewrites `class`, and gives `''` where there is none. */
export function getAttribute(element: Element, name: string): string | null {
  return element.getAttributeNode(name)?.value ?? null;
}
