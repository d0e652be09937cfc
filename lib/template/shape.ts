import { attributesOf, importNode, inertDocument } from '#platform';
import { holdsCode } from '../dom/guards.ts';
import { GUARDED_CONTENT, htmlSyntax, isVoid } from '../dom/html-syntax.ts';
import {
  contentOf,
  DOCTYPE,
  isElement,
  isNativeForm,
  isNode,
  TEXT,
  unshadowed,
  valueIn,
  type Attribute,
  type Tag,
} from '../dom/tree.ts';
import { writeNode } from '../dom/write.ts';
import type { Blueprint } from './blueprint.ts';

/** The key under which a template gives its root shape. */
export const ROOT: unique symbol = Symbol.for('treeloom.root');

const LIVELY = /<(image|[^\s<>-]+-)|\s(is|src|srcset|poster)=/;

/** One child node in a skeleton. Without a shape, it is fixed markup. */
export interface Bone {
  readonly node: Node;
  readonly shape: Shape | undefined;
}

/**
 * A blueprint in its place in a template, with all that can be worked out before a render.
 *
 * A shape with a name is a node that a model can reach. One without is the root, or a *wrapper*: a fixed element
 * that has nodes inside.
 */
export class Shape {
  readonly blueprint: Blueprint;
  readonly root: Shape;
  readonly name: string | undefined;
  readonly hidden: boolean;
  /** A plain copy, since reading from an element is slow. */
  readonly tag: Tag;
  readonly isCustom: boolean;
  /** Whether it needs care: custom elements add children, `<template>` hides them, controls shadow a form's members. */
  readonly isSpecial: boolean;
  readonly attributes: readonly Attribute[];
  readonly classes: string;
  readonly start: string;
  readonly end: string;
  /** The tags between two rows. */
  readonly seam: string;
  /** Whether the content must be written in one piece, to pass through `htmlSyntax.content`. */
  readonly guarded: boolean;
  /** The `<script>` or its like that this is, or is inside. */
  readonly code: Tag | undefined;
  /** Whether it is neither void nor code. */
  readonly takesText: boolean;
  /** A plain node's content in the template, if that is one text. Models mostly replace it, so the skeleton lacks it. */
  readonly sample: string | undefined;
  /** Whether a copy of its skeleton in a page's document could load something, or wake a custom element. */
  readonly isLively: boolean;
  /** Dotted, from the root model. */
  readonly scope: string;
  readonly method: string | undefined;
  readonly separator: Shape | undefined;
  /** The nearest wrapper that shows its tags, between this and the named shape around it. */
  readonly wrapper: Shape | undefined;
  /** The content, node for node. */
  readonly body: (Node | Shape)[] = [];
  /** The same as the page has it, where a wrapper with hidden tags gives way to its content. */
  readonly bones: Bone[] = [];
  /** The indexes of those bones that are elements, unless going from one to the next needs care. */
  elementBones: number[] | undefined = [];
  /** The nearest named shapes inside, and the fixed markup before, between and after them. */
  readonly children: Shape[] = [];
  readonly strings: string[] = [''];
  /** The children that a model may ask for by name. */
  readonly named = new Map<string, Shape>();
  /** For a named shape, its index in `children` of the named shape around it. */
  index = -1;
  /** The number of its own bone there. */
  slot = -1;
  /** The number of its first bone. A named shape numbers its own bones and those of its wrappers. */
  offset = 0;
  boneCount = 0;
  /** The run whose model last turned out to have no method for it. Looking for what is not there is slow. */
  unservedIn = 0;
  /** In a component: whether code above has written to it. It then runs with its parent, to undo that if need be. */
  wasReached = false;
  #skeleton: Element | undefined;

