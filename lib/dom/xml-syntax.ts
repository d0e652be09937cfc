import { escaper } from './escape.ts';
import { BOOLEAN_ATTRIBUTES, htmlSyntax, VOID_ELEMENTS, type Syntax } from './html-syntax.ts';
import { HTML_NS, valueIn, XLINK_NS, type Attribute, type Tag } from './tree.ts';

const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;
const XML_NAME = /^[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*$/u;

const escapeText = /* @__PURE__ */ escaper('&<>\r');
// An XML parser turns literal white space in an attribute into spaces.
const escapeAttribute = /* @__PURE__ */ escaper('&<>"\t\n\r');
const legal = (text: string): string => text.replace(NOT_XML, '\ufffd');

/** The syntax for one XML or XHTML output. It follows the open elements, to declare their namespaces. */
export function xmlSyntax(method: 'xml' | 'xhtml'): Syntax {
  const xhtml = method === 'xhtml';
  const open: Tag[] = [];
  // An HTML parser reads `<p/>` as a start tag, so XHTML closes only void and foreign elements that way.
  const selfCloses = ({ localName, namespaceURI }: Tag): boolean =>
    !xhtml || VOID_ELEMENTS.has(localName) || (namespaceURI ?? HTML_NS) !== HTML_NS;

  function declarations({ localName, namespaceURI }: Tag, attributes: readonly Attribute[]): Attribute[] {
    const inherited = open.at(-1)?.namespaceURI ?? (localName === 'html' && xhtml ? null : HTML_NS);
    const needed: Attribute[] = [];
    if (namespaceURI && namespaceURI !== inherited && !localName.includes(':')) {
      needed.push(['xmlns', namespaceURI]);
    }
    if (attributes.some(([name]) => name.startsWith('xlink:'))) needed.push(['xmlns:xlink', XLINK_NS]);
    return needed.filter(([name]) => valueIn(attributes, name) === undefined);
  }

  return {
    start(tag, attributes, empty) {
      let xml = `<${tag.localName}`;
      for (const [name, value] of [...declarations(tag, attributes), ...attributes]) {
        const spelt = xhtml && !value && BOOLEAN_ATTRIBUTES.has(name) ? name : value;
        if (XML_NAME.test(name)) xml += ` ${name}="${escapeAttribute(legal(spelt))}"`;
      }
      open.push(tag);
      return xml + (empty && selfCloses(tag) ? (xhtml ? ' />' : '/>') : '>');
    },
    end(tag, empty) {
      open.pop();
      return empty && selfCloses(tag) ? '' : `</${tag.localName}>`;
    },
    content: (_, written) => written,
    text: (data) => escapeText(legal(data)),
    comment: (data) => htmlSyntax.comment(legal(data).replace(/-(?=-|$)/g, '- ')),
    doctype: htmlSyntax.doctype,
    cdata: (data) => `<![CDATA[${legal(data).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`,
    instruction: (target, data) => `<?${target}${data && ' '}${legal(data).replaceAll('?>', '? >')}?>`,
  };
}
