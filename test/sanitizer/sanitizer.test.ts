import { describe, expect, test } from 'vitest';
import { HTMLSanitizer, LimitError, Markup, parse, sanitize, serialize } from 'treeloom';
import { reopened } from '../support/reopened.js';

const sanitizer = new HTMLSanitizer();
const failure = (code) => expect.objectContaining({ code });

describe('by default', () => {
  test.each([
    ['<p onclick="x()">a<script>x()</script></p>', '<p>a</p>'],
    ['<style>p{}</style><title>t</title><template><b>x</b></template>a', 'a'],
    ['<iframe src="/a">b</iframe><noscript><b>c</b></noscript><xmp>d</xmp>', ''],
    ['<svg><text>a</text></svg><math><mi>b</mi></math>', ''],
    ['<form action="/a"><label>a<input></label><button>b</button></form>', 'ab'],
    ['<x-y><o:p><b>a</b></o:p></x-y><!-- b -->', '<b>a</b>'],
    ['<p style="color:red" data-a="1" aria-label="b">a', '<p aria-label="b">a</p>'],
    ['<code>&lt;b&gt;<!-- a --></code>', '<code>&lt;b&gt;</code>'],
    [
      '<b title="&amp;copy;" class="a  a">&amp;copy;</b>',
      '<b title="&amp;copy;" class="a  a">&amp;copy;</b>',
    ],
    ['<pre>\n\na</pre>', '<pre>\n\na</pre>'],
    ['<p><button><p>a', '<p></p><p>a</p><p></p>'],
    ['\ufeff<P>a\r\nb', '<p>a\nb</p>'],
    [' \n1 < 2 & 3', ' \n1 &lt; 2 &amp; 3'],
  ])('%j', (html, expected) => expect(sanitize(html)).toBe(expected));

  test('takes Markup and nothing, and refuses all else', () => {
    expect([new Markup('<i onclick=x>'), null, undefined].map(sanitize)).toEqual(['<i></i>', '', '']);
    for (const input of [{}, 5, new Uint8Array(1)])
      expect(() => sanitize(input)).toThrow(failure('invalid-source'));
  });

  test('toMarkup and toFragment give the same content', () => {
    expect(sanitizer.toMarkup('<b onclick=x>a')).toBeInstanceOf(Markup);
    expect(String(sanitizer.toMarkup('<b onclick=x>a'))).toBe('<b>a</b>');
    expect(String(sanitizer.toTrustedHTML('<b onclick=x>a'))).toBe('<b>a</b>');
    expect(sanitizer.toFragment('<b onclick=x>a</b>c').childNodes).toHaveLength(2);
  });
});

describe('ordinary content', () => {
  test('what Markdown renderers write stays as it is', () => {
    const html = `<h2>A</h2><blockquote><p><em>b</em><br><del>c</del> <a href="https://example.com/?a=1&amp;b=2">d</a></p></blockquote>
<ol start="3"><li><input checked disabled type="checkbox"> e</li></ol><hr><img src="f.png" alt="Note: f">
<pre><code class="language-html">&lt;script&gt;\n</code></pre><details open><summary>g</summary>h</details>
<table><thead><tr><th align="left">i</th></tr></thead><tbody><tr><td>j</td></tr></tbody></table>`;
    expect(sanitizer.inspect(html)).toEqual({ html, clean: true, removed: [] });
  });

  const styled = new HTMLSanitizer({ safeAttrs: [...HTMLSanitizer.SAFE_ATTRS, 'style'] });

  test("a word processor's paste keeps its text and looks", () => {
    const html = `<html xmlns:o="urn:o"><head><meta charset=utf-8><style><!-- p {} --></style></head><body><!--StartFragment--><p class=MsoNormal style='margin-bottom:0cm;mso-list:l0'><![if !supportLists]>1.<![endif]><span lang=EN style='font-family:"Times New Roman",serif'>A<o:p>&nbsp;</o:p></span></p>`;
    expect(styled.sanitize(html)).toBe(
      '<p class="MsoNormal" style="margin-bottom: 0cm">1.<span lang="EN" style="font-family: &quot;Times New Roman&quot;,serif">A&nbsp;</span></p>',
    );
  });

  test('mail keeps its layout', () => {
    const html =
      '<center><table width="600" cellpadding="0" bgcolor="#fff" role="presentation"><tbody><tr><td valign="top" style="padding: 8px 24px; border-top: 1px solid #ccc"><font face="Arial" color="red">A</font></td></tr></tbody></table></center>';
    expect(styled.sanitize(`<!doctype html><title>B</title><body>${html}`)).toBe(html);
  });
});

