import { describe, expect, test } from 'vitest';
import { HTML, Stream, XML } from 'treeloom';
import { MarkupTemplate, ViewTemplate } from 'treeloom/dialects';
import { withCode } from '../support/dom.ts';

const binary = (bytes) => String.fromCharCode(...bytes);
const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

describe('writing', () => {
  test.each([
    ['utf-8', '\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80'],
    ['ascii', '&#233;&#8364;&#128512;'],
    ['ISO-8859-1', '\xe9&#8364;&#128512;'],
    ['iso-8859-15', '\xe9\xa4&#128512;'],
    ['windows-1252', '\xe9\x80&#128512;'],
    ['utf-16le', '\xff\xfe\xe9\0\xac\x20\x3d\xd8\0\xde'],
    ['utf-16be', '\xfe\xff\0\xe9\x20\xac\xd8\x3d\xde\0'],
  ])('%s, whole and in chunks that split a character', (encoding, expected) => {
    const stream = new Stream('é€😀'.split('').map((text) => ({ kind: 'text', text })));
    expect(binary(stream.render({ encoding }))).toBe(expected);
    expect([...stream.serialize({ encoding })].map(binary).join('')).toBe(expected);
  });

  test('encodings of two bytes', () => {
    expect(binary(HTML('日本é').render({ encoding: 'shift_jis' }))).toBe('\x93\xfa\x96\x7b&#233;');
  });

  test('scripts, styles and CDATA get what they can read', () => {
    const html = HTML(String.raw`<script>"€\€\\€😀"</script><style>a{content:"€"}</style>`);
    expect(binary(html.render({ encoding: 'ascii' }))).toBe(
      String.raw`<script>"\u20ac\u20ac\\\u20ac\ud83d\ude00"</script><style>a{content:"\20ac "}</style>`,
    );
    expect(binary(XML('<a><![CDATA[<€]]></a>').render({ encoding: 'ascii' }))).toBe('<a>&lt;&#8364;</a>');
  });

  test('what cannot be written is refused', () => {
    expect(() => XML('<é/>').render({ encoding: 'ascii' })).toThrow(withCode('unencodable'));
    expect(() => HTML('é').render({ encoding: 'ascii', method: 'text' })).toThrow(withCode('unencodable'));
    expect(() => HTML('').render({ encoding: 'utf-9' })).toThrow(withCode('invalid-option'));
  });

  test('the XML declaration names the encoding of the output, before any doctype', () => {
    const xml = XML(bytesOf('<?xml version="1.0" encoding="ISO-8859-15" standalone="yes"?><a>\xa4</a>'));
    expect(xml.render({ doctype: { name: 'a' } })).toBe(
      '<?xml version="1.0" encoding="utf-8" standalone="yes"?>\n<!DOCTYPE a>\n<a>€</a>',
    );
    expect(binary(XML('<?xml version="1.0"?><a>é</a>').render({ encoding: 'latin1' }))).toBe(
      '<?xml version="1.0" encoding="latin1"?>\n<a>\xe9</a>',
    );
  });
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'koi8-r', 'euc-kr'])('%s is read back', (encoding) => {
  const xml = XML('<?xml version="1.0"?><a>é Ж 한</a>').render({ encoding });
  const html = HTML(`<meta charset="${encoding}">é Ж 한`).render({ encoding });
  expect([XML(xml), HTML(html)].map((stream) => stream.render({ method: 'text' }))).toEqual([
    'é Ж 한',
    'é Ж 한',
  ]);
});

describe('a page declares the encoding of its output', () => {
  test.each([
    ['<meta charset="utf-8">é', 'latin1', '<meta charset="latin1">\xe9'],
    ['<meta charset="koi8-r">é', 'utf-8', '<meta charset="utf-8">\xc3\xa9'],
    ['<meta charset="UTF-8">', 'utf-8', '<meta charset="UTF-8">'],
    [
      '<meta content="text/html; charset=utf-8" http-equiv="Content-Type">',
      'koi8-r',
      '<meta content="text/html; charset=koi8-r" http-equiv="Content-Type">',
    ],
    [
      '<head><title>a</title></head><body></body>',
      'latin1',
      '<head><title>a</title><meta charset="latin1"></head><body></body>',
    ],
    ['<head></head>', 'utf-8', '<head></head>'],
    ['<p>é</p>', 'latin1', '<p>\xe9</p>'],
    [
      '<script>"<meta charset=utf-8></head>"</script>',
      'latin1',
      '<script>"<meta charset=utf-8></head>"</script>',
    ],
  ])('%s in %s', (source, encoding, expected) => {
    expect(binary(HTML(source).render({ encoding }))).toBe(expected);
    expect([...HTML(source).serialize({ encoding })].map((chunk) => binary(chunk)).join('')).toBe(expected);
  });

  test('in the dialects too', () => {
    for (const Dialect of [MarkupTemplate, ViewTemplate]) {
      const template = new Dialect(bytesOf('<meta charset="windows-1252"><p>\xe9</p>'));
      expect(template.render()).toBe('<meta charset="utf-8"><p>é</p>');
      expect(binary(template.render({}, { encoding: 'latin1' }))).toBe('<meta charset="latin1"><p>\xe9</p>');
    }
  });

  test('XML gets a declaration where it needs one, and its data stays', () => {
    const xml = '<a><![CDATA[<meta charset="utf-8">]]></a>';
    expect(binary(XML(xml).render({ encoding: 'koi8-r' }))).toBe(
      `<?xml version="1.0" encoding="koi8-r"?>\n${xml}`,
    );
    const data = '<a><meta charset="koi8-r"/></a>';
    expect(XML(bytesOf(data)).render()).toBe(data);
  });
});

test('a page in gb2312 is read as GB18030, as browsers read it', () => {
  const bytes = Uint8Array.from([
    ...new TextEncoder().encode('<meta charset=gb2312>'),
    0xa2,
    0xe3,
    0x94,
    0x39,
    0xfc,
    0x36,
  ]);
  expect(HTML(bytes).render({ method: 'text' })).toBe('€😀');
});
