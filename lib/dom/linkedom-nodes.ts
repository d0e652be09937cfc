// All that uses linkedom's private parts. Its constructors give every node, attributes included, a map of listeners in
// a WeakMap, which costs more than all of parsing. The nodes that are built here are light: they skip the constructors.
import { loadLinkedom } from '#linkedom';
import { qualifiedName, type PrefixedTag } from './html-syntax.ts';
import { CHECKED, cloneElement, createDocument, createElement } from './linkedom.ts';
import { ATTRIBUTE, ELEMENT, HTML_NS, SVG_NS, TEXT, type Attribute } from './tree.ts';

/** A node as linkedom stores it: in one linked list, where each element has a second entry for its end. */
type Stored = Record<string | symbol, unknown> & { [link: symbol]: Stored };

export interface NodeBuilder {
  element(document: Document, localName: string, namespaceURI: string): Element;
  /** What `createXMLElement` gives. */
  xmlElement(document: Document, tag: PrefixedTag): Element;
  /** In order. linkedom's `attributes` builds a proxy on each read. */
  attributesOf(element: Element): Attribute[];
  /** linkedom's own rewrites `class`, and puts a new attribute first. */
  setAttribute(element: Element, name: string, value: string): void;
  /** For an element that has no children yet, and no attribute of this name. */
  addAttribute(element: Element, name: string, value: string): void;
  /** For a child that has no parent. */
  append(parent: Node, child: Node): void;
  appendText(parent: Node, text: string): void;
}

const END_OF_ELEMENT = -1;
/** Elements whose classes have fields of their own, or that an app may define. */
const SPECIAL = /^(template|style)$|-/;
const MAX_KNOWN_NAMES = 500;

/** Throws where linkedom lacks one of its private fields. `slow` serves the nodes of other DOMs. */
export function createLightBuilder(slow: NodeBuilder): NodeBuilder {
  const sample = createDocument();
  const paragraph = sample.createElement('p');
  const attribute = sample.createAttribute('a');
  const [NEXT, PREVIOUS, END, PRIVATE, CLASS_LIST, DATASET, STYLE] =
    'next prev end private classList dataset style'.split(' ').map((name) => symbolOf(paragraph, name));
  const START = symbolOf(stored(paragraph)[END], 'start');
  const VALUE = symbolOf(attribute, 'value');
  const CHANGED = symbolOf(attribute, 'changed');

  const LightText = lightClass(sample.createTextNode(''), function (document: unknown, data: string) {
    this.ownerDocument = document;
    this.localName = '#text';
    this.nodeType = TEXT;
    this.parentNode = this[NEXT] = this[PREVIOUS] = null!;
    this[VALUE] = data as never;
  });

  const LightAttribute = lightClass(attribute, function (owner: Stored, name: string, value: string) {
    this.ownerDocument = owner.ownerDocument;
    this.localName = this.name = name;
    this.nodeType = ATTRIBUTE;
    this.parentNode = this[NEXT] = this[PREVIOUS] = null!;
    this.ownerElement = owner;
    this[VALUE] = value as never;
    this[CHANGED] = true as never;
  });

  // linkedom gives `null` for these.
  const valueAlias = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(attribute), 'value')!;
  Object.defineProperties(LightAttribute.prototype, { textContent: valueAlias, nodeValue: valueAlias });

  // Not an object literal: V8 learns to put those straight into its old space, where they keep dead trees alive.
  class End {
    constructor(element: Stored) {
      const end = this as unknown as Stored;
      end.nodeType = END_OF_ELEMENT;
      end.ownerDocument = element.ownerDocument;
      end.parentNode = end[NEXT] = null!;
      end[PREVIOUS] = end[START] = element;
    }
  }

  const lightElement = (like: Element): new (document: Document, name: string) => Stored =>
    lightClass(like, function (document: Document, name: string) {
      this.ownerDocument = document;
      this.localName = name;
      this.nodeType = ELEMENT;
      this.parentNode =
        this[PREVIOUS] =
        this[PRIVATE] =
        this[CLASS_LIST] =
        this[DATASET] =
        this[STYLE] =
          null!;
      this[NEXT] = this[END] = new End(this) as Stored;
    });

  // linkedom has only getters for these. Redefining them on each element takes longer than reading the XML.
  const LightXMLElement = lightElement(sample.createElementNS(SVG_NS, 'g'));
  for (const field of ['namespaceURI', 'prefix', 'nodeName', 'tagName'])
    Object.defineProperty(LightXMLElement.prototype, field, { writable: true });

  type ElementClass = ReturnType<typeof lightElement>;
  const byName = new Map<string, ElementClass>();
  const byClass = new Map<unknown, ElementClass>();
  let canvas: Element | undefined;

  function classFor(name: string): ElementClass | undefined {
    if (SPECIAL.test(name)) return undefined;
    const like = name === 'canvas' ? (canvas ??= sample.createElement(name)) : sample.createElement(name);
    if (!byClass.has(like.constructor)) {
      const Light = lightElement(like);
      if (like === canvas) deferBitmap(Light.prototype, like);
      if (name === 'input') Object.defineProperty(Light.prototype, 'checked', CHECKED);
      byClass.set(like.constructor, Light);
    }
    if (byName.size === MAX_KNOWN_NAMES) byName.clear();
    if (name.length < 20) byName.set(name, byClass.get(like.constructor)!);
    return byClass.get(like.constructor);
  }

  /** Puts the entries from `first` to `last` at the end of a parent's part of the list. */
  function link(parent: Stored, first: Stored, last: Stored): void {
    const end = parent[END];
    const previous = end[PREVIOUS];
    previous[NEXT] = first;
    first[PREVIOUS] = previous;
    last[NEXT] = end;
    end[PREVIOUS] = last;
  }

  return {
    element(document, localName, namespaceURI) {
      const Light = namespaceURI === HTML_NS && (byName.get(localName) ?? classFor(localName));
      return Light
        ? (new Light(document, localName) as never)
        : createElement(document, { localName, namespaceURI });
    },
    xmlElement(document, tag) {
      const element = new LightXMLElement(document, tag.localName);
      element.ownerSVGElement = null;
      element.namespaceURI = tag.namespaceURI;
      element.prefix = tag.prefix || null;
      element.nodeName = element.tagName = qualifiedName(tag);
      return element as never;
    },
    attributesOf(element) {
      if (!(NEXT in element)) return slow.attributesOf(element);
      const attributes: Attribute[] = [];
      for (let node = stored(element)[NEXT]; node.nodeType === ATTRIBUTE; node = node[NEXT])
        attributes.push([node.name as string, node.value as string]);
      return attributes;
    },
    setAttribute(element, name, value) {
      if (!(NEXT in element)) return slow.setAttribute(element, name, value);
      let last = stored(element);
      if (name === 'class') last[CLASS_LIST] = null!;
      while (last[NEXT].nodeType === ATTRIBUTE) {
        last = last[NEXT];
        if (last.name === name) return void (last.value = value);
      }
      const node = new LightAttribute(stored(element), name, '');
      node[PREVIOUS] = last;
      node[NEXT] = last[NEXT];
      last[NEXT] = last[NEXT][PREVIOUS] = node;
      // Set last, so that mutation observers and custom elements hear of it.
      node.value = value;
    },
    addAttribute(element, name, value) {
      const node = new LightAttribute(stored(element), name, value);
      link(stored(element), node, node);
    },
    append(parent, child) {
      const node = stored(child);
      node.parentNode = parent;
      link(stored(parent), node, node.nodeType === ELEMENT ? node[END] : node);
    },
    appendText(parent, text) {
      const last = stored(parent)[END][PREVIOUS];
      if (last.nodeType === TEXT) return void ((last[VALUE] as unknown as string) += text);
      const node = new LightText(parent.ownerDocument, text);
      node.parentNode = parent;
      link(stored(parent), node, node);
    },
  };
}