describe('context', () => {
  test('decides how the source reads', () => {
    expect(sanitize('<tr><td>Figs</td></tr>', { context: 'tbody' })).toBe('<tr><td>Figs</td></tr>');
    expect(sanitize('<tr><td>Figs</td></tr>')).toBe('Figs');
    const context = parse('<svg><g/></svg>').querySelector('g');
    expect(sanitize('<circle r="1" onload="x"/>', { context, svg: true })).toBe('<circle r="1"></circle>');
  });

  test.each('script STYLE textarea title xmp iframe noscript plaintext html'.split(' '))(
    '%s is refused',
    (context) => {
      expect(() => sanitizer.sanitize('a', { context })).toThrow(failure('unsafe-context'));
      expect(() => sanitizer.toText('a', { context })).toThrow(failure('unsafe-context'));
    },
  );
});

describe('toText', () => {
  test.each([
    [
      '<h1>A &amp; B</h1>\n<p>one\n  <b>two</b> </p><p>&lt;three&gt;<br>four</p>',
      'A & B\n\none two\n\n<three>\nfour',
    ],
    ['<ul>\n<li>a</li>\n<li>b</li></ul>c<script>d</script>', 'a\nb\nc'],
    ['<table><tr><td>a</td> <td>b<tr><td>c', 'a\tb\nc'],
    ['a<pre> b\n\n  c</pre>', 'a\n b\n\n  c'],
  ])('%j', (html, text) => {
    expect(sanitizer.toText(html)).toBe(text);
    expect(new HTMLSanitizer({ safeTags: [] }).toText(html)).toBe(text);
  });
});

describe('inspect', () => {
  const removed = (html) => sanitizer.inspect(html).removed.map((entry) => Object.values(entry).join(' '));

  test('spelling is no removal', () => {
    expect(sanitizer.inspect('<B ID=a>A & B</B>')).toEqual({
      html: '<b id="user-content-a">A &amp; B</b>',
      clean: true,
      removed: [],
    });
    expect(removed('<table><tr><td title="<td>">a</table>')).toEqual([]);
  });

  test('lists what went, and why', () => {
    expect(
      removed(
        '<meta><style></style><!--a--><a href="javascript:x" onclick="x" title="-->"><img srcset="a, blob:b">',
      ),
    ).toEqual([
      'element meta not-allowed',
      'element style not-allowed',
      'comment #comment not-allowed',
      'attribute href unsafe-url',
      'attribute onclick not-allowed',
      'url srcset unsafe-url',
      'attribute title unsafe-markup',
    ]);
  });

  test.each([
    ['<body onload="x()">a', 'body'],
    ['<td onclick="x()">a', 'td'],
    ['a<img src=x onerror="x()"', 'img'],
  ])('lists what the parser left out of %j', (html, name) =>
    expect(removed(html)).toEqual([`element ${name} misplaced`]),
  );
});

