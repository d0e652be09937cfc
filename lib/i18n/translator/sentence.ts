// A message with markup: `Read [1:the manual], %(name)s.`
import { attributesOf } from '#platform';
import { isElement, TEXT } from '../../dom/tree.ts';
import { walkTree } from '../../dom/walk.ts';
import { setChildren } from '../../dom/arrange.ts';
import { namePart, partName } from '../../template/keys.ts';
import { isAnnotated, isMockUp, valueName } from './markers.ts';

/** An element in a sentence. */
interface InlineElement {
  element: Element;
  parent: Element;
  /** Whether its content is no part of the sentence. */
  opaque: boolean;
  /** Whether a model may reach it or something in it, so that it must keep its parent. */
  fixed: boolean;
}

export interface Sentence {
  element: Element;
  text: string;
  /** By the way that the text names them: `[1:` or `%(name)s`. */
  parts: Map<string, InlineElement>;
}

export function readSentence(element: Element, isOpaque: (element: Element) => boolean): Sentence {
  const sentence: Sentence = { element, text: '', parts: new Map() };
  const open: InlineElement[] = [];
  let count = 0;

  function enter(node: Node): boolean {
    if (node.nodeType === TEXT) sentence.text += (node as Text).data.replace(/[[\]]/g, '\\$&');
    if (!isElement(node) || isMockUp(node)) return false;
    const value = valueName(node);
    const name = value && !sentence.parts.has(`%(${value})s`) ? `%(${value})s` : `[${++count}:`;
    const opaque = !!value || isOpaque(node);
    const fixed = isAnnotated(node) || (opaque && holdsAnnotation(node));
    const part = { element: node, parent: open.at(-1)?.element ?? element, opaque, fixed };
    sentence.parts.set(name, part);
    namePart(node, name);
    sentence.text += name;
    open.push(part);
    if (opaque) leave(node);
    return !opaque;
  }

  function leave(node: Element): void {
    if (partName(node)![0] === '[') sentence.text += ']';
    if (open.pop()!.fixed && open.length) open.at(-1)!.fixed = true;
  }

  walkTree(element, enter, leave);
  return sentence;
}

function holdsAnnotation(parent: Element): boolean {
  let found = false;
  walkTree(parent, (node) => isElement(node) && !isMockUp(node) && !(found ||= isAnnotated(node)));
  return found;
}

/**
 * Puts a sentence's own elements into the order of a text, with that text between them. Returns `false`, and
 * changes nothing, if the text invents or repeats an element, or loses one that is more than a bare tag.
 */
export function rewriteSentence({ element, parts }: Sentence, text: string): boolean {
  const unused = new Map(parts);
  const open = [{ element, opaque: false }];
  const contents = new Map<Element, (Node | string)[]>([[element, []]]);

  for (const token of text.split(/(\\[[\]]|\[\d+:|]|%\([^%()]+\)[-+ #.\d]*[hlL]?[diuoxXeEfFgGcsra])/)) {
    const parent = open.at(-1)!;
    const content = contents.get(parent.element)!;
    // An element has no width or precision.
    const name = token.replace(/^(%.*\)).*/, '$1s');
    const part = unused.get(name);
    if (token === ']' && open.length > 1) open.pop();
    else if (parent.opaque) {
      if (token.trim()) return false;
    } else if (part) {
      if (part.fixed && part.parent !== parent.element) return false;
      unused.delete(name);
      content.push(part.element);
      if (!part.opaque) contents.set(part.element, []);
      if (name[0] === '[') open.push(part);
    } else if (parts.has(name) || /^\[\d+:$/.test(name)) return false;
    else if (token) {
      const before = typeof content.at(-1) === 'string' ? content.pop() : '';
      content.push(before + token.replace(/^\\(?=[[\]])/, ''));
    }
  }
  const isNeeded = (part: InlineElement): boolean => part.fixed || attributesOf(part.element).length > 0;
  if (open.length > 1 || [...unused.values()].some(isNeeded)) return false;

  for (const [parent, content] of contents) {
    const nodes = content.map((each) =>
      typeof each === 'string' ? element.ownerDocument.createTextNode(each) : each,
    );
    setChildren(parent, nodes);
  }
  return true;
}
