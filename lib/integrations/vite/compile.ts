import { attributesOf } from '#platform';
import type { Source } from '../../dom/decode.ts';
import { childrenOf, DOCUMENT, HTML_NS, isElement, SVG_NS, type TreeFilter } from '../../dom/tree.ts';
import { walkTree } from '../../dom/walk.ts';
import { writeNode } from '../../dom/write.ts';
import { load } from '../../template/load.ts';
import { Template } from '../../template/template.ts';
import { annotationKind, MARK } from '../../template/annotations.ts';

interface Compiled {
  /** It holds the marks of `load`, so errors still give the places in the first source. */
  html: string;
  context: string | undefined;
}

/** Checks a template, and gives a source for the same template, filtered and without its mock-up content. */
export function compile(source: Source, name: string, filters: TreeFilter[]): Compiled {
  const tree = load(source, name);
  const context = contextOf(tree);
  stripMockUp(tree);
  for (const filter of filters) filter.run(tree);
  distinguishMarks(tree);
  const html = writeNode(tree);
  Template.from(html, { name, context });
  return { html, context };
}

/** The first tag tells how to parse a source, and may be gone afterwards. */
function contextOf(tree: Node): string | undefined {
  if (tree.nodeType === DOCUMENT) return undefined;
  const first = childrenOf(tree).find(isElement) as Element | undefined;
  if (!first || first.namespaceURI === HTML_NS || /^(svg|math)$/.test(first.localName)) return 'template';
  return first.namespaceURI === SVG_NS ? 'svg' : 'math';
}

function stripMockUp(tree: Node): void {
  walkTree(tree, (node) => {
    if (!isElement(node) || !isMockUp(node)) return true;
    // A parser would put these back, without the annotation.
    if (/^(html|head|body)$/.test(node.localName)) node.replaceChildren();
    else node.remove();
    return false;
  });
}

function isMockUp(element: Element): boolean {
  return attributesOf(element).some(([name, value]) => annotationKind(name) === '' && value.trim() === '-');
}

/** A filter may have copied a tag, and `load` takes two equal marks for a misnested one. */
function distinguishMarks(tree: Node): void {
  const counts = new Map<string, number>();
  walkTree(tree, (node) => {
    const mark = isElement(node) && node.getAttribute(MARK);
    if (!mark) return;
    const count = counts.get(mark) ?? 0;
    counts.set(mark, count + 1);
    if (count) node.setAttribute(MARK, `${mark} ${count}`);
  });
}