describe('run', () => {
  test('keeps the root and the nodes that stay', () => {
    const root = parse(
      '<div onclick="own()"><x-y><b onclick="x()">a</b></x-y><script></script>c</div>',
    ).firstChild;
    const [bold, text] = [root.querySelector('b'), root.lastChild];
    expect(sanitizer.run(root)).toBe(root);
    expect(serialize(root)).toBe('<div onclick="own()"><b>a</b>c</div>');
    expect(root.firstChild).toBe(bold);
    expect(root.lastChild).toBe(text);
  });

  test('a document keeps its frame', () => {
    const page = parse(
      '<!doctype html><html lang=en><script></script><body onload=x><img name=firstChild onerror=x>',
    );
    expect(serialize(sanitizer.run(page))).toBe(
      '<!DOCTYPE html><html lang="en"><head></head><body><img name="user-content-firstChild"></body></html>',
    );
  });

  test('cleans the content of a template, and empties a shadow tree', () => {
    const template = parse('<template><div onclick=x></div></template>').firstChild;
    const shadow = template.content.firstChild.attachShadow({ mode: 'open' });
    shadow.append(template.ownerDocument.createElement('script'));
    expect(serialize(sanitizer.run(template))).toBe('<template><div></div></template>');
    expect(serialize(shadow)).toBe('<slot></slot>');
  });

  test('what is removed loses its handlers', () => {
    const root = parse('<img src=x onerror=x>');
    const image = root.firstChild;
    new HTMLSanitizer({ safeTags: [] }).run(root);
    expect(serialize(image)).toBe('<img src="x">');
  });

  test('leaves nothing dirty when the url option throws', () => {
    const root = parse('<a href=a></a><script></script>');
    expect(() => new HTMLSanitizer({ url: (url) => new URL(url) }).run(root)).toThrow(TypeError);
    expect(serialize(root)).toBe('');
  });

  test('refuses what it cannot clean', () => {
    expect(() => sanitizer.run('<b>')).toThrow(failure('invalid-node'));
    expect(() => sanitizer.run(parse('<script>a</script>').firstChild)).toThrow(failure('unsafe-context'));
  });
});

describe('limits', () => {
  test.each([
    ['too-deep', '<div>'.repeat(501)],
    ['too-deep', '<div>'.repeat(200_000)],
    ['too-deep', '<div><!--</div>-->'.repeat(200_000)],
    ['too-deep', '<span title="</span>"><div></span>'.repeat(100_000)],
    ['too-long', '<p>Some words of text.</p>'.repeat(925_000)],
    ['too-many-attributes', `<p${Array.from({ length: 5000 }, (_, i) => ` a${i}`).join('')}>`],
    ['too-many-nodes', reopened(20, 5000)],
    ['too-many-nodes', reopened(100, 300)],
  ])('%s, case %#', (code, html) => {
    expect(() => sanitize(html)).toThrow(failure(code));
  });

  test('long, sloppy and just deep enough markup passes', () => {
    expect(sanitize('<div>'.repeat(500))).toHaveLength(5500);
    expect(sanitize('<li><span>a'.repeat(3000))).toBe('<li><span>a</span></li>'.repeat(3000));
    expect(sanitize('<b><i>a</b></i>'.repeat(3000))).toBe('<b><i>a</i></b>'.repeat(3000));
    expect(sanitize(reopened(20, 500)).match(/<b /g)).toHaveLength(20 * 501);
  });

  test.each([
    ['depth', 2],
    ['nodes', 4],
    ['length', 13],
  ])('%s is exact at %i', (name, limit) => {
    const html = '<b lang>a<br>';
    expect(sanitize(html, { limits: { [name]: limit } })).toBe('<b lang="">a<br></b>');
    expect(() => sanitize(html, { limits: { [name]: limit - 1 } })).toThrow(LimitError);
  });

  test('run leaves a tree past a limit as it is', () => {
    const root = parse('<b onclick="x"><i></i></b>');
    expect(() => new HTMLSanitizer({ limits: { depth: 1 } }).run(root)).toThrow(LimitError);
    expect(serialize(root)).toBe('<b onclick="x"><i></i></b>');
  });
});
