import { css, evaluate, LimitError, parse, PathError, select, serialize, XML } from 'treeloom';
import { describe, expect, test } from 'vitest';
import { containerWith, withCode } from '../support/dom.ts';

const root = (html: string) => parse(html).firstChild!;
const shown = (...given: Parameters<typeof select>) => select(...given).map((node) => serialize(node));
const list = root(
  '<ul id="u"><li n="1">fig</li><!--c--><li n="2">plum <b>ripe</b></li><li n="3">sloe</li></ul>',
);

describe('values', () => {
  test.each([
    ['1 + 2 * 3 - 4 div 8', 6.5],
    ['- - 5 mod -2', 1],
    ['1div 0', Infinity],
    ['3 > 2 > 1', false],
    ['count(*) * count(*)', 9],
    ['count(div) div 1', 0],
    ['li/@n = 2 and li/@n != 2', true],
    ['missing = false()', true],
    ['missing != ""', false],
    ['number(" -.5 ")', -0.5],
    ['number("1e3")', NaN],
    ['number("")', NaN],
    ['round(-2.5)', -2],
    ['string(-0)', '0'],
    ['string(0.0000001)', '0.0000001'],
    ['string(1000000000000 * 1000000000000)', '1000000000000000000000000'],
    ['substring("12345", 1.5, 2.6)', '234'],
    ['substring("12345", 0 div 0, 3)', ''],
    ['substring("12345", -42, 1 div 0)', '12345'],
    ['substring("12345", -1 div 0, 1 div 0)', ''],
    ['substring("a😀b", 2, 1)', '😀'],
    ['string-length("a😀")', 2],
    ['translate("--a😀a--", "a😀-a", "Ae")', 'AeA'],
    ['normalize-space(" a \n b\u00a0")', 'a b\u00a0'],
    ['substring-before("a", "x")', ''],
    ['sum(li/@n)', 6],
    ['name(id("none u"))', 'ul'],
    ['string(li[3]/preceding::*[1])', 'ripe'],
    ['string((li[3]/preceding::*)[1])', 'fig'],
    ['string(LI[@N = 3])', 'sloe'],
    ['count(li/@n/following::b)', 1],
    ['count(li/@n/following-sibling::node())', 0],
    ['count(li[b[last()] and position() = 2])', 1],
  ])('%s', (path, expected) => expect(evaluate(list, path)).toBe(expected));
});

describe('context', () => {
  test('is the outermost element of a document', () => {
    const page = parse('<!doctype html><title>T</title><p>a');
    expect(shown(page, 'body/p | /html/head/title')).toEqual(['<title>T</title>', '<p>a</p>']);
    expect(select(page, 'html')).toHaveLength(0);
    expect(evaluate(page, 'count(preceding-sibling::node())')).toBe(1);
  });

  test('is each outermost element of a fragment', () => {
    const fragment = parse('a<p><b>1</b><b>2</b></p><p><b>3</b></p>');
    expect(shown(fragment, 'b[1]')).toEqual(['<b>1</b>', '<b>3</b>']);
    expect(evaluate(fragment, 'count(b)')).toBe(3);
    expect(shown(parse('only text'), '//text()')).toEqual(['only text']);
  });

  test('leaves the content of a template alone', () => {
    const tree = root('<div><template><p>inert</p></template></div>');
    expect(evaluate(tree, 'concat(count(.//p), .)')).toBe('0');
    expect(shown(tree.firstChild.content, '//p')).toEqual(['<p>inert</p>']);
  });

  test('gives attributes as the nodes of their elements', () => {
    const [attribute] = select<Attr>(list, '@id');
    expect(attribute.ownerElement === list).toBe(true);
    expect(evaluate(attribute, 'count(../li)')).toBe(3);
  });

  test('sees changes between runs', () => {
    const tree = root('<p><b id="a"></b><i></i></p>');
    expect(evaluate(tree, 'name(id("a") | //i)')).toBe('b');
    tree.appendChild(tree.firstChild!);
    expect(evaluate(tree, 'name(id("a") | //i)')).toBe('i');
  });

  test("is not misled by controls named like a form's members", () => {
    const names =
      'firstChild nextSibling previousSibling parentNode nodeType localName prefix namespaceURI attributes getAttributeNode cloneNode'.split(
        ' ',
      );
    const tree = containerWith(
      `<div><i></i><form id="f">${names.map((name) => `<input name="${name}">`).join('')}</form><p></p></div>`,
    ).firstChild;
    expect(
      evaluate(tree, 'count(.//input | form/@* | form[@id]/following-sibling::p | p/preceding-sibling::i)'),
    ).toBe(names.length + 3);
    expect(evaluate(tree.children[1], 'concat(name(), name(..))')).toBe('formdiv');
  });
});

describe('options', () => {
  test('variables are data', () => {
    const variables = {
      text: '"] | //*["',
      n: 2,
      yes: true,
      one: list.lastChild!,
      many: new Set([list.lastChild!, list]),
    };
    expect(select(list, 'li[. = $text]', { variables })).toHaveLength(0);
    expect(evaluate(list, 'concat(li[$n]/@n, count(li[$yes]), $one/@n, name($many))', { variables })).toBe(
      '233ul',
    );
  });

  test('one path serves other values', () => {
    expect([1, 3].map((n) => evaluate(list, 'string(li[@n = $n])', { variables: { n } }))).toEqual([
      'fig',
      'sloe',
    ]);
  });

  test('namespaces tell SVG from HTML', () => {
    const tree = root(
      '<p><a>html</a><svg xmlns="http://www.w3.org/2000/svg"><a xlink:href="#a">svg</a></svg><o:p></o:p></p>',
    );
    const namespaces = { s: 'http://www.w3.org/2000/svg', l: 'http://www.w3.org/1999/xlink' };
    expect(evaluate(tree, 'concat(count(.//a), .//s:a, .//@l:href, count(s:svg/@*))', { namespaces })).toBe(
      '1svg#a0',
    );
    expect(evaluate(tree, 'local-name(*[3])')).toBe('o:p');
    expect(evaluate(tree, 'string(.//s:a/namespace::*)', { namespaces })).toBe(namespaces.s);
  });
});

