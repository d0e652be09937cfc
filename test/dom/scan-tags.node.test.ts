// The scanner is not exported, yet templates, encodings, messages and the sanitizer's reports all trust it.
import fc from 'fast-check';
import { Tokenizer, TokenizerMode } from 'parse5';
import { expect, test } from 'vitest';
import { attributesIn, isSelfClosed, scanTags } from '../../lib/dom/scan-tags.ts';
import { seeded } from '../support/arbitraries.ts';

const MODES = {
  script: TokenizerMode.SCRIPT_DATA,
  style: TokenizerMode.RAWTEXT,
  iframe: TokenizerMode.RAWTEXT,
  title: TokenizerMode.RCDATA,
  textarea: TokenizerMode.RCDATA,
  plaintext: TokenizerMode.PLAINTEXT,
};

function byParse5(html) {
  const tags = [];
  const note = (isEnd) => (token) => {
    const { startOffset: start, endOffset: end } = token.location;
    const attributes = token.attrs.map(({ name, value }) => [name, value]);
    tags.push({ name: token.tagName, isEnd, start, end, isSelfClosed: token.selfClosing, attributes });
    if (!isEnd && token.tagName in MODES) tokenizer.state = MODES[token.tagName];
  };
  const ignored = ['Comment', 'Doctype', 'Eof', 'Character', 'NullCharacter', 'WhitespaceCharacter'];
  const tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      ...Object.fromEntries(ignored.map((kind) => [`on${kind}`, () => {}])),
      onStartTag: note(false),
      onEndTag: note(true),
    },
  );
  tokenizer.write(html, true);
  return tags;
}

const byScanner = (html) =>
  [...scanTags(html)]
    .filter(({ name, isFinished }) => isFinished && name !== '!doctype')
    .map((tag) => {
      const { name, isEnd, start, end } = tag;
      const attributes = attributesIn(tag)
        .filter((each, index, all) => all.findIndex((other) => other.name === each.name) === index)
        .map((each) => [each.name, each.value]);
      return { name, isEnd, start, end, isSelfClosed: isSelfClosed(tag), attributes };
    });

// prettier-ignore
const PIECES = [
  '<a', '<P ', '</a', '</', '<', '>', '>', '>', '/>', '/', ' ', ' ', '\n', '\u00a0', '=', '="', '"', "='", "'", 'b', 'C=d',
  '<!--', '-->', '--!>', '-', '<!', '<?', '<!DOCTYPE', '<![CDATA[', '<script>', '</script', '</SCRIPT>', '<style>',
  '</style>', '<title>', '</title ', '<textarea/>', '</textarea>', '<iframe>', '</iframe>', '<plaintext>', '</plaintext>',
];

test('the scanner finds the tags and attributes that parse5 does', () => {
  const source = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(source, (pieces) => {
      const html = pieces.join('');
      expect(byScanner(html)).toEqual(byParse5(html));
    }),
    { ...seeded, numRuns: 5000 },
  );
});

test.each([
  '<script><!--<script></script><b></script><i>',
  '<script><!--<script>--></script><b>',
  '<script><!--></script><b>',
  '<script><!--><script></script><b>',
  '<script><!--<script></script><script></script>--></script><b>',
])('it finds the end of %s', (html) => {
  expect(byScanner(html)).toEqual(byParse5(html));
});

test('a tag with a flood of attributes counts as unfinished', () => {
  const html = `<a ${'b="c" '.repeat(2_000_000)}><i>`;
  expect(Array.from(scanTags(html), ({ isFinished }) => isFinished)).toEqual([false, true]);
});
