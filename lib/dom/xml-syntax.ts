import { escaper } from './escape.ts';
import {
  BOOLEAN_ATTRIBUTES,
  GUARDED_CONTENT,
  htmlSyntax,
  keepInside,
  qualifiedName,
  VOID_ELEMENTS,
  type Doctype,
  type Syntax,
} from './html-syntax.ts';
import { HTML_NS, type Tag } from './tree.ts';
import { declaring, type Declarations } from './xml-namespaces.ts';

/** With the flag `u`, the range of surrogates matches only a half that stands alone. */
export const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;
/** What a name may start with, and what else it may hold, apart from colons. */
export const NAME_START =
  'A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u2070-\u218f\u2c00-\u2fef\u3001-\udfff\uf900-\ufffd';
export const NAME_REST = '\\d.\xb7\u0300-\u036f-';
const NOT_IN_NAME = /* @__PURE__ */ RegExp(
  // A name has one colon at most, between two parts that each start as a name does.
  `^[^${NAME_START}]|[^:${NAME_START}${NAME_REST}]|:(?![${NAME_START}])|(?<=:.*?):`,
  'g',
);

const escapeText = /* @__PURE__ */ escaper('&<>\r');
// An XML parser turns literal white space in an attribute into spaces.
const escapeAttribute = /* @__PURE__ */ escaper('&<>"\t\n\r');
const legal = (text: string): string => text.replace(NOT_XML, '\ufffd');
const legalName = (name: string): string => legal(name).replace(NOT_IN_NAME, '_') || '_';

/** XML asks more of a doctype than HTML does. */
function doctype({ name, publicId, systemId }: Doctype): string {
  const system = `"${legal(systemId).replace(/["<>]/g, encodeURIComponent)}"`;
  const ids = publicId
    ? ` PUBLIC "${publicId.replace(/[^\w !#$%'()*+,./:;=?@-]/g, '_')}" ${system}`
    : systemId && ` SYSTEM ${system}`;
  return `<!DOCTYPE ${legalName(name)}${ids}>`;
}

/** Whether a script's text is one CDATA section in the wrapper that HTML parsers pass over, and so is XML already. */
const isWrapped = (code: string): boolean =>
  /^(<!--\/\/-->|\/\/)<!\[CDATA\[/.test(code) &&
  code.endsWith(']]>') &&
  code.indexOf(']]>') === code.length - 3;

interface OpenElement {
  name: string;
  /** In lower case. */
  localName: string;
  scope: Declarations;
}

/** The syntax for one XML or XHTML output. It follows the open elements, to declare their namespaces. */
export function xmlSyntax(method: 'xml' | 'xhtml'): Syntax {
  const xhtml = method === 'xhtml';
  const open: OpenElement[] = [];
  let isInProlog = true;
  // An HTML parser reads `<p/>` as a start tag, so XHTML closes only void and foreign elements that way.
  const selfCloses = ({ localName, namespaceURI }: Tag): boolean =>
    !xhtml || VOID_ELEMENTS.has(localName) || (namespaceURI ?? HTML_NS) !== HTML_NS;
  // The two halves of a character may come in two texts.
  let half = '';

  function text(data: string): string {
    const whole = half + data;
    half = /[\ud800-\udbff]/.test(whole.slice(-1)) ? whole.slice(-1) : '';
    return escapeText(legal(half ? whole.slice(0, -1) : whole));
  }

  function nameOf(tag: Tag): string {
    const name = legalName(qualifiedName(tag)).replace(/^xmlns:/, 'xmlns_');
    const lower = name.toLowerCase();
    // An HTML parser would take its end tag for that of the outer one.
    const endsOuter =
      xhtml &&
      GUARDED_CONTENT.has(lower) &&
      !/^(pre|listing)$/.test(lower) &&
      open.some((outer) => outer.localName === lower);
    return endsOuter ? `${name}_` : name;
  }

  return {
    start(tag, given, empty) {
      isInProlog = false;
      half = '';
      const name = nameOf(tag);
      const outer = open.at(-1)?.scope ?? {};
      const inherited = outer.xmlns ?? (tag.localName === 'html' && xhtml ? '' : HTML_NS);
      const named = given.filter(([key]) => legalName(key) === key);
      const { attributes, scope } = declaring(name, tag, named, outer, inherited);
      let xml = `<${name}`;
      for (const [key, value] of attributes) {
        const spelt = xhtml && !value && BOOLEAN_ATTRIBUTES.has(key) ? key : value;
        xml += ` ${key}="${escapeAttribute(legal(spelt))}"`;
      }
      open.push({ name, localName: tag.localName.toLowerCase(), scope });
      return xml + (empty && selfCloses(tag) ? (xhtml ? ' />' : '/>') : '>');
    },
    end(tag, empty) {
      const { name } = open.pop()!;
      half = '';
      return empty && selfCloses(tag) ? '' : `</${name}>`;
    },
    // XHTML is often read by an HTML parser, which knows neither CDATA sections nor instructions.
    content: (tag, written) => (xhtml ? keepInside(tag.localName.toLowerCase(), written) : written),
    text: (data) => (open.at(-1)?.name === 'script' && isWrapped(data) ? legal(data) : text(data)),
    comment: (data) => htmlSyntax.comment(legal(data).replace(/-(?=-|$)/g, '- ')),
    // A doctype anywhere but before the first element is an error in XML.
    doctype(given) {
      const written = isInProlog ? doctype(given) : '';
      isInProlog = false;
      return written;
    },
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
      return `<?${legalName(target.replaceAll(':', '_'))}${data && ' '}${legal(inside)}?>`;
    },
  };
}
