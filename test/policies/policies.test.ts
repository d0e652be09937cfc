import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { HTMLSanitizer, parse, sanitize, serialize } from 'treeloom';
import { comment, email, markdown, svg } from 'treeloom/policies';

const failure = (code) => expect.objectContaining({ code });
const keyless = (html) => html.replace(/t[0-9a-f]{16}/g, 'K');
const removed = (html, policy) =>
  new HTMLSanitizer(policy).inspect(html).removed.map((entry) => Object.values(entry).join(' '));
const sheetOf = (css, policy = markdown) =>
  keyless(
    parse(sanitize(`<style>${css}</style>`, policy)).querySelector('style')?.textContent ?? '',
  ).replaceAll('[data-treeloom="K"] ', '');
const numbered = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join('');

test('a policy is frozen, and does not pass through JSON without its confinement', () => {
  expect(() => email.safeTags.push('script')).toThrow(TypeError);
  expect(() => (comment.links.rel = '')).toThrow(TypeError);
  expect(() => sanitize('', JSON.parse(JSON.stringify(email)))).toThrow(failure('invalid-option'));
});

test('comment keeps text, and marks links', () => {
  const html =
    '<h1 id=a>Figs</h1><h2>now</h2><p class=big><a href=/a target=_top>b</a><img src=c><code class="language-js big">d';
  expect(sanitize(html, comment)).toBe(
    'Figs\nnow<p><a href="/a" rel="nofollow ugc">b</a><code class="language-js">d</code></p>',
  );
});

