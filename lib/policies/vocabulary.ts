// The SVG and MathML of the policies. Other elements go with their content, which a browser would not draw either.
import { SVG_NS } from '../dom/tree.ts';

// prettier-ignore
export const SVG_TAGS: readonly string[] = [
  'a', 'circle', 'clippath', 'defs', 'desc', 'ellipse', 'feblend', 'fecolormatrix', 'fecomponenttransfer',
  'fecomposite', 'feconvolvematrix', 'fediffuselighting', 'fedisplacementmap', 'fedistantlight', 'fedropshadow',
  'feflood', 'fefunca', 'fefuncb', 'fefuncg', 'fefuncr', 'fegaussianblur', 'feimage', 'femerge', 'femergenode',
  'femorphology', 'feoffset', 'fepointlight', 'fespecularlighting', 'fespotlight', 'fetile', 'feturbulence',
  'filter', 'foreignobject', 'g', 'image', 'line', 'lineargradient', 'marker', 'mask', 'path', 'pattern',
  'polygon', 'polyline', 'radialgradient', 'rect', 'stop', 'svg', 'switch', 'symbol', 'text', 'textpath',
  'title', 'tspan', 'use', 'view',
];

// prettier-ignore
export const MATHML_TAGS: readonly string[] = [
  'annotation', 'math', 'menclose', 'merror', 'mfenced', 'mfrac', 'mi', 'mlabeledtr', 'mmultiscripts', 'mn',
  'mo', 'mover', 'mpadded', 'mphantom', 'mprescripts', 'mroot', 'mrow', 'ms', 'mspace', 'msqrt', 'mstyle',
  'msub', 'msubsup', 'msup', 'mtable', 'mtd', 'mtext', 'mtr', 'munder', 'munderover', 'none', 'semantics',
];

/** Attributes that change a picture, and that DOMPurify's lists lack. */
// prettier-ignore
export const FOREIGN_ATTRS: readonly string[] = [
  'focusable', 'fr', 'limitingconeangle', 'linebreak', 'pointsatx', 'pointsaty', 'pointsatz',
  'requiredextensions', 'requiredfeatures', 'side', 'spacing', 'unicode-bidi', 'xml:lang',
];

export const keepsForeign = (namespaceURI: string, tag: string): boolean =>
  (namespaceURI === SVG_NS ? SVG_TAGS : MATHML_TAGS).includes(tag);
