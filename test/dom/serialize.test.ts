import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Markup, parse, serialize } from 'treeloom';
import { awkwardText, seeded } from '../support/arbitraries.ts';

function withText(html, ...texts) {
  const element = parse(html).firstElementChild;
  element.append(...texts);
  return element;
}

describe('html', () => {
  test('escapes text and attributes, and leaves code alone', () => {
    const html =
      '<a href="?a=1&amp;copy=2" title="&lt;&quot;&gt;">&lt;&amp;&nbsp;</a><title>&lt;b&gt;</title>' +
      '<script>a < b && "$&"</script><svg><style>a &gt; b {}</style></svg><input disabled value="">';
    expect(serialize(parse(html))).toBe(html);
  });

  test.each(['p', 'pre', 'textarea', 'title'])('any text in <%s> is parsed back as it was', (name) => {
    const holds = (text) => {
      const element = withText(`<${name}></${name}>`, text);
      element.setAttribute('title', text);
      const [back, ...rest] = parse(serialize(element)).childNodes;
      expect([back.textContent, back.getAttribute('title'), rest]).toEqual([text, text, []]);
    };
    fc.assert(fc.property(awkwardText, holds), seeded);
  });

  test.each(['script', 'style', 'xmp', 'noscript'])('no text or comment ends <%s> early or late', (name) => {
    const holds = (a, b) => {
      const element = withText(`<${name}></${name}>`, a, b);
      element.append(element.ownerDocument.createComment(a));
      const names = [...parse(`${serialize(element)}<hr>`).childNodes].map((node) => node.nodeName);
      expect(names).toEqual([name.toUpperCase(), 'HR']);
    };
    fc.assert(fc.property(awkwardText, awkwardText, holds), seeded);
  });

  test('an end tag that is split over two text nodes is caught', () => {
    expect(serialize(withText('<script></script>', '"</scr', 'ipt>"'))).toBe(
      '<script>"<\\/script>"</script>',
    );
  });
});

test.each(['nextSibling', 'firstChild', 'nodeType', 'localName', 'getAttributeNames', 'cloneNode'])(
  'a control named %s does not hide that member of its form',
  (name) => {
    const html = `<form id="f"><b>${'text '.repeat(200)}</b><input name="${name}"></form><p></p>`;
    expect(serialize(parse(html))).toBe(html);
    expect(`${serialize(parse(html).firstChild)}<p></p>`).toBe(html);
  },
);

test.each([
  ['//<![CDATA[\na < b\n//]]>', '//<![CDATA[\na < b\n//]]>'],
  ['//<![CDATA[]]><b/>]]>', '//&lt;![CDATA[]]&gt;&lt;b/&gt;]]&gt;'],
])('in XHTML, only a script that is one CDATA section stands as it is: %j', (code, expected) => {
  expect(serialize(withText('<script></script>', code), { method: 'xhtml' })).toBe(
    `<script>${expected}</script>`,
  );
});

describe('other methods', () => {
  const tree = parse(
    '<p>a&nbsp;&lt;<br><span></span><input checked><svg><use xlink:href="#a"/></svg><!--c--></p>',
  );
  const svg = (end) =>
    `<svg xmlns="http://www.w3.org/2000/svg"><use xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="#a"${end}</svg>`;

  test.each([
    ['xml', `<p>a\u00a0&lt;<br/><span/><input checked=""/>${svg('/>')}<!--c--></p>`],
    ['xhtml', `<p>a\u00a0&lt;<br /><span></span><input checked="checked" />${svg(' />')}<!--c--></p>`],
    ['text', 'a\u00a0<'],
  ])('%s', (method, expected) => expect(serialize(tree, { method })).toBe(expected));

  test('what XML cannot hold is replaced', () => {
    const element = withText('<p @click="a"><!--a--b--></p>', '\x01');
    expect(serialize(element, { method: 'xml' })).toBe('<p><!--a- -b-->\ufffd</p>');
  });
});

describe('options', () => {
  test("a doctype takes the place of the tree's own", () => {
    expect(serialize(parse('<!doctype html>'), { method: 'xhtml', doctype: 'xhtml11' })).toBe(
      '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">\n' +
        '<html xmlns="http://www.w3.org/1999/xhtml"><head></head><body></body></html>',
    );
    expect(serialize(parse(''), { doctype: { name: 'a', systemId: 'a.dtd' } })).toBe(
      '<!DOCTYPE a SYSTEM "a.dtd">\n',
    );
  });

  test('stripWhitespace spares preformatted text', () => {
    const tree = parse('<p>a  \n\n  b</p><pre><b>a  \n\nb</b></pre>');
    expect(serialize(tree, { stripWhitespace: true })).toBe('<p>a\n  b</p><pre><b>a  \n\nb</b></pre>');
  });

  test('mistakes are named', () => {
    expect(() => serialize(parse(''), { method: 'xhtm' })).toThrow('Did you mean "xhtml"?');
    expect(() => serialize('<p>')).toThrow(expect.objectContaining({ code: 'invalid-node' }));
  });
});

test('Markup.escape escapes once', () => {
  const escaped = Markup.escape(`<a href="x" title='&'>`);
  expect(String(Markup.escape(escaped))).toBe('&lt;a href=&quot;x&quot; title=&#39;&amp;&#39;&gt;');
  expect(String(Markup.escape(null))).toBe('');
});
