import { attributesOf } from '#platform';
import type { Source } from '../../dom/decode.ts';
import { childrenOf, DOCUMENT, HTML_NS, isElement, SVG_NS, type TreeFilter } from '../../dom/tree.ts';
import { writeNode } from '../../dom/write.ts';
import { load } from '../../template/load.ts';
import { Template } from '../../template/template.ts';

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
  distinguishMarks(tree, new Map());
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

function stripMockUp(parent: Node): void {
  for (const child of childrenOf(parent)) {
    if (!isElement(child)) continue;
    const isMockUp = attributesOf(child).some(
      ([name, value]) => /^(data-)?tdi$/.test(name) && value.trim() === '-',
    );
    if (!isMockUp) stripMockUp(child);
    // A parser would put these back, without the annotation.
    else if (/^(html|head|body)$/.test(child.localName)) child.replaceChildren();
    else child.remove();
  }
}

/** A filter may have copied a tag, and `load` takes two equal marks for a misnested one. */
function distinguishMarks(parent: Node, counts: Map<string, number>): void {
  for (const child of childrenOf(parent)) {
    if (!isElement(child)) continue;
    const mark = child.getAttribute('tdi:at');
    if (mark) {
      const count = counts.get(mark) ?? 0;
      counts.set(mark, count + 1);
      if (count) child.setAttribute('tdi:at', `${mark} ${count}`);
    }
    distinguishMarks(child, counts);
  }
}
