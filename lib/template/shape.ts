import { attributesOf, importNode, inertDocument } from '#platform';
import { holdsCode } from '../dom/guards.ts';
import { GUARDED_CONTENT, htmlSyntax, isVoid } from '../dom/html-syntax.ts';
import { contentOf, DOCTYPE, isNode, type Attribute, type Tag } from '../dom/tree.ts';
import { writeNode } from '../dom/write.ts';
import type { Blueprint } from './blueprint.ts';
import type { Live } from './live/live.ts';

/** The key under which a template holds its root shape. */
export const ROOT: unique symbol = Symbol.for('treeloom.root');

/** A blueprint in its place in a template, with all that can be worked out before a render. */
export class Shape {
  readonly blueprint: Blueprint;
  readonly name: string | undefined;
  readonly hidden: boolean;
  /** A plain copy, since reading from an element is slow. */
  readonly tag: Tag;
  readonly attributes: readonly Attribute[];
  readonly start: string;
  readonly end: string;
  /** The tags between two rows. */
  readonly seam: string;
  /** Whether the content must be written in one piece, to pass through `htmlSyntax.content`. */
  readonly guarded: boolean;
  /** The `<script>` or its like that this is, or is inside. */
  readonly code: Tag | undefined;
  /** Dotted, from the root model. */
  readonly scope: string;
  readonly method: string | undefined;
  readonly separator: Shape | undefined;
  /** The content, node for node. */
  readonly body: (Node | Shape)[] = [];
  /** The nearest named shapes inside, and the fixed markup before, between and after them. */
  readonly children: Shape[] = [];
  readonly strings: string[] = [''];
  /** The children that a model may ask for by name. */
  readonly named = new Map<string, Shape>();
  /** A named shape's index in the `children` of the named shape around it. */
  slot = -1;
  /** On the root of a translated template: adopts what that template has left in the page in another language. */
  takeOver: ((live: Live | undefined) => void) | undefined;
  #skeleton: Element | undefined;

  constructor(blueprint: Blueprint, parent?: Shape) {
    const { element, name, flags, scope = '' } = blueprint;
    const tag = { localName: element.localName, namespaceURI: element.namespaceURI };
    this.blueprint = blueprint;
    this.name = name;
    this.hidden = blueprint.hidden;
    this.tag = tag;
    this.attributes = attributesOf(element);
    this.start = htmlSyntax.start(tag, this.attributes);
    this.end = htmlSyntax.end(tag);
    // `join` makes one piece, where `+` would keep two.
    this.seam = [this.end, this.start].join('');
    this.guarded = GUARDED_CONTENT.has(tag.localName) || isVoid(tag);
    this.code = holdsCode(tag) ? tag : parent?.code;
    this.scope = scope[0] === '=' ? scope.slice(1) : [parent?.scope, scope].filter(Boolean).join('.');
    this.method = name && !flags?.includes('*') ? `render_${name}` : undefined;
    this.separator = blueprint.separator && new Shape(blueprint.separator, this);

    for (const part of blueprint.parts) {
      if (isNode(part)) {
        this.#write(writeNode(part, htmlSyntax, tag));
        // A page keeps the doctype that it has.
        if (part.nodeType !== DOCTYPE) this.body.push(part);
        continue;
      }
      const shape = new Shape(part, this);
      this.body.push(shape);
      if (shape.name) this.#add(shape, '');
      else this.#flatten(shape);
    }
  }

  /** The DOM of this shape as the template has it, for live DOM to clone. */
  get skeleton(): Element {
    if (!this.#skeleton) {
      const document = inertDocument();
      this.#skeleton = importNode(document, this.blueprint.element, false);
      for (const part of this.body) {
        contentOf(this.#skeleton).appendChild(
          importNode(document, part instanceof Shape ? part.skeleton : part, true),
        );
      }
    }
    return this.#skeleton;
  }

  #write(html: string): void {
    this.strings.push(this.strings.pop() + html);
  }

  #add(child: Shape, htmlAfter: string): void {
    child.slot = this.children.push(child) - 1;
    this.strings.push(htmlAfter);
    if (child.scope === this.scope && !this.named.has(child.name!)) this.named.set(child.name!, child);
  }

  /** No model can change a shape without a name, so its tags become fixed markup. */
  #flatten({ hidden, tag, start, end, strings, children }: Shape): void {
    this.#write(hidden ? strings[0] : start + htmlSyntax.content(tag, strings[0]));
    children.forEach((child, index) => this.#add(child, strings[index + 1]));
    if (!hidden) this.#write(end);
  }
}
