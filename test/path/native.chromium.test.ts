import fc from 'fast-check';
import { css, evaluate, parse, select } from 'treeloom';
import { expect, test } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { containerWith } from '../support/dom.ts';
import { namespaces, page, selector, xpath } from './arbitraries.ts';
import { describeValue, nativeXPath } from './native.js';
import { AS_IN_A_BROWSER } from './state-cases.ts';

const twenty = (part) => fc.array(part, { minLength: 20, maxLength: 20 });

test('XPath equals document.evaluate', () => {
  fc.assert(
    fc.property(page, twenty(xpath), (html, paths) => {
      const { body } = parse(`<!doctype html>${html}`) as Document;
      for (const path of paths) {
        const expected = describeValue(nativeXPath(body, path, namespaces));
        expect(describeValue(evaluate(body, path, { namespaces })), path).toEqual(expected);
      }
    }),
    { ...seeded, endOnFailure: true },
  );
});

test('CSS equals querySelectorAll', () => {
  fc.assert(
    fc.property(page, twenty(selector), (html, selectors) => {
      const { body } = parse(`<!doctype html>${html}`) as Document;
      for (const text of selectors) {
        expect(describeValue(select(body, css(text))), text).toEqual(
          describeValue([...body.querySelectorAll(text)]),
        );
      }
    }),
    { ...seeded, endOnFailure: true },
  );
});

test('a shadow root is a tree of its own', () => {
  const host = containerWith('<p>light</p>');
  const root = host.attachShadow({ mode: 'open' });
  root.append(parse('<div><p>shadow</p></div>'));
  expect(evaluate(host, 'string(.)')).toBe('light');
  expect(evaluate(root, 'string(p)')).toBe('shadow');
  expect(evaluate(root.firstChild!, 'count(//p)')).toBe(1);
  expect(select(root, css('div p'))).toEqual([root.querySelector('p')]);
});

test('works in another frame', () => {
  const frame = containerWith('<iframe></iframe>').querySelector('iframe')!.contentDocument!;
  frame.body.innerHTML = '<p id="a">framed</p>';
  expect(evaluate(frame, 'string(body/p[. = $own]/@id)', { variables: { own: frame.body } })).toBe('a');
});

test('works on the XML documents of the browser', () => {
  const xml = '<feed xmlns="urn:f" xmlns:a="urn:a"><a:link a:rel="up" xml:lang="en-GB"/><?go on?></feed>';
  const feed = new DOMParser().parseFromString(xml, 'application/xml').documentElement;
  const bound = { f: 'urn:f', b: 'urn:a' };
  for (const path of [
    'b:link/@b:rel',
    'link',
    'self::f:feed',
    'name(*)',
    'local-name(*/@*)',
    '@*',
    '*[lang("en")]',
    'name(node()[2])',
  ]) {
    expect(describeValue(evaluate(feed, path, { namespaces: bound })), path).toEqual(
      describeValue(nativeXPath(feed, path, bound)),
    );
  }
});

test(':checked follows what the user did', () => {
  const element = containerWith('<input type="checkbox" checked><input type="checkbox">');
  for (const input of element.querySelectorAll('input')) input.click();
  expect(select(element, css(':checked'))).toEqual([element.lastChild]);
});

test.each(AS_IN_A_BROWSER)('the browser agrees on state %#', (html, selector, expected) => {
  const found = containerWith(html).querySelectorAll(`[id]${selector}`);
  expect(Array.from(found, ({ id }) => id).join('')).toBe(expected);
});

test(':target follows the address', () => {
  const element = containerWith('<p id="fíg+1"></p><a name="plum"></a>');
  for (const [hash, index] of [
    ['f%C3%ADg+1', 0],
    ['plum', 1],
    ['100%', 2],
  ]) {
    location.hash = hash;
    expect(select(element, css(':target'))).toEqual([...element.children].slice(index, index + 1));
  }
  location.hash = '';
});
