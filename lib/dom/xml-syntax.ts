import { escaper } from './escape.ts';
import {
  BOOLEAN_ATTRIBUTES,
  htmlSyntax,
  keepInside,
  qualifiedName,
  VOID_ELEMENTS,
  type PrefixedTag,
  type Syntax,
} from './html-syntax.ts';
import { HTML_NS, valueIn, XLINK_NS, type Attribute, type Tag } from './tree.ts';

export const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;
/** What a name may start with, and what else it may hold, apart from colons. */
export const NAME_START =
  'A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u2070-\u218f\u2c00-\u2fef\u3001-\udfff\uf900-\ufffd';
export const NAME_REST = '\\d.\xb7\u0300-\u036f-';
const NOT_IN_NAME = /* @__PURE__ */ RegExp(`^[^:${NAME_START}]|[^:${NAME_START}${NAME_REST}]`, 'g');

const escapeText = /* @__PURE__ */ escaper('&<>\r');
// An XML parser turns literal white space in an attribute into spaces.
const escapeAttribute = /* @__PURE__ */ escaper('&<>"\t\n\r');
const legal = (text: string): string => text.replace(NOT_XML, '\ufffd');
const legalName = (name: string): string => name.replace(NOT_IN_NAME, '_');

/** Whether a script's text is one CDATA section in the wrapper that HTML parsers pass over, and so is XML already. */
const isWrapped = (code: string): boolean =>
  /^(<!--\/\/-->|\/\/)<!\[CDATA\[/.test(code) &&
  code.endsWith(']]>') &&
  code.indexOf(']]>') === code.length - 3;

/** The declarations in force, by the name of their attribute. */
type Scope = Record<string, string | undefined>;

interface OpenElement {
  name: string;
  scope: Scope;
}

const including = (attributes: readonly Attribute[], name: string, value: string): readonly Attribute[] =>
  valueIn(attributes, name) === undefined ? [[name, value], ...attributes] : attributes;

/** The syntax for one XML or XHTML output. It follows the open elements, to declare their namespaces. */
export function xmlSyntax(method: 'xml' | 'xhtml'): Syntax {
  const xhtml = method === 'xhtml';
  const open: OpenElement[] = [];
  // An HTML parser reads `<p/>` as a start tag, so XHTML closes only void and foreign elements that way.
  const selfCloses = ({ localName, namespaceURI }: Tag): boolean =>
    !xhtml || VOID_ELEMENTS.has(localName) || (namespaceURI ?? HTML_NS) !== HTML_NS;
  const text = (data: string): string => escapeText(legal(data));

  /** The attributes, after the declarations that the element needs and lacks. */
  function declaring(tag: PrefixedTag, attributes: readonly Attribute[], scope: Scope): readonly Attribute[] {
    const { localName, namespaceURI, prefix } = tag;
    const key = prefix ? `xmlns:${prefix}` : 'xmlns';
    const inherited = scope.xmlns ?? (localName === 'html' && xhtml ? '' : HTML_NS);
    const isBound = prefix ? scope[key] : namespaceURI === inherited || localName.includes(':');
    if (!scope['xmlns:xlink'] && attributes.some(([name]) => name.startsWith('xlink:')))
      attributes = including(attributes, 'xmlns:xlink', XLINK_NS);
    return namespaceURI && !isBound ? including(attributes, key, namespaceURI) : attributes;
  }

  return {
    start(tag, attributes, empty) {
      const outer = open.at(-1)?.scope ?? {};
      const element = { name: legalName(qualifiedName(tag)), scope: outer };
      let xml = `<${element.name}`;
      for (const [name, value] of declaring(tag, attributes, outer)) {
        const spelt = xhtml && !value && BOOLEAN_ATTRIBUTES.has(name) ? name : value;
        if (legalName(name) === name) xml += ` ${name}="${escapeAttribute(legal(spelt))}"`;
        if (!name.startsWith('xmlns')) continue;
        if (element.scope === outer) element.scope = Object.create(outer);
        element.scope[name] = value;
      }
      open.push(element);
      return xml + (empty && selfCloses(tag) ? (xhtml ? ' />' : '/>') : '>');
    },
    end(tag, empty) {
      const { name } = open.pop()!;
      return empty && selfCloses(tag) ? '' : `</${name}>`;
    },
    // XHTML is often read by an HTML parser, which knows neither CDATA sections nor instructions.
    content: (tag, written) => (xhtml ? keepInside(tag.localName.toLowerCase(), written) : written),
    text: (data) => (open.at(-1)?.name === 'script' && isWrapped(data) ? legal(data) : text(data)),
    comment: (data) => htmlSyntax.comment(legal(data).replace(/-(?=-|$)/g, '- ')),
    doctype: htmlSyntax.doctype,
    cdata(data) {
      // Where it is not in raw text, an HTML parser ends the section at the first `>`.
      const isPlainCode =
        /^(script|style)$/.test(open.at(-1)?.name ?? '') &&
        !/<[a-z/!?]/i.test(data.slice(data.indexOf('>') + 1 || data.length));
      return xhtml && !isPlainCode
        ? text(data)
        : `<![CDATA[${legal(data).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
    },
    instruction(target, data) {
      const inside = xhtml ? data.replaceAll('>', '&gt;') : data.replaceAll('?>', '? >');
      return `<?${legalName(target)}${data && ' '}${legal(inside)}?>`;
    },
  };
}
