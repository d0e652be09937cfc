import { getAttribute } from '#platform';
import { childrenOf, isElement, SVG_NS } from '../dom/tree.ts';
import { xmlSyntax } from '../dom/xml-syntax.ts';
import { isOutreaching } from '../sanitizer/defaults.ts';
import { writeAttribute } from '../sanitizer/edits.ts';
import type { Pass } from '../sanitizer/policy.ts';
import { confinementWith, elementsIn, type HolderFor } from './confinement.ts';
import { suitsDrawing } from './css/confine.ts';
import { declarationsIn, propertyOf } from './css/values.ts';
import { CONFINED_CSS } from './css/vocabulary.ts';
import { frozen, type FrozenPolicy } from './frozen.ts';
import { readDrawing } from './read-drawing.ts';
import { checkPlace } from './wrapper.ts';

/** An outermost `<svg>` turns about its centre, so these leave it in its box. Icon sites flip their icons so. */
const MIRRORS =
  /^(?:(?:scale\(-?1[ ,]+-?1|matrix\(-?1(?:[ ,]+0){2}[ ,]+-?1(?:[ ,]+0){2}|rotate\((?:0|-?180))\) ?){1,3}$/;

/** In WebKit, only this keeps positioned HTML inside a drawing: https://bugs.webkit.org/show_bug.cgi?id=23113 */
const CLIPPED = 'clip-path: inset(0) !important';

/** An `<svg>` cuts off what it holds, so it needs no wrapper. It must only stay in its own place. */
const holderFor: HolderFor = (pass, container, parent) => {
  if (parent.namespaceURI !== SVG_NS) checkPlace(parent);
  // The serializer declares the namespaces that are left.
  for (const element of elementsIn(container)) {
    for (const name of element.getAttributeNames())
      if (/^xmlns(:|$)/.test(name)) element.removeAttribute(name);
  }
  return {
    enclose() {
      const drawing = keepFirstDrawing(pass, container);
      if (drawing) keepInPlace(pass, drawing);
      return drawing;
    },
  };
};

function keepFirstDrawing({ report }: Pass, container: Node): Element | undefined {
  const drawing = elementsIn(container).find(
    ({ localName, namespaceURI }) => localName === 'svg' && namespaceURI === SVG_NS,
  );
  drawing?.remove();
  for (const node of childrenOf(container)) {
    if (isElement(node)) report('element', node.localName, 'misplaced');
    else if (node.textContent?.trim()) report('element', '#text', 'misplaced');
    node.remove();
  }
  return drawing && container.appendChild(drawing);
}

function keepInPlace({ report }: Pass, drawing: Element): void {
  for (const name of drawing.getAttributeNames().filter(isOutreaching)) {
    if (name === 'transform' && MIRRORS.test(getAttribute(drawing, name)!)) continue;
    report('attribute', name, 'not-allowed');
    drawing.removeAttribute(name);
  }
  const declarations = declarationsIn(getAttribute(drawing, 'style'));
  for (const each of declarations) if (!suitsDrawing(each)) report('style', propertyOf(each), 'not-allowed');
  let kept = declarations.filter(suitsDrawing);
  if (elementsIn(drawing).some(({ localName }) => localName === 'foreignObject'))
    kept = [...kept.filter((each) => propertyOf(each) !== 'clip-path'), CLIPPED];
  writeAttribute(drawing, 'style', kept.join('; ') || undefined);
}

/**
 * For a drawing, from a file or a page: styles, style sheets, filters, and `<use>` within the drawing. The result is
 * one `<svg>`, which works inline and as a file, or `''` if the input has none.
 *
 * @example await writeFile('logo.svg', sanitize(upload, svg))
 */
export const svg: FrozenPolicy = /* @__PURE__ */ (() =>
  frozen({
    // The text that diagram tools put into a `<foreignObject>`.
    // prettier-ignore
    safeTags: [
      'a', 'b', 'blockquote', 'br', 'code', 'div', 'em', 'font', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'hr', 'i',
      'img', 'li', 'ol', 'p', 'pre', 's', 'small', 'span', 'strike', 'strong', 'sub', 'sup', 'table', 'td', 'th',
      'thead', 'u', 'ul',
    ],
    safeAttrs: ['aria-*', 'class', 'data-look', 'dir', 'id', 'lang', 'role', 'style'],
    tagAttrs: {
      a: ['href', 'rel', 'target'],
      div: ['align'],
      font: ['color', 'face', 'size'],
      hr: ['size'],
      img: ['alt', 'height', 'src', 'width'],
      p: ['align'],
      table: ['border', 'cellpadding', 'cellspacing', 'height', 'width'],
      td: ['align', 'colspan', 'rowspan'],
      th: ['align', 'colspan', 'rowspan'],
    },
    safeSchemes: ['data', 'http', 'https', 'mailto'],
    // Without a wrapper, nothing keeps a counter or an opened quotation from the page's.
    safeCss: CONFINED_CSS.filter((name) => name !== 'counter-*' && name !== 'content'),
    svg: true,
    // XHTML's syntax is read alike as HTML and as XML.
    confinement: confinementWith(holderFor, { read: readDrawing, syntax: () => xmlSyntax('xhtml') }),
  }))();
