// A parsed template as a DOM tree, for a `Translator`, and the way back. Expressions and directives are only
// stand-ins there, so no translation can change them or add one.
import { createElement, getAttribute, inertDocument, setAttribute } from '#platform';
import type { Position } from '../../dom/errors.ts';
import { tagNamed } from '../../dom/parse.ts';
import { childrenOf, contentOf, TEXT } from '../../dom/tree.ts';
import { places } from '../../stream/walk.ts';
import type { AttributeNode, TemplateNode } from '../tree.ts';
import { annotationName, isAnnotation, NEUTRAL_TAG } from '../../template/annotations.ts';
import {
  markedAttributes,
  markerName,
  nameValue,
  placeIn,
  textOf,
  withValues,
  type ElementNode,
  type MessagePlace,
  type Sentence,
} from './markers.ts';

type Rebuild = (children: TemplateNode[]) => TemplateNode[];

export interface MirrorOptions {
  /** The place of the nodes. */
  place?: MessagePlace;
  /** Gives the node that stands for an element, if that is not to be mirrored. */
  replace?(node: ElementNode, place: MessagePlace): TemplateNode | undefined;
  /** The number for each `i18n:choose`. */
  n?: number;
}

const PLAIN_NAME = /^[a-z][\w:-]*$/i;

export class Mirror {
  readonly root: Element;
  readonly #options: MirrorOptions;
  readonly #origins = new Map<Node, { rebuild: Rebuild; sentence: Sentence | undefined }>();

  constructor(nodes: TemplateNode[], options: MirrorOptions = {}) {
    const inherited = options.place?.inherited ?? new Map();
    this.#options = options;
    this.root = create('div', inherited);
    for (const node of nodes) this.root.append(this.#mirror(node, { inherited }));
  }

  /** The nodes for what the tree holds now. New texts get the position of their parent. */
  read(pos: Position, parent: Node = this.root, outer?: Sentence): TemplateNode[] {
    return childrenOf(parent).flatMap((child) => {
      const own = places.get(child)?.[0] ?? pos;
      if (child.nodeType === TEXT) return withValues(child.nodeValue!, own, outer);
      const { rebuild, sentence } = this.#origins.get(child)!;
      return rebuild(this.read(own, child, sentence));
    });
  }

  /** `wrap` puts the directives around the node again. */
  #mirror(node: TemplateNode, place: MessagePlace, wrap: Rebuild = (nodes) => nodes): Node {
    const document = inertDocument();
    const standIn = (made: Node, rebuild: Rebuild, inner = place, children: TemplateNode[] = []): Node => {
      places.set(made, [node.pos]);
      this.#origins.set(made, { rebuild: (nodes) => wrap(rebuild(nodes)), sentence: inner.sentence });
      for (const child of children) contentOf(made).append(this.#mirror(child, inner));
      return made;
    };
    const same = (): TemplateNode[] => [node];

    if (node.kind === 'text') return standIn(document.createTextNode(node.text), same);
    if (node.kind === 'event' && node.event.kind === 'comment')
      return standIn(document.createComment(''), same);
    if (node.kind === 'value' && place.sentence) {
      const name = nameValue(node, place.sentence, !place.bound);
      return standIn(
        place.bound
          ? create(NEUTRAL_TAG, [[annotationName(), name]])
          : document.createTextNode(`%(${name})s`),
        same,
      );
    }
    if (node.kind === 'element') {
      const replaced = this.#options.replace?.(node, place);
      if (replaced) return standIn(fixedPart('wbr'), () => [replaced]);
      const isMarker = node.name.startsWith('i18n:');
      const element = create(isMarker ? 'span' : node.name, this.#attributesOf(node));
      if (place.bound) setAttribute(element, annotationName('scope'), '');
      const rebuild: Rebuild = (children) =>
        isMarker
          ? children
          : [{ ...node, attributes: node.attributes.flatMap((each) => translated(each, element)), children }];
      return standIn(element, rebuild, placeIn(node, place), node.children);
    }
    if (!('children' in node) || node.kind === 'cdata' || node.kind === 'prolog')
      return standIn(fixedPart('wbr'), same);

    const inner = { ...place, bound: true };
    const around: Rebuild = (children) => [{ ...node, children }];
    // An element and the directives on it are one part of a sentence.
    return isOneElement(node.children)
      ? this.#mirror(node.children[0], inner, (nodes) => wrap(around(nodes)))
      : standIn(fixedPart('span'), around, inner, node.children);
  }

  #attributesOf(node: ElementNode): [string, string][] {
    // The `;` keeps the translator from filling the number in, and text without letters is no message.
    const valueOf = (attribute: AttributeNode): string =>
      markerName(attribute.name) === 'i18n:choose' ? `${this.#options.n ?? 2};` : (textOf(attribute) ?? '0');
    return markedAttributes(node)
      .filter(({ name }) => isMirrored(name))
      .map((each) => [each.name, valueOf(each)]);
  }
}

const isMirrored = (name: string): boolean => PLAIN_NAME.test(name) && !isAnnotation(name);

function create(name: string, attributes: Iterable<readonly [string, string]>): Element {
  const element = createElement(inertDocument(), tagNamed(PLAIN_NAME.test(name) ? name : 'span'));
  for (const [attribute, value] of attributes) setAttribute(element, attribute.toLowerCase(), value);
  return element;
}

/** An annotated element, which a translation must keep, and keep in its parent. */
const fixedPart = (name: string): Element => create(name, [[annotationName('scope'), '']]);

function isOneElement([node, ...rest]: TemplateNode[]): boolean {
  if (!node || rest.length || !('children' in node) || node.kind === 'cdata') return false;
  return node.kind === 'element' || isOneElement(node.children);
}

function translated(attribute: AttributeNode, element: Element): AttributeNode[] {
  if (!isMirrored(attribute.name)) return [attribute];
  const text = getAttribute(element, attribute.name.toLowerCase());
  if (text === null) return [];
  const isSame = text === (textOf(attribute) ?? text);
  return [isSame ? attribute : { ...attribute, parts: [{ kind: 'text', text, pos: attribute.pos }] }];
}
