// treeloom reads runs of text in one step, where parse5 alone goes character by character.
import fc from 'fast-check';
import { parse as parsePage, parseFragment } from 'parse5';
import { HTML } from 'treeloom';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';

const TEXTS = ['word', 'two words', ' ', '\n', '\r\n', '\r', '\t', '\0', '😀', '\ud83d', 'é', '"', '>', '< '];
const REFERENCES = ['&', '&amp;', '&#32;', '&#10;', '&notit', '&x '];
const TAGS =
  'p b pre textarea title style table tr td caption colgroup select svg template frameset head body';
const piece = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...TEXTS, ...REFERENCES) },
  fc.constantFrom(...TAGS.split(' ').flatMap((name) => [`<${name}>`, `</${name}>`])),
  fc.constantFrom('<i title="', '">', '<!--', '-->'),
);
const sources = fc.array(piece, { maxLength: 25, size: 'max' }).map((pieces) => pieces.join(''));

function expected(node) {
  const { startLine, startCol } = node.sourceCodeLocation ?? {};
  if (node.nodeName === '#text') return [[node.value, startLine, startCol]];
  const inside = (node.content ?? node).childNodes?.flatMap(expected) ?? [];
  if (!node.tagName) return inside;
  return [[node.tagName, node.attrs.map(({ value }) => value).toSorted(), startLine, startCol], ...inside];
}

function actual(source) {
  return [...HTML(source)].flatMap(({ kind, name, attrs, text, pos }) => {
    if (kind === 'start') return [[name, Object.values(attrs).toSorted(), pos?.line, pos?.column]];
    return kind === 'text' ? [[text, pos?.line, pos?.column]] : [];
  });
}

const OPTIONS = { sourceCodeLocationInfo: true, scriptingEnabled: false };

test.each([
  // A source that starts at `<body>` would keep that tag.
  ['a fragment', '<wbr>', parseFragment],
  ['a page', '<!doctype html>', parsePage],
])('%s has the texts, attributes and positions that parse5 alone gives', (_, start, parseAlone) => {
  const check = (source) => {
    expect(actual(start + source)).toEqual(expected(parseAlone(start + source, OPTIONS)));
  };
  fc.assert(fc.property(sources, check), { ...seeded, numRuns: 2000 });
});

test('so has a source that is longer than the buffer that parse5 keeps', () => {
  const source = '<p title="a b &amp; c">Some words 😀 and more\r\n&lt; words</p>'.repeat(3000);
  expect(actual(source)).toEqual(expected(parseFragment(source, OPTIONS)));
});
