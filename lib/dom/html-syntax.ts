import { escapeAttribute, escapeText } from './escape.ts';
import { HTML_NS, type Attribute, type Tag } from './tree.ts';

export type Doctype = Pick<DocumentType, 'name' | 'publicId' | 'systemId'>;

/** How an output method spells each part of a tree. */
export interface Syntax {
  start(tag: Tag, attributes: readonly Attribute[], empty?: boolean): string;
  end(tag: Tag, empty?: boolean): string;
  /** The last word on all that stands between an element's tags. */
  content(tag: Tag, written: string): string;
  text(data: string, parent?: Tag): string;
  comment(data: string): string;
  doctype(doctype: Doctype): string;
  /** Without these two, a CDATA section is written as text and an instruction is left out. */
  cdata?(data: string): string;
  instruction?(target: string, data: string): string;
}

const words = (list: string): Set<string> => new Set(list.split(' '));

export const VOID_ELEMENTS = /* @__PURE__ */ words(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);
/** Elements whose content a parser reads as it stands, without tags or references. */
export const RAW_TEXT_ELEMENTS = /* @__PURE__ */ words('script style xmp iframe noembed noframes plaintext');
export const BOOLEAN_ATTRIBUTES = /* @__PURE__ */ words(
  'async autofocus autoplay checked controls defer disabled hidden inert loop multiple muted novalidate open readonly required selected',
);
/** Elements whose content `htmlSyntax.content` may change, and so must see in one piece. */
export const GUARDED_CONTENT = /* @__PURE__ */ words(
  'script style xmp iframe noembed noframes noscript title textarea pre listing',
);

export const isVoid = (tag: Tag): boolean => VOID_ELEMENTS.has(tag.localName) && tag.namespaceURI === HTML_NS;
export const isRawText = (tag: Tag): boolean =>
  RAW_TEXT_ELEMENTS.has(tag.localName) && tag.namespaceURI === HTML_NS;

export const htmlSyntax: Syntax = {
  start(tag, attributes) {
    let html = `<${tag.localName}`;
    for (const [name, value] of attributes) {
      const bare = (!value || value === name) && BOOLEAN_ATTRIBUTES.has(name);
      html += bare ? ` ${name}` : ` ${name}="${escapeAttribute(value)}"`;
    }
    return `${html}>`;
  },

  end: (tag) => (isVoid(tag) ? '' : `</${tag.localName}>`),

  content(tag, written) {
    const name = tag.localName;
    if (isVoid(tag)) return '';
    if (!GUARDED_CONTENT.has(name) || tag.namespaceURI !== HTML_NS) return written;
    // A parser drops the first line feed of these.
    if (/^(pre|listing|textarea)$/.test(name) && written[0] === '\n') written = `\n${written}`;
    if (name === 'pre' || name === 'listing') return written;
    // After an unclosed `<!--`, a `<script` makes a parser pass over the real end tag.
    if (name === 'script' && written.lastIndexOf('<!--') > written.lastIndexOf('-->')) {
      written = written.replace(/<(s)(?=cript[\s/>])/gi, (_, s) => (s === 's' ? '<\\u0073' : '<\\u0053'));
    }
    return written.replace(RegExp(`<(?=/${name}[\\s/>])`, 'gi'), '<\\');
  },

  text: (data, parent) => (parent && isRawText(parent) ? data : escapeText(data)),

  comment: (data) => `<!--${data.replace(/(^-?|--!?)>/g, '$1&gt;')}-->`,

  doctype({ name, publicId, systemId }) {
    const quoted = (id: string): string => id && ` "${escapeAttribute(id)}"`;
    const keyword = publicId ? ' PUBLIC' : systemId && ' SYSTEM';
    return `<!DOCTYPE ${escapeText(name)}${keyword}${quoted(publicId)}${quoted(systemId)}>`;
  },
};
