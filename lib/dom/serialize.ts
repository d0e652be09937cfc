import { TreeloomError } from './errors.ts';
import { anyTreeAsHTML, RAW_TEXT_ELEMENTS, type Doctype, type Syntax } from './html-syntax.ts';
import { suggest } from './suggest.ts';
import { checkNode, valueIn } from './tree.ts';
import { writeNode } from './write.ts';
import { xmlSyntax } from './xml-syntax.ts';

export type Method = keyof typeof METHODS;
export type DoctypeName = keyof typeof DOCTYPES;

/** How a tree is written. */
export interface SerializeOptions {
  /** `html` (the default), `xhtml`, `xml`, or `text` for the text alone. */
  method?: Method;
  /** A doctype to write first, in place of the tree's own. */
  doctype?: DoctypeName | { name: string; publicId?: string; systemId?: string };
  /** Drops blank lines and the spaces at the ends of lines, except where they mean something. */
  stripWhitespace?: boolean;
}

const nothing = (): string => '';

const METHODS = {
  html: anyTreeAsHTML,
  xhtml: (): Syntax => xmlSyntax('xhtml'),
  xml: (): Syntax => xmlSyntax('xml'),
  text: (): Syntax => ({
    start: nothing,
    end: nothing,
    content: (_, written) => written,
    text: (data) => data,
    comment: nothing,
    doctype: nothing,
  }),
};

/** Each doctype's name, and the varying parts of its public and system identifiers. */
const DOCTYPES = {
  html5: ['html'],
  html: ['html'],
  'html-strict': ['html', 'HTML 4.01', 'TR/html4/strict'],
  'html-transitional': ['html', 'HTML 4.01 Transitional', 'TR/html4/loose'],
  xhtml: ['html', 'XHTML 1.0 Strict', 'TR/xhtml1/DTD/xhtml1-strict'],
  'xhtml-strict': ['html', 'XHTML 1.0 Strict', 'TR/xhtml1/DTD/xhtml1-strict'],
  'xhtml-transitional': ['html', 'XHTML 1.0 Transitional', 'TR/xhtml1/DTD/xhtml1-transitional'],
  xhtml11: ['html', 'XHTML 1.1', 'TR/xhtml11/DTD/xhtml11'],
  svg: ['svg', 'SVG 1.1', 'Graphics/SVG/1.1/DTD/svg11'],
};

/** The markup of a node, its own tags included. */
export function serialize(node: Node, options: SerializeOptions = {}): string {
  checkNode(node);
  const { prolog, syntax } = outputFor(options);
  return prolog + writeNode(node, syntax);
}

/** What the options ask for: the text that opens the output, and the syntax of the rest. */
export function outputFor(options: SerializeOptions): { prolog: string; syntax: Syntax } {
  let syntax = choose('method', METHODS, options.method ?? 'html')();
  if (options.stripWhitespace) syntax = strippingWhitespace(syntax);
  if (!options.doctype) return { prolog: '', syntax };
  const doctype = syntax.doctype(doctypeOf(options.doctype));
  return { prolog: doctype && `${doctype}\n`, syntax: { ...syntax, doctype: nothing } };
}

function choose<T>(option: string, choices: Record<string, T>, name: string): T {
  if (Object.hasOwn(choices, name)) return choices[name];
  const hint = suggest(String(name), Object.keys(choices));
  throw new TreeloomError('invalid-option', `There is no ${option} "${name}".${hint}`);
}

function doctypeOf(option: NonNullable<SerializeOptions['doctype']>): Doctype {
  if (typeof option === 'object') {
    return { name: option.name, publicId: option.publicId ?? '', systemId: option.systemId ?? '' };
  }
  const [name, title = '', path = ''] = choose('doctype', DOCTYPES, option);
  return {
    name,
    publicId: title && `-//W3C//DTD ${title}//EN`,
    systemId: path && `http://www.w3.org/${path}.dtd`,
  };
}

function strippingWhitespace(syntax: Syntax): Syntax {
  const preserving: boolean[] = [];
  const strip = (space: string): string => space.replace(/^[^]*\n/, '\n');
  return {
    ...syntax,
    start(tag, attributes, empty) {
      const keeps = /^(pre|listing|textarea)$/.test(tag.localName) || RAW_TEXT_ELEMENTS.has(tag.localName);
      preserving.push(preserving.at(-1) || keeps || valueIn(attributes, 'xml:space') === 'preserve');
      return syntax.start(tag, attributes, empty);
    },
    end(tag, empty) {
      preserving.pop();
      return syntax.end(tag, empty);
    },
    text: (data, parent) => syntax.text(preserving.at(-1) ? data : data.replace(/[ \t\n]+/g, strip), parent),
  };
}
