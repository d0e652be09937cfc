// The direction of an element's text. https://html.spec.whatwg.org/multipage/dom.html#the-directionality
import { walkTree } from '../dom/walk.ts';
import { isLive, tagOf } from './controls.ts';
import { isHTML } from './names.ts';
import { attributeValue, isElementNode, isText, lineage, textOf } from './nodes.ts';

type Direction = 'ltr' | 'rtl';

/** A letter, or a mark of direction. Regular expressions do not know Unicode's bidirectional classes. */
const STRONG = /(?!\p{Lm})[\p{L}\u200e\u200f\u061c]/u;
/** The blocks that Unicode keeps for scripts that run from right to left. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

function ofText(text: string): Direction | undefined {
  const first = STRONG.exec(text)?.[0];
  return first ? (RIGHT_TO_LEFT.test(first) ? 'rtl' : 'ltr') : undefined;
}

function dirOf(node: Node): string | undefined {
  const dir = isHTML(node) ? attributeValue(node, 'dir')?.toLowerCase() : undefined;
  return /^(ltr|rtl|auto)$/.test(dir!) ? dir : tagOf(node) === 'bdi' ? 'auto' : undefined;
}

function ofContent(element: Element): Direction | undefined {
  if (/^(input|textarea)$/.test(tagOf(element))) {
    if (isLive(element)) return ofText((element as HTMLInputElement).value);
    return ofText(tagOf(element) === 'input' ? (attributeValue(element, 'value') ?? '') : textOf(element));
  }
  let found: Direction | undefined;
  walkTree(element, (node) => {
    if (isText(node)) found ??= ofText(node.data);
    return !found && !dirOf(node) && !/^(script|style|textarea|template)$/.test(tagOf(node));
  });
  return found;
}

/** The direction that an element has of its own, and not from its parent. */
function ownDirection(element: Element): Direction | undefined {
  const dir = dirOf(element);
  if (dir === 'auto') return ofContent(element) ?? 'ltr';
  const isPhone = tagOf(element) === 'input' && /^tel$/i.test(attributeValue(element, 'type')!);
  return (dir as Direction | undefined) ?? (isPhone ? 'ltr' : undefined);
}

/** `known` keeps the answers for ancestors, while the tree does not change. */
export function directionOf(node: Node, known: Map<Node, Direction> = new Map()): Direction {
  const climbed: Node[] = [];
  let found: Direction | undefined;
  lineage(node, (each) => {
    climbed.push(each);
    return (found = known.get(each) ?? (isElementNode(each) ? ownDirection(each) : undefined));
  });
  for (const each of climbed) known.set(each, found ?? 'ltr');
  return found ?? 'ltr';
}