  constructor(blueprint: Blueprint, parent?: Shape) {
    const { element, name, flags, scope = '' } = blueprint;
    const { localName, namespaceURI } = unshadowed(element);
    const tag = { localName, namespaceURI };
    this.blueprint = blueprint;
    this.root = parent?.root ?? this;
    this.name = name;
    this.hidden = blueprint.hidden;
    this.tag = tag;
    this.attributes = attributesOf(element);
    this.isCustom = tag.localName.includes('-');
    this.isSpecial = this.isCustom || localName === 'template' || localName === 'form';
    this.classes = valueIn(this.attributes, 'class') ?? '';
    this.start = htmlSyntax.start(tag, this.attributes);
    this.end = htmlSyntax.end(tag);
    // `join` makes one piece, where `+` would keep two.
    this.seam = [this.end, this.start].join('');
    this.guarded = GUARDED_CONTENT.has(tag.localName) || isVoid(tag);
    this.code = holdsCode(tag) ? tag : parent?.code;
    this.takesText = !this.code && !isVoid(tag);
    this.scope = scope[0] === '=' ? scope.slice(1) : [parent?.scope, scope].filter(Boolean).join('.');
    this.method = name && !flags?.includes('*') ? `render_${name}` : undefined;
    this.wrapper = parent?.name ? undefined : parent?.hidden ? parent.wrapper : parent;
    this.separator = blueprint.separator && new Shape(blueprint.separator, this);

    for (const part of blueprint.parts) {
      if (isNode(part)) this.#addFixed(part);
      else this.#addShape(new Shape(part, this));
    }
    const isPlainLeaf = name && this.bones.length === 1 && !this.isSpecial && !this.guarded && !this.code;
    const sole = isPlainLeaf ? this.bones[0].node : undefined;
    this.sample = sole?.nodeType === TEXT ? sole.nodeValue! : undefined;
    this.isLively =
      LIVELY.test(this.start + this.strings.join('')) || this.children.some((each) => each.isLively);
    if (name || !parent) this.#numberBones(this);
  }

  /** The DOM of this shape as the template has it, for live DOM to clone. */
  get skeleton(): Element {
    return (this.#skeleton ??= this.#makeSkeleton());
  }

  #makeSkeleton(): Element {
    const document = inertDocument();
    const skeleton = importNode(document, this.blueprint.element, false);
    for (const { node, shape } of this.sample ? [] : this.bones) {
      contentOf(skeleton).appendChild(importNode(document, shape?.skeleton ?? node, true));
    }
    return skeleton;
  }

  #addFixed(node: Node): void {
    this.#write(writeNode(node, htmlSyntax, this.tag));
    // A page keeps the doctype that it has.
    if (node.nodeType === DOCTYPE) return;
    this.body.push(node);
    this.bones.push({ node, shape: undefined });
  }

  #addShape(shape: Shape): void {
    this.body.push(shape);
    if (shape.name || !shape.hidden) this.bones.push({ node: shape.blueprint.element, shape });
    else for (const bone of shape.bones) this.bones.push(bone);
    if (shape.name) this.#addChild(shape, '');
    else this.#flatten(shape);
  }

  #write(html: string): void {
    this.strings.push(this.strings.pop() + html);
  }

  #addChild(child: Shape, htmlAfter: string): void {
    child.index = this.children.push(child) - 1;
    this.strings.push(htmlAfter);
    const isReachable = child.scope === this.scope && !child.blueprint.fill;
    if (isReachable && !this.named.has(child.name!)) this.named.set(child.name!, child);
  }

  /** No model can change a shape without a name, so its tags become fixed markup. */
  #flatten({ hidden, tag, start, end, strings, children }: Shape): void {
    this.#write(hidden ? strings[0] : start + htmlSyntax.content(tag, strings[0]));
    children.forEach((child, index) => this.#addChild(child, strings[index + 1]));
    if (!hidden) this.#write(end);
  }

  #numberBones(holder: Shape): void {
    holder.offset = this.boneCount;
    this.boneCount += holder.bones.length;
    holder.bones.forEach(({ node, shape }, index) => {
      if (holder.isSpecial || isNativeForm(node)) holder.elementBones = undefined;
      else if (isElement(node)) holder.elementBones?.push(index);
      if (shape) shape.slot = holder.offset + index;
      if (shape && !shape.name) this.#numberBones(shape);
    });
  }
}
