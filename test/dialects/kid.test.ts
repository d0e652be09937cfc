import { describe, expect, test } from 'vitest';
import { HTML, parse, Transformer } from 'treeloom';
import { MarkupTemplate } from 'treeloom/dialects';
import { withCode } from '../support/dom.ts';

const page = new MarkupTemplate('<?xml version="1.0"?>\n<!DOCTYPE html>\n<html><br/>$city</html>\n', {
  globals: { city: 'Köln €' },
});
const latin1 = (bytes) => String.fromCharCode(...bytes);

test('method, fragment and encoding', () => {
  expect(page.render()).toBe('<?xml version="1.0"?>\n<!DOCTYPE html>\n<html><br/>Köln €</html>');
  expect(page.render({ city: 1 }, { method: 'html' })).toBe('<!DOCTYPE html>\n<html><br>1</html>');
  expect(page.render({}, { method: 'xhtml', fragment: true })).toBe('<html><br />Köln €</html>');
  const options = { encoding: 'iso-8859-1' };
  const expected =
    '<?xml version="1.0" encoding="iso-8859-1"?>\n<!DOCTYPE html>\n<html><br/>Köln &#8364;</html>';
  expect(latin1(page.render({}, options))).toBe(expected);
  expect([...page.serialize({}, options)].map(latin1).join('')).toBe(expected);
  expect(latin1(new MarkupTemplate('<rss/>').render({}, options))).toBe(
    '<?xml version="1.0" encoding="iso-8859-1"?>\n<rss/>',
  );
  expect([
    ...new MarkupTemplate('<!DOCTYPE html>\né').render({}, { encoding: 'utf-8', fragment: true }),
  ]).toEqual([0xc3, 0xa9]);
});

test('chunks are made as they are asked for', () => {
  let made = 0;
  function* endless() {
    for (;;) yield made++;
  }
  const chunks = new MarkupTemplate('<ul><li t:for="n in items">$n</li></ul>').serialize({
    items: endless(),
  });
  for (let count = 0; count < 10; count++) chunks.next();
  expect(made).toBeGreaterThan(1);
  expect(made).toBeLessThan(10);
});

test('pull and iteration give events with their place', () => {
  const template = new MarkupTemplate('<p id="a">\n${value_of("n", 0)}</p>', { name: 'p.html' });
  expect([...template.pull({ n: 1 })]).toMatchObject([
    { kind: 'start', name: 'p', attrs: { id: 'a' }, pos: { file: 'p.html', line: 1, column: 1 } },
    { kind: 'text', text: '\n' },
    { kind: 'text', text: '1' },
    { kind: 'end', name: 'p' },
  ]);
  for (const event of template) Object.assign(event, { text: 'changed' });
  expect([...template].map((event) => event.text)).toEqual([undefined, '\n', '0', undefined]);
});

test('write takes a web stream, or any object with write', async () => {
  const chunks = [];
  const target = new WritableStream({ write: (chunk) => void chunks.push(new TextDecoder().decode(chunk)) });
  await page.write(target, {}, { fragment: true });
  await page.write({ write: (chunk) => chunks.push(chunk) }, { city: 1 }, { fragment: true });
  expect(chunks).toEqual(['<html><br/>Köln €</html>', '<html><br/>1</html>']);
  expect(target.locked).toBe(false);
  await expect(page.write('out.html')).rejects.toEqual(withCode('invalid-argument'));
});

describe('transform', () => {
  const rules = new MarkupTemplate(
    '<div><strong t:match="b">${select("node()")}$mark</strong><b>own</b></div>',
    { globals: { mark: '!' } },
  );
  const source = '<p><b>$a</b><i>c</i></p>';

  test.each(
    [source, new TextEncoder().encode(source), parse(source), HTML(source), [...HTML(source)]].map((each) => [
      each,
    ]),
  )('source %#', (given) =>
    expect(rules.transform(given).render()).toBe('<p><strong>$a!</strong><i>c</i></p>'),
  );

  test('filters come before the rules', () => {
    const result = rules.transform(source, [new Transformer('i').rename('b')], { mark: '?' });
    expect(result.render()).toBe('<p><strong>$a?</strong><strong>c?</strong></p>');
  });

  test('XML stays XML, and no source means the template', () => {
    expect(rules.transform('<?xml version="1.0"?><A><b/><C/></A>').render()).toBe(
      '<?xml version="1.0"?>\n<A><strong>!</strong><C/></A>',
    );
    expect(rules.transform().render()).toBe('<div><strong>own!</strong></div>');
  });
});