describe('markdown', () => {
  test('prose and coloured code need no wrapper', () => {
    const html =
      '<p>a</p><pre class="shiki" style="color: light-dark(#111, #eee); --shiki-Dark: #eee" tabindex="0">b</pre>';
    expect(sanitize(html, markdown)).toBe(html);
  });

  test('KaTeX loses nothing', () => {
    const html = katex.renderToString(
      '\\overbrace{\\sqrt{\\frac{a}{b}}}^{\\cancel{c}} < \\color{red}\\boxed{\\vec x}',
      { displayMode: true },
    );
    expect(removed(html, markdown)).toEqual([]);
    expect(sanitize(html, markdown)).toMatch(/^<div style="display: block; contain: content/);
  });

  test("MathJax's SVG keeps what its style sheet selects", () => {
    const formula =
      '<mjx-container jax="SVG" display="true"><svg><g data-mml-node="mtable"><rect data-frame="true"></rect></g></svg></mjx-container>';
    const sheet =
      '<style>[jax="SVG"][display="true"] g[data-mml-node="mtable"] > [data-frame] { fill: none }</style>';
    expect(sanitize(formula + sheet, markdown)).toContain(formula);
    expect(removed(formula + sheet, markdown)).toEqual([]);
  });

  test('a footnote leads to its own text, and an idPrefix of your own stands as it is', () => {
    const html = '<a href="#a">1</a><p id="a">b</p>';
    expect(keyless(sanitize(html, markdown))).toBe(
      '<a href="#user-content-K-a">1</a><p id="user-content-K-a">b</p>',
    );
    expect(sanitize(html, { ...markdown, idPrefix: 'post-7-' })).toBe(
      '<a href="#post-7-a">1</a><p id="post-7-a">b</p>',
    );
  });

  test("a diagram's label stays", () => {
    const html = '<svg><foreignObject width="9"><div><p>a</p></div></foreignObject></svg>';
    expect(sanitize(html, markdown)).toContain(html);
  });
});

describe('email', () => {
  const message =
    '<!doctype html><html lang=en><title>a</title><body bgcolor=red onload=b() style="margin:0"><img src="cid:c">';
  const frame =
    '<div lang="en" style="display: flow-root" data-treeloom="html"><div style="margin: 0" data-treeloom="body">';

  test('html and body get stand-ins, on each call', () => {
    for (let call = 0; call < 2; call++)
      expect(sanitize(message, email)).toContain(`${frame}<img src="cid:c"></div></div></div>`);
    expect(removed(message, email)).toEqual(['element title not-allowed', 'attribute onload not-allowed']);
  });

  test('a message inside another adds the attributes that the outer one lacks', () => {
    const html = '<body class=a>External!<html lang=en><body class=b style="margin:0">c<!-- <body id=d> -->';
    expect(sanitize(html, email)).toContain(
      frame.replace('<div style="margin', '<div class="a" style="margin'),
    );
    expect(sanitize('<body class=a><body title="b', email)).toContain('<div class="a" data-treeloom="body">');
  });

  test("a link's button keeps its look, and cannot send the page's form", () => {
    const html =
      '<a href="/a"><button type=submit form=b formaction=/c style="color:red">d</button></a><button>e';
    const clean = sanitize(html, email);
    expect(clean).toContain(
      '<a href="/a"><button type="button" style="color: red">d</button></a><button type="button">e</button>',
    );
    expect(sanitize(clean, email)).toBe(clean);
    expect(sanitize('<form><button>a', { ...email, forms: true })).toContain('<form><button>a');
  });

  test('a <dir> keeps its indent, where a block may stand', () => {
    expect(sanitize('<DIR><P>a</DIR>', email)).toContain('<dir><p>a</p></dir>');
    expect(sanitize('<DIR>a</DIR>', { ...email, context: 'p' })).not.toContain('<dir');
  });

  test('element sees the body under its own name', () => {
    const element = (name, attributes) => name === 'body' && attributes.set('class', 'mail');
    expect(sanitize(message, { ...email, element })).toContain('<div class="mail" style="margin: 0"');
  });

  test("run confines a document's body", () => {
    const page = serialize(new HTMLSanitizer(email).run(parse(message)));
    expect(page).toMatch(/^<!DOCTYPE html><html><head><\/head><body><div style="display: block; contain/);
    expect(page).toContain(frame);
  });

  test('in a paragraph the wrapper is a span, and in a row there is no room for one', () => {
    expect(sanitize('<p>a', { ...email, context: 'p' })).toMatch(
      /^<span style="display: block; contain[^]*>a(<\/span>){3}$/,
    );
    expect(() => sanitize('a', { ...email, context: 'tr' })).toThrow(failure('unsafe-context'));
  });

  test('url sees each address once, and toText no sheet', () => {
    const seen = [];
    const html =
      '<body background=a><style>p { background: url(b) }</style><p style="cursor: url(c), auto">d';
    const sanitizer = new HTMLSanitizer({ ...email, url: (url) => (seen.push(url), `/proxy/${url}`) });
    expect(sanitizer.sanitize(html)).toContain('url(/proxy/b)');
    expect(seen.sort()).toEqual(['a', 'b', 'c']);
    expect(sanitizer.toText(html)).toBe('d');
  });

  test("no content can claim another's sheet", () => {
    const [mark] = /data-treeloom="\w+"/.exec(sanitize('<style>p { position: fixed }</style>', email));
    for (const policy of [email, markdown, { safeAttrs: ['data-*'] }]) {
      expect(sanitize(`<div ${mark}><p>a</div>`, policy)).not.toContain(mark);
    }
  });
});

describe('a style sheet', () => {
  test.each([
    [
      '<!-- P.a>b , #c{COLOR:red ! IMPORTANT;/**/mso-x:y} -->',
      'P.a > b, #user-content-K-c { color: red !important }',
    ],
    [
      '.\\31 0[a=b i]::before{content:"\\3c/style>"',
      '.\\31 0[a="b" i]::before { content: "\\3c /style\\3e " }',
    ],
    ['~ p, p:has(a), :is(a b), p:nth-child(odd) { top: 0 }', 'p:nth-child(odd) { top: 0 }'],
    ['@media (width<=9px){a{top:0}}', '@media (9px >= width) {\na { top: 0 }\n}'],
    [
      '@keyframes a{to{top:0}}a{animation:a 1s steps(2,end) both}',
      '@keyframes K-a { to { top: 0 } }\na { animation: K-a 1s steps(2,end) both }',
    ],
    ['a{top:0;b{left:0}right:0;background:image-set("a" 1x)}', 'a { top: 0; right: 0 }'],
  ])('%s', (css, expected) => expect(sheetOf(css)).toBe(expected));

  test('inspect tells what left it', () => {
    const css =
      '@import "a"; @font-face { src: url(b) } :host, p { behavior: c; background: url(file:d); top: expression(e) }';
    expect(removed(`<style>${css}</style>`, email)).toEqual([
      'rule @import not-allowed',
      'rule @font-face not-allowed',
      'rule :host not-allowed',
      'style behavior not-allowed',
      'style background unsafe-url',
      'style top unsafe-value',
    ]);
  });

  test('follows safeCss', () =>
    expect(sheetOf('a{top:0;color:red}', { ...markdown, safeCss: ['color'] })).toBe('a { color: red }'));
});

describe('svg', () => {
  const ROOT = '<svg xmlns="http://www.w3.org/2000/svg"';
  const inside = (shapes) =>
    keyless(sanitize(`<svg>${shapes}</svg>`, svg)).replace(/^<svg[^>]*>|<\/svg>$/g, '');

  test('reads a file with a DTD, prefixes and sections', () => {
    const file = `\n<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY ink "fill:red">]>
      <s:svg xmlns:s="&ns;" xmlns:l="http://www.w3.org/1999/xlink" xmlns:e="urn:e"><s:title/><e:path/><s:p/>
      <s:text id="a" style="&ink;"><![CDATA[<b>]]>&#160;</s:text><s:use l:href="#a"/></s:svg>`;
    expect(keyless(sanitize(file, svg)).replace(/\n +/, '')).toBe(
      `${ROOT}><title /><text id="user-content-K-a" style="fill: red">&lt;b&gt;\u00a0</text><use xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="#user-content-K-a" /></svg>`,
    );
  });

  test('gives one drawing, which cannot leave its place', () => {
    const html = '<p>a<svg transform="scale(9)" style="position:fixed;fill:red"></svg><svg></svg>';
    expect(sanitize(html, svg)).toBe(`${ROOT} style="fill: red" />`);
    expect(sanitize('<p>a', svg)).toBe('');
  });

  test.each([
    ['<use href="/other.svg#a"/><use href="#missing"/><pattern href="/b"/>', '<use /><use /><pattern />'],
    ['<flowRoot><rect/></flowRoot><animate/><script>a</script>', ''],
    [
      '<image href="data:image/png;base64,AA"/><image href="data:text/html,a"/>',
      '<image href="data:image/png;base64,AA" /><image />',
    ],
  ])('%s', (shapes, expected) => expect(inside(shapes)).toBe(expected));

  test.each(['img/png', 'image/x-png', 'application/octet-stream', ''])(
    'a bitmap labelled "%s" stays',
    (type) => {
      expect(inside(`<image href="data:${type};base64,iVBORw0KGgo="/>`)).toBe(
        '<image href="data:image/png;base64,iVBORw0KGgo=" />',
      );
      expect(inside(`<image href="data:${type};base64,PHN2Zy8+"/>`)).toBe('<image />');
      expect(inside(`<image href="data:${type};base64, /9j/4AAQ"/>`)).toContain('data:image/jpeg;');
    },
  );

  test('a label of draw.io keeps its alignment, its rule and its picture', () => {
    const label =
      '<foreignObject><div xmlns="http://www.w3.org/1999/xhtml" align="left"><p align="right">a</p><hr size="1" />' +
      '<img src="https://example.com/b.png" width="9" /></div></foreignObject>';
    expect(inside(label)).toBe(label);
    expect(sanitize(`<svg>${label}</svg>`, { ...svg, url: () => null })).toContain('<img width="9" />');
  });

  test('references within the drawing do not pass through url', () => {
    const drawing = '<svg><mask id="a"/><path id="b" mask="url(#a)"/><use href="#b"/></svg>';
    expect(sanitize(drawing, { ...svg, url: () => null })).toBe(sanitize(drawing, svg));
  });

  test('an entity that is not defined is an error with its place', () => {
    const file = '<!DOCTYPE svg [<!ENTITY a SYSTEM "a.txt">]>\n<svg>&a;</svg>';
    expect(() => sanitize(file, svg)).toThrow(expect.objectContaining({ code: 'malformed-xml', line: 2 }));
  });
});

describe('limits', () => {
  const levels = (reference) => numbered(9, (i) => reference(`a${i + 1}`, `a${i}`));
  test.each([
    ['too-many-rules', 'rules', `<style>${'a{top:0}'.repeat(10_001)}`],
    ['too-many-rules', 'selectors', `<style>${'a,'.repeat(20_001)}a{top:0}`],
    ['too-many-rules', 'parts of a selector', `<style>${'* '.repeat(101)}{top:0}`],
    ['too-many-rules', 'tokens', `<p style="top:${'0 '.repeat(300_000)}">`],
    [
      'too-many-rules',
      'selectors times elements',
      `<style>${'a,'.repeat(9999)}a{top:0}</style>${'<br>'.repeat(10_001)}`,
    ],
    ['too-deep', 'brackets', `<style>${'@media all{'.repeat(100_000)}`],
    [
      'too-many-references',
      'var()',
      `<p style="--a0:x;${levels((name, last) => `--${name}:${`var(--${last})`.repeat(9)};`)}">`,
    ],
    [
      'too-many-references',
      'var() through inheritance',
      '<style>b{--a:var(--b) var(--b)}i{--b:var(--a) var(--a)}',
    ],
    [
      'too-many-references',
      'use',
      `<svg><g id="a0"/>${levels((id, last) => `<g id="${id}">${`<use href="#${last}"/>`.repeat(9)}</g>`)}`,
    ],
    [
      'too-many-references',
      'use in disguise',
      `<svg><g id="a0"/>${levels((id, last) => `<g id="${id}">${`<use href="#%61${last.slice(1)}"/>`.repeat(9)}</g>`)}`,
    ],
    ['too-many-references', 'use in a circle', '<svg><g id="a"><use href="#a"/></g>'],
    [
      'too-many-references',
      'a chain of use',
      `<svg>${numbered(5000, (i) => `<use id="a${i}" href="#a${i + 1}"/>`)}`,
    ],
    [
      'too-many-references',
      'patterns',
      `<svg>${levels((id, last) => `<pattern id="${id}">${`<rect fill="url(#${last})"/>`.repeat(9)}</pattern>`)}`,
    ],
  ])('%s: %s', (code, _, html) => expect(() => sanitize(html, email)).toThrow(failure(code)));

  test('a map with thousands of markers passes', () => {
    const map = `<svg><symbol id="a"><path/><path/></symbol>${'<use href="#a"/>'.repeat(5000)}</svg>`;
    expect(sanitize(map, svg).match(/<use href/g)).toHaveLength(5000);
  });
});
