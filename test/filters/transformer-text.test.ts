import fc from 'fast-check';
import { css, HTML, Markup, parse, serialize, tag, Transformer } from 'treeloom';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { containerWith, withCode } from '../support/dom.ts';

const through = (html, chain) => HTML(html).pipe(chain).render();
const highlight = new Transformer().substitute(/fig/g, (word) => tag.mark(word));

test('substitute takes content from its function, and the rest stays text', () => {
  expect(through('<p>&lt;fig&gt; <b>fig</b>s</p>', highlight)).toBe(
    '<p>&lt;<mark>fig</mark>&gt; <b><mark>fig</mark></b>s</p>',
  );
  const link = new Transformer().substitute(/#(\d+)/, (all, id) => [
    '(',
    tag.a(all, { href: `/${id}` }),
    '<)',
  ]);
  expect(through('<p>#1 #2</p>', link)).toBe('<p>(<a href="/1">#1</a>&lt;) #2</p>');
  expect(through('<p>a b</p>', new Transformer().substitute(' ', tag.br))).toBe('<p>a<br>b</p>');
});

test('map takes content, and what it made is selected in place of a text', () => {
  const chain = new Transformer('text()').map((text) => new Markup(`<b>${text}</b>`)).attr('id', 'new');
  expect(through('<p>a</p>', chain)).toBe('<p><b id="new">a</b></p>');
});

test('a DOM node goes in as it is, and a text without a match keeps its node', () => {
  const element = containerWith('<p>fig</p><p>plum</p>');
  const [button, plum] = [element.ownerDocument.createElement('button'), element.lastChild.firstChild];
  new Transformer().substitute('fig', () => button).run(element);
  expect([...element.firstChild.childNodes]).toHaveLength(1);
  expect(element.firstChild.firstChild).toBe(button);
  expect(element.lastChild.firstChild).toBe(plum);
});

test('where no element can stand, content gives its text', () => {
  const html =
    '<div><title>a fig</title><textarea>fig</textarea><select><option>fig</option></select><script>fig</script></div>';
  expect(through(html, highlight)).toBe(html);
  const inTitle = new Transformer('@title').map((text) => tag.b(text, '&'));
  expect(through('<p title="a"></p>', inTitle)).toBe('<p title="a&amp;"></p>');
});

test('a script that is a match takes strings and Markup, and no element', () => {
  const inScript = (content) =>
    through(
      '<script>a</script>',
      new Transformer().map(() => content),
    );
  expect(inScript([new Markup('a<b'), '&&c'])).toBe('<script>a<b&&c</script>');
  expect(() => inScript(tag.b('go()'))).toThrow(withCode('unsafe-content'));
});

test('however a text is split into nodes, the result is that of String.replace', () => {
  const pieces = fc.array(fc.stringMatching(/^[ab ]{0,3}$/), { minLength: 1, maxLength: 5 });
  const pattern = fc.constantFrom('ab', /ab+/g, /(?<first>a)(x)?/g, /\b/g, /^a|b$/g);
  const holds = (texts, wanted, path) => {
    const paragraph = parse('<p></p>').firstChild;
    for (const text of texts) paragraph.append(paragraph.ownerDocument.createTextNode(text));
    new Transformer(path).substitute(wanted, (match) => tag.u(match)).run(paragraph);
    expect(serialize(paragraph)).toBe(`<p>${texts.join('').replace(wanted, '<u>$&</u>')}</p>`);
  };
  fc.assert(fc.property(pieces, pattern, fc.constantFrom('.', css('::text')), holds), seeded);
});

test('a string replaces a match across nodes, in the first of them', () => {
  const paragraph = parse('<p>a f</p>').firstChild;
  const first = paragraph.firstChild;
  paragraph.append('ig');
  new Transformer().substitute('fig', '[$&]').run(paragraph);
  expect([paragraph.childNodes.length, first.data]).toEqual([1, 'a [fig]']);
});
