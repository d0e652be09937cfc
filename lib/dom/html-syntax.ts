import { escapeAttribute, escapeText } from './escape.ts';
import { HTML_NS, MATHML_NS, SVG_NS, type Attribute, type Tag } from './tree.ts';

export type Doctype = Pick<DocumentType, 'name' | 'publicId' | 'systemId'>;

/** How to spell the parts of a tree. With no method of its own, a CDATA section is text, and any other is left out. */
export interface PartialSyntax {
  start(tag: Tag, attributes: readonly Attribute[], empty?: boolean): string;
  end(tag: Tag, empty?: boolean): string;
  /** The last word on all that stands between an element's tags. */
  content(tag: Tag, written: string): string;
  text(data: string, parent?: Tag): string;
  comment?(data: string): string;
  doctype?(doctype: Doctype): string;
  cdata?(data: string): string;
  instruction?(target: string, data: string): string;
}

/** That of an output method. */
export type Syntax = PartialSyntax & Required<Pick<PartialSyntax, 'comment' | 'doctype'>>;

export const words = (list: string): Set<string> => new Set(list.split(' '));

export const VOID_ELEMENTS = /* @__PURE__ */ words(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);
/** https://infra.spec.whatwg.org/#ascii-whitespace */
export const SPACE = ' \t\n\f\r';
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

/** HTML without scripts, comments and doctypes, which is all that a clean tree holds. */
export const htmlElements: PartialSyntax = {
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
    return written.replace(RegExp(`<(?=/${name}[\\s/>])`, 'gi'), '<\\');
  },

  text: (data, parent) => (parent && isRawText(parent) ? data : escapeText(data)),
};

export const htmlSyntax: Syntax = /* @__PURE__ */ Object.assign({}, htmlElements, {
  content(tag: Tag, written: string) {
    const isScript = tag.localName === 'script' && tag.namespaceURI === HTML_NS;
    // After an unclosed `<!--`, a `<script` makes a parser pass over the real end tag.
    if (isScript && written.includes('<!--') && written.lastIndexOf('<!--') > written.lastIndexOf('-->')) {
      written = written.replace(/<(s)(?=cript[\s/>])/gi, (_, s) => (s === 's' ? '<\\u0073' : '<\\u0053'));
    }
    return htmlElements.content(tag, written);
  },

  comment: (data: string) => `<!--${data.replace(/(^-?|--!?)>/g, '$1&gt;')}-->`,

  doctype({ name, publicId, systemId }: Doctype) {
    const quoted = (id: string): string => id && ` "${escapeAttribute(id)}"`;
    const keyword = publicId ? ' PUBLIC' : systemId && ' SYSTEM';
    return `<!DOCTYPE ${escapeText(name)}${keyword}${quoted(publicId)}${quoted(systemId)}>`;
  },
});

/** An element of XML may have a prefix. */
export interface PrefixedTag extends Tag {
  readonly prefix?: string | null;
}

export const qualifiedName = ({ prefix, localName }: PrefixedTag): string =>
  prefix ? `${prefix}:${localName}` : localName;

/** The elements of SVG and MathML that always hold HTML: https://html.spec.whatwg.org/#html-integration-point */
export const HOLDS_HTML = /* @__PURE__ */ words('foreignobject desc title mi mn mo ms mtext');

export const isForeign = (tag?: Tag): boolean =>
  tag?.namespaceURI === SVG_NS || tag?.namespaceURI === MATHML_NS;

/** The namespace that an element takes from its place: its parent's, except where HTML, SVG and MathML meet. */
export function impliedNamespace(name: string, parent?: Tag): string | null {
  const inherited = parent?.namespaceURI;
  const foreignName = isForeign(parent) ? parent!.localName.toLowerCase() : '';
  const holdsHTML = HOLDS_HTML.has(foreignName) || foreignName === 'annotation-xml';
  if (inherited !== undefined && inherited !== HTML_NS && !holdsHTML) return inherited;
  return name === 'svg' ? SVG_NS : name === 'math' ? MATHML_NS : HTML_NS;
}

interface TagAsRead extends Tag {
  /** The names of the elements around it that change how a parser treats tags. */
  modes: string;
}

/**
 * The syntax for one HTML output of a tree that no HTML parser made. It follows the open elements, and goes by
 * what a parser will take each for, whatever its namespace and letter case say.
 */
export function anyTreeAsHTML(): Syntax {
  const open: TagAsRead[] = [{ localName: '', namespaceURI: HTML_NS, modes: '' }];
  let tag = open[0];
  return {
    ...htmlSyntax,
    start(given, attributes) {
      const name = qualifiedName(given);
      const localName = name.toLowerCase();
      const namespaceURI =
        open.length === 1 && isForeign(given) ? given.namespaceURI : impliedNamespace(localName, tag);
      // After these two, a parser may pass over the tags of their siblings too.
      if (localName === 'frameset' || (localName === 'col' && tag.localName !== 'colgroup')) {
        if (!tag.modes.endsWith(localName)) tag.modes += localName;
      }
      const changesMode = localName === 'select' || namespaceURI !== HTML_NS;
      open.push((tag = { localName, namespaceURI, modes: tag.modes + (changesMode ? localName : '') }));
      // After a bare attribute, a name that starts with `=` would be read as its value.
      const readable = attributes.filter(([attribute]) => attribute[0] !== '=');
      return htmlSyntax.start(isForeign(tag) ? { localName: name, namespaceURI } : tag, readable);
    },
    end(given) {
      const closed = open.pop()!;
      tag = open.at(-1)!;
      return isForeign(closed) ? `</${qualifiedName(given)}>` : htmlSyntax.end(closed);
    },
    content(_, written) {
      const { localName, modes } = tag;
      if (isForeign(tag)) return keepInside(localName, written);
      const mayHoldTags =
        modes && isRawText(tag) && !/^(selectscript|framesetnoframes)$/.test(modes + localName);
      return htmlSyntax.content(tag, mayHoldTags ? written.replace(/<(?=[a-z/!?])/gi, '&lt;') : written);
    },
    text: (data) => htmlSyntax.text(data, tag),
  };
}

/** Guards the content of an element that is not HTML's, in case a parser takes it for HTML's of that name. */
export function keepInside(localName: string, written: string): string {
  if (!GUARDED_CONTENT.has(localName)) return written;
  // The space keeps a first line feed from being doubled.
  return htmlSyntax.content({ localName, namespaceURI: HTML_NS }, ` ${written}`).slice(1);
}