/** Where the package `canvas` is installed, linkedom gives each `<canvas>` 180 KB. These get theirs on first use. */
function deferBitmap(prototype: object, like: Element): void {
  const IMAGE = symbolOf(like, 'image');
  Object.defineProperty(prototype, IMAGE, {
    get(this: Element) {
      const value = stored(like.ownerDocument.createElement('canvas'))[IMAGE];
      Object.defineProperty(this, IMAGE, { value });
      return value;
    },
  });
}

const stored = (node: Node): Stored => node as unknown as Stored;

function symbolOf(owner: object, name: string): symbol {
  const found = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === name);
  if (!found) throw new TypeError(`linkedom has no field "${name}".`);
  return found;
}

/** A class with the members of `like` and the fields that `fill` sets. */
function lightClass<A extends unknown[]>(
  like: Node,
  fill: (this: Stored, ...values: A) => void,
): new (...values: A) => Stored {
  const method = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
  fill.prototype = Object.create(Object.getPrototypeOf(like), {
    addEventListener: method(function (this: Node, type: string, listener: EventListener, options?: object) {
      listenersOf(this).addEventListener(type, listener, options);
    }),
    removeEventListener: method(function (this: Node, type: string, listener: EventListener) {
      standIns.get(this)?.removeEventListener(type, listener);
    }),
    ...(like.nodeType === ELEMENT && { cloneNode: method(cloneElement) }),
  });
  return fill as never;
}

const standIns = /* @__PURE__ */ new WeakMap<Node, EventTarget>();

/** An event's way, without the stand-ins. */
function composedPath(this: Event): unknown[] {
  const path: { node?: Node }[] = Object.getPrototypeOf(this).composedPath.call(this);
  return [...new Set(path.map((each) => (each.node && standIns.get(each.node) === each ? each.node : each)))];
}

/** Only linkedom's constructor can give a node listeners. A stand-in holds them, next after the node on an event's way. */
function listenersOf(node: Node): EventTarget {
  if (standIns.has(node)) return standIns.get(node)!;
  const standIn = new (loadLinkedom().EventTarget)() as unknown as EventTarget;
  const { addEventListener, dispatchEvent } = standIn;
  standIns.set(node, standIn);

  /** The first listener of each type, so that the others see the node. */
  function showNode(event: Event): void {
    const target = event.target === standIn ? node : event.target;
    const eventPhase = target === node ? event.AT_TARGET : event.BUBBLING_PHASE;
    Object.assign(event, { target, currentTarget: node, eventPhase, composedPath });
  }

  Object.defineProperties(node, {
    _getParent: { value: () => standIn },
    dispatchEvent: {
      value: (event: Event) => dispatchEvent.call(event.bubbles ? node : standIn, event),
      writable: true,
      configurable: true,
    },
  });
  return Object.assign(standIn, {
    node,
    _getParent: () => node.parentNode,
    addEventListener(type: string, listener: EventListener, options?: object) {
      addEventListener.call(standIn, type, showNode);
      addEventListener.call(standIn, type, listener, options);
    },
  });
}
