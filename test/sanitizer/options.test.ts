import { describe, expect, test } from 'vitest';
import { HTMLSanitizer, parse, sanitize } from 'treeloom';

const failure = (code) => expect.objectContaining({ code });
const attribute = (html, name, options?) =>
  parse(sanitize(html, options)).firstChild.getAttributeNode(name)?.value;

describe('a policy', () => {
  test.each([
    { safeTags: ['SCRIPT'] },
    { safeTags: ['style'] },
    { safeTags: ['base'] },
    { safeTags: ['*'] },
    { safeAttrs: ['onClick'] },
    { safeAttrs: ['*'] },
    { tagAttrs: { iframe: ['srcdoc'] } },
    { safeSchemes: ['JavaScript:'] },
    { safeSchemes: ['java\tscript'] },
  ])('%j cannot be safe', (options) =>
    expect(() => new HTMLSanitizer(options)).toThrow(failure('unsafe-policy')),
  );

  test.each([
    { allowedTags: [] },
    { safeTags: 'b' },
    { tagAttrs: { a: 'href' } },
    { svg: 'false' },
    { disallowed: 'hide' },
    { idPrefix: 'a b' },
    { links: { rel: ['ugc'] } },
    { limits: { dept: 1 } },
    { limits: { depth: NaN } },
    null,
  ])('%j is invalid', (options) =>
    expect(() => new HTMLSanitizer(options)).toThrow(failure('invalid-option')),
  );

  test('is its own', () => {
    const safeTags = new Set(['B']);
    const [bold, italic] = [new HTMLSanitizer({ safeTags }), new HTMLSanitizer({ safeTags: ['i'] })];
    safeTags.add('script');
    const html = '<b>a</b><i>b</i><script></script>';
    expect([bold.sanitize(html), italic.sanitize(html)]).toEqual(['<b>a</b>b', 'a<i>b</i>']);
    expect(() => HTMLSanitizer.SAFE_TAGS.push('script')).toThrow(TypeError);
  });

  test.each([
    [{ svg: true }, '<svg ==" a" xlink:=" b" aria-"=" c">', '<svg></svg>'],
    [{ disallowed: 'drop' }, '<x-y>a</x-y>b', 'b'],
    [{ safeTags: ['x-y'], safeAttrs: ['data-*'] }, '<x-y data-a="1" id="b">', '<x-y data-a="1"></x-y>'],
    [{ safeAttrs: [], tagAttrs: { A: ['title'] } }, '<a title=a><b title=b>', '<a title="a"><b></b></a>'],
    [{ safeTags: ['table', 'td'] }, '<table><td>', '<table><tbody><tr><td></td></tr></tbody></table>'],
    [{ safeTags: ['iframe'] }, '<iframe src="/a" srcdoc="b"><b></iframe>', '<iframe src="/a"></iframe>'],
    [{ safeTags: ['li'] }, '<li><input type=checkbox disabled>', '<li></li>'],
    [
      { forms: true },
      '<form action="javascript:x"><textarea><b></textarea>',
      '<form><textarea>&lt;b&gt;</textarea></form>',
    ],
    [
      { svg: true },
      '<svg viewBox="0 0 1 1" overflow="visible" onload="x"><path fill="url(#a)" stroke="url(blob:b)"/><style>c</style><set/><foreignObject>d',
      '<svg viewBox="0 0 1 1"><path fill="url(#user-content-a)"></path></svg>',
    ],
    [{ mathML: true }, '<math><semantics><mi href="blob:a">x</mi><annotation>y', '<math><mi>x</mi></math>'],
  ])('%j', (options, html, expected) => expect(sanitize(html, options)).toBe(expected));
});

