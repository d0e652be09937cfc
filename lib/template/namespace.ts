import { parseFragment } from '#platform';
import { htmlSyntax, impliedNamespace } from '../dom/html-syntax.ts';
import { childrenOf, HTML_NS, isNode, SVG_NS, type Tag } from '../dom/tree.ts';
import { writeNode } from '../dom/write.ts';
import type { Blueprint, BlueprintPart } from './blueprint.ts';
import { Shape } from './shape.ts';

const foreignRoots = new WeakMap<Shape, Record<string, Shape>>();

/** A template's root shape as it is read inside this element. In SVG and MathML, the same tags mean other elements. */
export function rootFor(root: Shape, host: Tag | undefined): Shape {
  if (!host || host.namespaceURI === HTML_NS) return root;
  const namespace = impliedNamespace('', host);
  if (!namespace || namespace === HTML_NS) return root;
  const roots = foreignRoots.get(root) ?? {};
  foreignRoots.set(root, roots);
  return (roots[namespace] ??= new Shape(readIn(root.blueprint, host)));
}

function readIn(blueprint: Blueprint, host: Tag): Blueprint {
  const startTag = writeNode(blueprint.element, { ...htmlSyntax, content: () => '' });
  const isInSVG = impliedNamespace('', host) === SVG_NS;
  const [element = blueprint.element] = read(
    isInSVG ? startTag.replace(/^<img\b/, '<image') : startTag,
    host,
  ) as Element[];
  const inner = blueprint.hidden ? host : element;
  const readPart = (part: BlueprintPart): BlueprintPart | BlueprintPart[] =>
    isNode(part) ? read(writeNode(part), inner) : readIn(part, inner);
  return {
    ...blueprint,
    element,
    parts: blueprint.parts.flatMap(readPart),
    separator: blueprint.separator && readIn(blueprint.separator, host),
  };
}

/** Read as HTML, an `<image>` has become an `<img>`. Its `href` gives it away. */
function read(markup: string, host: Tag): Node[] {
  const withImages = markup.replace(/<img( [^<>]*)>/g, (tag, rest) =>
    /[ :]href="/.test(rest) ? `<image${rest}/>` : tag,
  );
  return childrenOf(parseFragment(withImages, host));
}
