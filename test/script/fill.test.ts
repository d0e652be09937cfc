import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, serialize, Template } from 'treeloom';
import { MinifyFilter } from 'treeloom/minify';
import { CDATAFilter, fill, fillAttr, SimpleJSON } from 'treeloom/script';
import { seeded } from '../support/arbitraries.ts';
import { renderAll, withCode } from '../support/dom.ts';
import { after, before, jsonValue, scriptText } from './arbitraries.ts';
import { run } from './run.ts';

/** Runs a page's scripts and its button's handler: in a frame where there is a browser. */
function load(html) {
  if (typeof document === 'undefined') {
    const page = parse(html);
    const scripts = [...page.querySelectorAll('script:not([type])')].map((script) => script.textContent);
    const handler = page.querySelector('button').getAttribute('onclick');
    return { page, results: run(['const results = result = []', ...scripts, handler].join('\n;')) };
  }
  const frame = document.body.appendChild(document.createElement('iframe'));
  const page = frame.contentDocument;
  const results = (frame.contentWindow.results = []);
  page.write(html);
  page.close();
  page.querySelector('button').click();
  frame.remove();
  return { page, results };
}

/** A form that shows own keys and negative zero, and is the same in every frame. */
const plain = (value) =>
  Array.isArray(value)
    ? Array.from(value, plain)
    : value && typeof value === 'object'
      ? { entries: plain(Object.entries(value)) }
      : value;

describe.each([
  ['as written', []],
  ['minified', [new MinifyFilter()]],
  ['in CDATA', [new CDATAFilter()]],
])('any value comes back from any place, %s', (_, filters) => {
  test('and the page keeps its shape', () => {
    const property = fc.property(scriptText, jsonValue, before, after, (text, value, start, end) => {
      const inside = `${start}__text__${end}`;
      const code = `results.push([__text__, '${inside}', "${inside}", \`${inside}\`, __value__, JSON.parse('__value__')]) // __text__`;
      const escaped = code.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
      const source = `<!doctype html><body><script tdi="script">${code}</script><svg><script tdi="script">${escaped}</script></svg><script tdi="script" type="application/json">[__text__, "${inside}", __value__]</script><button tdi="button" onclick="${escaped}"></button><p>End</p>`;
      const holders = { text, value: new SimpleJSON(value) };
      const { page, results } = load(
        Template.from(source, { filters }).render({
          render_script: (node) => fill(node, holders),
          render_button: (node) => fillAttr(node, 'onclick', holders),
        }),
      );
      const joined = start + text + end;
      const expected = [text, joined, joined, joined, value, value];
      expect(plain(results)).toEqual(plain([expected, expected, expected]));
      expect(plain(JSON.parse(page.querySelector('[type]').textContent))).toEqual(
        plain([text, joined, value]),
      );
      const shape = [...page.querySelectorAll('body *')].map((element) => element.localName);
      expect(shape.join()).toBe('script,svg,script,script,button,p');
    });
    fc.assert(property, { ...seeded, numRuns: 100 });
  });
});

test('strings, live DOM and plain elements agree', () => {
  const source =
    '<script tdi="a" type="Application/LD+JSON">{"a": __v__}</script><a tdi="b" onclick="go(__v__)"></a>';
  const holders = { v: '<é' };
  const expected =
    '<script type="Application/LD+JSON">{"a": "\\u003c\\u00e9"}</script><a onclick="go(&quot;\\u003c\\u00e9&quot;)"></a>';
  const model = {
    render_a: (node) => fill(node, holders),
    render_b: (node) => fillAttr(node, 'onClick', holders),
  };
  expect(renderAll(source, model)).toBe(expected);

  const tree = parse(source.replace(/ tdi="."/g, ''));
  model.render_a(tree.firstChild);
  model.render_b(tree.lastChild);
  expect(serialize(tree)).toBe(expected);
});

test.each([
  ['<p tdi="a">__v__</p>', null, 'invalid-argument'],
  ['<script tdi="a" type="text/template">__v__</script>', null, 'unknown-script-type'],
  ['<script tdi="a">/__v__/</script>', null, 'misplaced-placeholder'],
  ['<a tdi="a"></a>', 'onclick', 'invalid-attribute'],
  ['<a tdi="a" href="javascript:go(\'__v__\')"></a>', 'href', 'unsafe-attribute'],
  ['<iframe tdi="a" srcdoc="__v__"></iframe>', 'srcdoc', 'unsafe-attribute'],
])('%s is refused, with its position', (source, attribute, code) => {
  const render_a = (node) => (attribute ? fillAttr(node, attribute, { v: 1 }) : fill(node, { v: 1 }));
  expect(() => Template.from(`\n\n${source}`, { name: 'page.html' }).render({ render_a })).toThrow(
    expect.objectContaining({ code, file: 'page.html', line: 3 }),
  );
});

test('a failed fill changes nothing', () => {
  const script = parse('<script>go(__a__, __b__)</script>').firstChild;
  expect(() => fill(script, { a: 1, b: undefined })).toThrow('b is undefined');
  expect(script.textContent).toBe('go(__a__, __b__)');
  expect(() => fill('go(__a__)', {})).toThrow(withCode('invalid-argument'));
});