describe('XML', () => {
  const feed = XML(
    `<feed xmlns="urn:f" xmlns:a="urn:a" xml:lang="en-GB"><?go on?><a:link a:rel="up" rel="x"/><Title>1<![CDATA[<2]]></Title><plain xmlns=""/></feed>`,
  ).toDOM();
  const namespaces = { f: 'urn:f', b: 'urn:a' };

  test.each([
    ['concat(name(b:*), " ", local-name(b:link), " ", namespace-uri(b:link))', 'a:link link urn:a'],
    ['concat(b:link/@b:rel, b:link/@rel, local-name(*/@b:*), namespace-uri(*/@rel))', 'upxrel'],
    ['concat(count(Title), count(f:title), count(f:Title), count(plain))', '0011'],
    ['concat(f:Title, count(f:Title/text()))', '1<22'],
    ['concat(name(node()), processing-instruction("go"), processing-instruction("stop"))', 'goon'],
    ['name(b:link/preceding-sibling::node())', 'go'],
    ['concat(count(@*), @xml:lang, count(*[lang("EN")]), lang("e"))', '1en-GB3false'],
    ['concat(b:link/namespace::a, count(b:link/namespace::*), count(plain/namespace::*))', 'urn:a21'],
  ])('%s', (path, expected) => expect(evaluate(feed, path, { namespaces })).toBe(expected));

  test('CSS', () => {
    const found = select(feed, css('link[b|rel=up], f|Title, title, :not(|plain):last-child > |*'), {
      namespaces,
    });
    expect(found.map((node) => node.nodeName)).toEqual(['a:link', 'Title', 'plain']);
  });
});

describe('errors', () => {
  test.each([
    ['', 'invalid-path', 1],
    ['li[@n = ]', 'invalid-path', 9],
    ['li[1', 'invalid-path', 5],
    ['li[. = "fig]', 'invalid-path', 8],
    ['li//', 'invalid-path', 5],
    ['li b', 'invalid-path', 4],
    ['#id', 'invalid-path', 1],
    ['..[1]', 'invalid-path', 3],
    ['li[contains(.)]', 'invalid-path', 4],
    ['li[true(1)]', 'invalid-path', 4],
    ['li[contain(., "a")]', 'unknown-function', 4],
    ['constructor()', 'unknown-function', 1],
    ['li/folowing::b', 'unknown-axis', 4],
    ['li/txt()', 'unknown-node-type', 4],
    ['none[$toString]', 'unknown-variable', 6],
    ['none/x:b', 'unknown-namespace', 6],
    ['li | 1', 'not-nodes', 6],
    ['li[count("a")]', 'not-nodes', 10],
    ['count(li)', 'not-nodes', 1],
    ['ul > li', 'not-nodes', 1],
  ])('%j is %s at column %i', (path, code, column) => {
    expect(() => select(list, path)).toThrow(expect.objectContaining({ code, line: 1, column }));
    expect(() => select(list, path)).toThrow(PathError);
  });

  test('the message shows the place and the remedy', () => {
    expect(() => select(list, 'li[\n  startswith(., "f")]')).toThrow(
      /^2:3: .*Did you mean "starts-with"\?.*\n {4}startswith\(\., "f"\)]\n {4}\^$/,
    );
  });

  test('wrong kinds of argument', () => {
    expect(() => select('<p>', 'p')).toThrow(withCode('invalid-node'));
    expect(() => select(null, 'p')).toThrow(withCode('invalid-node'));
    expect(() => select(list, undefined)).toThrow(withCode('invalid-path'));
    expect(() => select(list, '$a/b', { variables: { a: 'text' } })).toThrow(withCode('not-nodes'));
    for (const a of [null, undefined, {}, ['text']]) {
      expect(() => evaluate(list, '$a', { variables: { a } })).toThrow(withCode('invalid-variable'));
    }
  });
});

describe('limits', () => {
  function nested(depth: number) {
    let tree = root('<b>end</b>');
    while (--depth) tree = tree.ownerDocument!.createElement('b').appendChild(tree).parentNode!;
    return tree;
  }

  test('a deep tree', () => {
    expect(evaluate(nested(1000), 'count(.//b)')).toBe(999);
    const deep = nested(1500);
    for (const path of ['.//i', 'string(.)', 'id("a")'])
      expect(() => evaluate(deep, path)).toThrow(LimitError);
  });

  test.each(['(', 'a[', 'not('])('a deep path of %s', (opening) => {
    expect(() => evaluate(list, opening.repeat(20_000))).toThrow(LimitError);
  });

  test('a long path is not a deep one', () => {
    const many = (part: string, separator: string) => Array(20_000).fill(part).join(separator);
    expect(evaluate(list, many('1', '+'))).toBe(20_000);
    expect(evaluate(list, `${many('-', '')}1`)).toBe(1);
    expect(evaluate(list, `count(${many('.', '/')} | ${many('li', '|')})`)).toBe(4);
  });
});
