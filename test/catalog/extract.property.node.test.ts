import fc from 'fast-check';
import { TreeloomError } from 'treeloom';
import { readPO } from 'treeloom/catalog';
import { expect, test } from 'vitest';
import { awkwardText, seeded } from '../support/arbitraries.ts';
import { extractFrom, method, spelt } from './extract-project.ts';

const CODE = ['_(', 'ngettext(', '"a"', "'", '"', '"""', '\\', '\n', ' ', 'NOTE', ...'()[]{},:#+%-a'];
const TAGS = ['{{', '}}', '{%', '%}', '{#', '#}'];
const HTML = [
  '<p>',
  '</p>',
  '<script>',
  '</script>',
  '<!--',
  '-->',
  '<b i18n:msg>',
  '<i title="',
  '>',
  '&amp;',
];
const blocks = (names) => names.split(' ').flatMap((name) => [`{% ${name} %}`, `{% end${name} %}`]);
const PIECES = {
  python: ['f"', "rf'", 'b"', '\\N{', '\\x', 'def '],
  javascript: ['`', '${', '/', '/*', '*/', '<a>', '</a>', '=>'],
  jinja2: [...TAGS, ...blocks('trans raw if'), '{% pluralize %}', '{% trans "', '{{ a }}'],
  nunjucks: [...TAGS, ...blocks('trans verbatim'), 'r/', '/'],
  django: [...TAGS, ...blocks('blocktrans comment verbatim'), '{% plural %}', '{% trans ', ' context '],
  liquid: [
    ...TAGS,
    ...blocks('raw comment translate'),
    '{% liquid ',
    '| t',
    '| npgettext:',
    'plural:',
    'comment',
  ],
  vue: [...HTML, ...TAGS, '<template>', '</template>', '<p v-for="', '<p @a="'],
  svelte: [...HTML, '{#if a}', '{/if}', '<style>'],
  annotated: [...HTML, '<p tdi="a">', '<p i18n:choose>'],
  genshi: [...HTML, '${', '$a', '$$', '<t:if test="a">', '</t:if>', '<![CDATA[', ']]>'],
  text: [...TAGS, '${', '$a', '{% if a %}', '{% end %}'],
  view: [...HTML, '{{', '}}', '{{=', '{{if a:}}', '{{else:}}', '{{pass}}'],
};

test.each(Object.entries(PIECES))(
  '%s gives a catalog or its own error for any input',
  async (name, pieces) => {
    const piece = fc.oneof(fc.constantFrom(...CODE), fc.constantFrom(...pieces));
    const sources = fc.sample(fc.array(piece, { maxLength: 12, size: 'max' }), { ...seeded, numRuns: 500 });
    const files = Object.fromEntries(sources.map((parts, index) => [index, parts.join('')]));
    const options = { mapping: { '*': name }, commentTags: ['NOTE'] };
    const { errors } = await extractFrom(files, options).catch((error) => error);
    const strays = errors.filter(
      (error) => !(error instanceof TreeloomError) || error.code === 'extractor-failed',
    );
    expect(strays.map(({ file, message }) => [files[file], message])).toEqual([]);
    for (const { file } of errors) delete files[file];
    const { catalog, bytes } = await extractFrom(files, options);
    expect(readPO(bytes).messages.map(spelt)).toEqual(catalog.messages.map(spelt));
  },
  30_000,
);

test.each([
  ['python', (text) => `_(${text})`],
  ['javascript', (text) => `_(${text})`],
  ['jinja2', (text) => `{{ _(${text}) }}`],
  ['liquid', (text) => `{{ ${text} | t }}`],
  ['text', (text) => `\${_(${text})}`],
])('%s reads any quoted text back', async (name, call) => {
  const texts = [...new Set(fc.sample(awkwardText, seeded).filter(Boolean))];
  expect(await method(name).ids(texts.map((text) => call(JSON.stringify(text))).join('\n'))).toEqual(texts);
});