describe('URLs', () => {
  const options = {
    svg: true,
    forms: true,
    tagAttrs: { a: ['ping'], img: ['data-src', 'style'] },
    uriAttrs: ['data-src'],
  };

  test.each([
    '<a href="URL">',
    '<a ping="/a URL">',
    '<img src="URL">',
    '<img srcset="a.png 1x,URL 2x">',
    '<img data-src="URL">',
    `<img style="background:url('URL')">`,
    '<video poster="URL">',
    '<q cite="URL">',
    '<form action="URL">',
    '<svg><a xlink:href="URL">',
  ])('safeSchemes holds in %s', (place) => {
    const keeps = (url, more?) =>
      sanitize(place.replace('URL', url), { ...options, ...more }).includes('mark');
    for (const url of ['https://example.com/mark', '/mark', 'mark?a:b']) expect(keeps(url)).toBe(true);
    for (const url of ['javascript:mark', '&#1;JaVaScript&colon;mark', 'file:mark', 'data:image/png;mark']) {
      expect(keeps(url)).toBe(false);
    }
    expect(keeps('https://example.com/mark', { safeSchemes: ['web+app'] })).toBe(false);
    expect(keeps('web+app:mark', { safeSchemes: ['web+app'] })).toBe(true);
  });

  test('data allows bitmaps, as images', () => {
    const data = { safeSchemes: ['data'] };
    const png = 'data:image/png;base64,AA==';
    expect(attribute(`<img src="${png}">`, 'src', data)).toBe(png);
    expect(attribute(`<img srcset="${png} 1x,b 2x">`, 'srcset', data)).toBe(`${png} 1x, b 2x`);
    expect(attribute(`<a href="${png}">`, 'href', data)).toBeUndefined();
    expect(attribute('<img src="data:image/svg+xml,a">', 'src', data)).toBeUndefined();
  });

  test('url rewrites or refuses, once for each URL, and is checked again', () => {
    const seen = [];
    const results = { a: '/proxy?a', b: null, c: 'javascript:x', d: 'e 1x, blob:f' };
    const url = (address, info) => (seen.push([address, info]), results[address]);
    expect(sanitize('<li><a href=a><img src=b><img src=c><img srcset=d><img src=blob:g>', { url })).toBe(
      '<li><a href="/proxy?a"><img><img><img srcset="e%201x,%20blob:f"><img></a></li>',
    );
    expect(seen).toHaveLength(4);
    expect(seen[0]).toEqual(['a', { tag: 'a', attribute: 'href' }]);
  });

  test.each([
    [{}, '<a href="/a" target="x" rel="opener me">', '<a href="/a" target="x" rel="me noopener"></a>'],
    [{}, '<a href="/a" target="_self">', '<a href="/a" target="_self"></a>'],
    [
      { rel: 'ugc', target: '_blank' },
      '<a href="/a" rel="me">',
      '<a href="/a" rel="me ugc noopener" target="_blank"></a>',
    ],
    [{ rel: 'ugc', target: '_blank' }, '<a href="#a">', '<a href="#user-content-a"></a>'],
  ])('links %j on %s', (links, html, expected) => expect(sanitize(html, { links })).toBe(expected));
});

describe('styles', () => {
  const style = (css, more?) => attribute(`<p style="${css}">`, 'style', { safeAttrs: ['style'], ...more });

  test.each([
    ['COLOR:red;position:fixed;;margin:0 auto !important', 'color: red; margin: 0 auto !important'],
    ['c\\6flor:/**/rgb(1 2 3 / 50%);p\\6fsition:fixed;col/**/or:red', 'color: rgb(1 2 3 / 50%)'],
    ["font-family:'a;b',\\5B8B\\4F53;color:red", "font-family: 'a;b',\\5B8B\\4F53; color: red"],
    ['background:url(javascript:alert(1);color:#000', 'color: #000'],
    ["background:U\\52L( 'a (1).png' )", "background: U\\52L( 'a\\20 \\28 1\\29 .png' )"],
  ])('%s', (css, expected) => expect(style(css)).toBe(expected));

  test.each([
    'background:u\\72l(j\\61vascript:x)',
    "background:url('java\\9script:x')",
    "background:image-set('blob:a' 1x)",
    'width:e\\78pression(x)',
    'width:var(--a)',
    'color:red}a{color:blue',
    'color:rgb(1',
    'color:a\\ ',
  ])('refuses %s', (css) => expect(style(css)).toBeUndefined());

  test.each([
    'position:absolute',
    'transform:scale(99)',
    'margin:0 0 -9em',
    'margin-top:calc(0px - 9em)',
    'text-indent:-50%',
    'padding:999px',
    'border:99em solid',
    'box-shadow:0 0 0 9em red',
    'border-image:linear-gradient(red,red) 1/1/999',
  ])('%s cannot cover the page', (css) => expect(style(css)).toBeUndefined());

  test('safeCss replaces the list', () => {
    expect(style('color:red;opacity:.5', { safeCss: ['opacity'] })).toBe('opacity: .5');
  });
});

describe('ids', () => {
  test('references follow, and the prefix is added once', () => {
    const html =
      '<a href="#links" aria-describedby="a user-content-b"></a><h2 id="links"></h2><label for="c"></label><a href="#" name="d"></a>';
    expect(sanitize(html, { forms: true })).toBe(
      '<a href="#user-content-links" aria-describedby="user-content-a user-content-b"></a><h2 id="user-content-links"></h2><label for="user-content-c"></label><a href="#" name="user-content-d"></a>',
    );
    expect(sanitize('<td headers="a b">', { context: 'tr', idPrefix: 'x-' })).toBe(
      '<td headers="x-a x-b"></td>',
    );
  });

  test('without a prefix, names that hide DOM members go', () => {
    expect(sanitize('<img name="cookie" id="intro">', { idPrefix: '' })).toBe('<img id="intro">');
  });

  test.each(
    'nodeType localName firstChild nextSibling remove attributes getAttribute getAttributeNames'.split(' '),
  )('a control named %s does not mislead the cleaning', (name) => {
    const html = `<form id="a" onclick="x"><b>b</b><input name="${name}"></form><i onclick="x">c</i>`;
    expect(sanitize(html)).toBe('<b>b</b>\n<i>c</i>');
    expect(sanitize(html, { forms: true })).toBe(
      `<form id="user-content-a"><b>b</b><input name="user-content-${name}"></form><i>c</i>`,
    );
    expect(sanitize(html, { forms: true, idPrefix: '' })).toBe('<form id="a"><b>b</b><input></form><i>c</i>');
  });
});
