import { getAttribute } from '#platform';
import { setAttribute } from '#sanitizer-host';
import { HTML_NS } from '../dom/tree.ts';
import { SAFE_ATTRS, SAFE_SCHEMES, SAFE_TAGS } from '../sanitizer/defaults.ts';
import { covers } from '../sanitizer/policy.ts';
import { confinementWith, elementsIn, type HolderFor } from './confinement.ts';
import { declarationsIn, propertyOf } from './css/values.ts';
import { CONFINED_CSS, INK_CSS } from './css/vocabulary.ts';
import { frozen, type FrozenPolicy } from './frozen.ts';
import { addWrapper, checkPlace, takeOwn } from './wrapper.ts';

/** What renderers and their themes go by. Other `data-*` attributes could set off the page's own scripts. */
// prettier-ignore
const RENDERERS_ATTRS = [
  'data-color-id', 'data-footnote-backref', 'data-footnote-ref', 'data-footnotes', 'data-highlighted-chars',
  'data-highlighted-line', 'data-lang', 'data-language', 'data-line', 'data-line-numbers', 'data-look',
  'data-sourcepos', 'data-theme',
];
/** What MathJax's style sheet goes by. Without it, the frame of a table is a black box. */
const MATHJAX_ATTRS = {
  'mjx-container': ['display', 'jax', 'justify'],
  'mjx-assistive-mml': ['display'],
  g: ['data-mml-node'],
  path: ['data-c'],
  rect: ['data-background', 'data-frame'],
  svg: ['data-table'],
  use: ['data-c'],
};
const INK = /* @__PURE__ */ new Set(INK_CSS);

function needsWrapper(element: Element): boolean {
  if (element.namespaceURI !== HTML_NS || element.localName === 'style') return true;
  return declarationsIn(getAttribute(element, 'style')).some((each) => !covers(INK, propertyOf(each)));
}

/** Prose and coloured code stay bare, so that the page's own `article > p` still finds them. */
const holderFor: HolderFor = ({ policy }, container, parent) => {
  checkPlace(parent);
  takeOwn(container);
  // Pandoc leaves the boxes of a task list enabled.
  for (const element of policy.tags.has('input') ? [] : elementsIn(container)) {
    if (element.localName === 'input' && getAttribute(element, 'disabled') === null)
      setAttribute(element, 'disabled', '');
  }
  return {
    enclose: (takesBlocks) =>
      elementsIn(container).some(needsWrapper) ? addWrapper(container, takesBlocks) : undefined,
  };
};

/**
 * For what Markdown renderers write, with Shiki, KaTeX, MathML and Mermaid. Content with formulas, drawings or
 * layout gets one wrapper, which it cannot paint outside of.
 *
 * @example sanitize(marked.parse(text), markdown)
 */
export const markdown: FrozenPolicy = /* @__PURE__ */ (() =>
  frozen({
    safeTags: [...SAFE_TAGS, 'mjx-assistive-mml', 'mjx-container'],
    safeAttrs: [...SAFE_ATTRS, ...RENDERERS_ATTRS, 'style'],
    tagAttrs: { ...MATHJAX_ATTRS, pre: ['tabindex'] },
    safeSchemes: [...SAFE_SCHEMES, 'data'],
    safeCss: [...CONFINED_CSS],
    svg: true,
    mathML: true,
    confinement: confinementWith(holderFor),
  }))();
