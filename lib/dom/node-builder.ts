// Chooses how nodes are built on a server: the fast way where it proves to work, and else through public members.
import { createLightBuilder, type NodeBuilder } from './linkedom-nodes.ts';
import { addAttributes, createDocument, createElement, createXMLElement } from './linkedom.ts';
import { HTML_NS, TEXT, XLINK_NS, type Attribute } from './tree.ts';

let builder: NodeBuilder | undefined;

export function nodeBuilder(): NodeBuilder {
  return (builder ??= checkedLightBuilder() ?? PUBLIC_BUILDER);
}

const attributesOf = (element: Element): Attribute[] =>
  Array.from(element.attributes, ({ name, value }) => [name, value]);

function setAttribute(element: Element, name: string, value: string): void {
  if (element.ownerDocument.implementation) return setStandardAttribute(element, name, value);
  const old = element.getAttributeNode(name);
  if (old && name !== 'class') return void (old.value = value);
  // linkedom puts each new attribute first, and keeps a list of classes that only a removal resets.
  const all = new Map(attributesOf(element)).set(name, value);
  for (const key of all.keys()) element.removeAttribute(key);
  addAttributes(element, [...all]);
}

/** For jsdom and happy-dom. */
function setStandardAttribute(element: Element, name: string, value: string): void {
  try {
    if (name.startsWith('xlink:') && element.namespaceURI !== HTML_NS)
      element.setAttributeNS(XLINK_NS, name, value);
    else element.setAttribute(name, value);
  } catch (error) {
    // The method refuses names like `@click`, which the parser accepts.
    const template = element.ownerDocument.createElement('template');
    if (/^[^\s/>=]+$/.test(name)) template.innerHTML = `<p ${name}>`;
    const holder = template.content.firstElementChild;
    if (!holder?.attributes[0]) throw error;
    element.setAttributeNode(Object.assign(holder.removeAttributeNode(holder.attributes[0]), { value }));
  }
}

const PUBLIC_BUILDER: NodeBuilder = {
  element: (document, localName, namespaceURI) => createElement(document, { localName, namespaceURI }),
  xmlElement: createXMLElement,
  attributesOf,
  setAttribute,
  addAttribute: setAttribute,
  append: (parent, child) => void parent.appendChild(child),
  appendText(parent, text) {
    const last = parent.lastChild;
    if (last?.nodeType === TEXT) (last as Text).data += text;
    else parent.appendChild(parent.ownerDocument!.createTextNode(text));
  },
};

function checkedLightBuilder(): NodeBuilder | undefined {
  try {
    const light = createLightBuilder(PUBLIC_BUILDER);
    return isUnderstood(light) ? light : undefined;
  } catch {
    return undefined;
  }
}

/** Builds a sample, and sees whether linkedom's own members read it, change it and send events through it. */
function isUnderstood(build: NodeBuilder): boolean {
  const document = createDocument();
  const paragraph = build.element(document, 'p', HTML_NS);
  const link = build.element(document, 'a', HTML_NS);
  build.addAttribute(link, 'class', 'b');
  build.appendText(link, 'c');
  build.appendText(link, 'd');
  build.append(paragraph, link);
  build.setAttribute(link, 'title', 'e');
  const button = link.appendChild(document.createElement('button'));
  let heardBy: unknown;
  paragraph.addEventListener('click', (event) => (heardBy = event.currentTarget));
  button.click();
  button.remove();
  return (
    heardBy === paragraph &&
    link.parentNode === paragraph &&
    link.classList.contains('b') &&
    String(build.attributesOf(link)) === 'class,b,title,e' &&
    paragraph.outerHTML === '<p><a class="b" title="e">cd</a></p>'
  );
}
