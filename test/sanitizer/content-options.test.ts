import { describe, expect, test } from 'vitest';
import { HTMLSanitizer, parse, sanitize, serialize } from 'treeloom';

const failure = (code) => expect.objectContaining({ code });

describe('element', () => {
  const element = (name, attributes) => {
    if (attributes.has('data-ad')) return 'drop';
    if (name === 'font') return 'unwrap';
    if (name === 'h1' || name === 'x-title') return { tag: 'H2' };
    if (name === 'u') return { tag: 'script' };
    if (name === 'a')
      attributes.set('TITLE', 'b').set('onclick', 'c').set('href', attributes.get('to')).delete('id');
    return undefined;
  };

  test.each([
    ['<b data-ad>a</b><font>b</font>', 'b'],
    ['<h1 id=a onclick=b>c</h1><x-title>d</x-title>', '<h2 id="user-content-a">c</h2><h2>d</h2>'],
    ['<u>a()</u>', ''],
    ['<a id=a to=/b></a><a to=javascript:b></a>', '<a title="b" href="/b"></a><a title="b"></a>'],
  ])('%s', (html, expected) => {
    expect(sanitize(html, { element })).toBe(expected);
    expect(serialize(new HTMLSanitizer({ element }).run(parse(html)))).toBe(expected);
  });

  test('sees each element once, also where the tree goes round again', () => {
    const seen = [];
    sanitize('<p><button><p><script></script><svg><clipPath/>', {
      svg: true,
      element: (name) => void seen.push(name),
    });
    expect(seen).toEqual(['p', 'button', 'p', 'script', 'svg', 'clippath']);
  });

  test.each(['remove', { tag: 'a b' }, Promise.resolve()])('may not return %j', (result) =>
    expect(() => sanitize('<b>', { element: () => result })).toThrow(failure('invalid-option')),
  );
});

test('safeClasses keeps names and patterns', () => {
  const sanitizer = new HTMLSanitizer({ safeAttrs: [], safeClasses: ['Note', 'language-*'] });
  expect(sanitizer.inspect('<b class=" Note note language-js"></b><i class=fixed>')).toEqual({
    html: '<b class="Note language-js"></b><i></i>',
    clean: false,
    removed: ['note', 'fixed'].map((name) => ({ kind: 'class', name, reason: 'not-allowed' })),
  });
});

describe("disallowed: 'escape'", () => {
  const sanitizer = new HTMLSanitizer({ safeTags: ['b', 'a'], disallowed: 'escape' });

  test.each([
    'A List<String> or Map<K, V>.',
    '<IMG SRC=a onerror=\'b("&amp;")\'/>',
    '<script>if (a<b) c("<b>&lt;")</script>',
    '</p><td><body class=a><!DOCTYPE html>',
    '<svg><path/></svg>',
    'a <i b',
  ])('%s shows as it was typed', (html) => {
    expect(parse(sanitizer.sanitize(`<b>x</b>${html}`)).lastChild.data).toBe(html);
  });

  test('what the policy has stays markup', () => {
    expect(sanitizer.sanitize('<title> <b onclick=a title="<i>">b</b><!--c-->')).toBe(
      '&lt;title&gt; <b title="&lt;i&gt;">b</b>',
    );
    expect(sanitize('<svg><path/><script>a</script></svg>', { disallowed: 'escape', svg: true })).toBe(
      '<svg><path></path>&lt;script&gt;a&lt;/script&gt;</svg>',
    );
  });

  test('element may still rename a refused tag, and run spells tags out', () => {
    const element = (name) => (name === 'x-y' ? { tag: 'b' } : undefined);
    expect(sanitize('<x-y>a</x-y><z>', { disallowed: 'escape', element })).toBe('<b>a</b>&lt;z&gt;');
    expect(serialize(sanitizer.run(parse('<i id=a>b')))).toBe('&lt;i id="a"&gt;b&lt;/i&gt;');
  });
});

describe('baseUrl', () => {
  const options = {
    baseUrl: new URL('https://example.com/a/'),
    safeAttrs: ['href', 'src', 'srcset', 'style'],
  };

  test.each([
    [
      '<a href="../b?c"></a><a href="#d"></a>',
      '<a href="https://example.com/b?c"></a><a href="#user-content-d"></a>',
    ],
    [
      '<a href="//b"></a><a href="https:c"></a><a href="HTTP://D"></a>',
      '<a href="https://b"></a><a href="https://example.com/a/c"></a><a href="HTTP://D"></a>',
    ],
    [
      '<img src="" srcset="b 2x" style="background:url(c)">',
      '<img src="" srcset="https://example.com/a/b 2x" style="background: url(https://example.com/a/c)">',
    ],
  ])('%s', (html, expected) => expect(sanitize(html, options)).toBe(expected));

  test('comes before url, and cannot bring a scheme in', () => {
    expect(sanitize('<x-y><li><img src=b>', { ...options, url: (url) => `/proxy?${url}` })).toContain(
      '"/proxy?https://example.com/a/b"',
    );
    expect(sanitize('<img src=b>', { baseUrl: 'file:///a/' })).toBe('<img>');
    expect(() => sanitize('', { baseUrl: '/a' })).toThrow(failure('invalid-option'));
  });
});

describe('iframeHosts', () => {
  const options = { iframeHosts: ['Video.Example'] };

  test('keeps a frame of the host, with a sandbox that content can only narrow', () => {
    expect(sanitize('<iframe src="https://video.example/1" allow=camera srcdoc=a>b</iframe>', options)).toBe(
      '<iframe src="https://video.example/1" sandbox="allow-scripts allow-same-origin allow-popups allow-presentation"></iframe>',
    );
    expect(
      sanitize('<iframe sandbox="allow-top-navigation allow-scripts" src="https://video.example/">', options),
    ).toBe('<iframe sandbox="allow-scripts" src="https://video.example/"></iframe>');
  });

  test.each([
    'http://video.example/',
    '//video.example/',
    'https:video.example',
    'https://video.example.test/',
    'https://video.example@a.test/',
    'https://a.test\\@video.example/',
    'https://video.example:8/',
    '',
  ])('drops a frame of "%s"', (url) =>
    expect(sanitize(`<iframe src="${url}">a</iframe>`, { ...options, safeTags: ['iframe'] })).toBe(''),
  );

  test('takes only hosts', () => {
    for (const host of ['https://a.test', '*.a.test', ''])
      expect(() => sanitize('', { iframeHosts: [host] })).toThrow(failure('invalid-option'));
  });
});

test('options that are frozen only on the surface are read on each call', () => {
  const options = Object.freeze({ safeTags: ['b'] });
  expect(sanitize('<b>a</b>', options)).toBe('<b>a</b>');
  options.safeTags.pop();
  expect(sanitize('<b>a</b>', options)).toBe('a');
});
