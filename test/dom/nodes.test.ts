import { expect, test } from 'vitest';
import { HTML, parse, readForm, serialize, XML } from 'treeloom';

test('parsed nodes are full DOM nodes', () => {
  const list = parse('<ul class="a"><li><a href="/b">c</a></li></ul>').firstChild;
  const link = list.querySelector('a');
  const heard = [];
  list.addEventListener('click', (event) => heard.push(event.target));
  link.firstChild.removeEventListener('click', heard.push);
  link.removeAttribute('href');
  link.click();
  expect(heard).toEqual([link]);
  expect(link).toBeInstanceOf(list.ownerDocument.createElement('a').constructor);
  list.classList.add('d');
  link.dataset.e = 'f';
  link.firstChild.after('g');
  expect(serialize(list.cloneNode(true))).toBe('<ul class="a d"><li><a data-e="f">cg</a></li></ul>');
});

test('events reach parsed nodes as the standard says', () => {
  const list = parse('<ul><li>a</li></ul>').firstChild;
  const item = list.firstChild;
  const made = item.appendChild(list.ownerDocument.createElement('b'));
  const { Event } = list.ownerDocument.defaultView ?? globalThis;
  const heard = [];
  const hear = (event) =>
    heard.push(
      [event.currentTarget, event.target, ...event.composedPath().slice(0, 1)].map((node) => node.localName) +
        event.eventPhase,
    );
  for (const node of [list, item]) node.addEventListener('a', hear);
  made.dispatchEvent(new Event('a', { bubbles: true }));
  item.dispatchEvent(new Event('a'));
  item.addEventListener('a', (event) => event.stopPropagation(), { once: true });
  item.removeEventListener('a', hear);
  for (let count = 0; count < 2; count++) item.dispatchEvent(new Event('a', { bubbles: true }));
  expect(heard).toEqual(['li,b,b3', 'ul,b,b3', 'li,li,li2', 'ul,li,li3']);
});

test('a script can check and uncheck a parsed control', () => {
  const form = parse(
    '<form><input type=checkbox name=a checked><input type=radio name=b value=1><input type=radio name=b value=2 checked>',
  ).firstChild;
  const [box, radio] = form.children;
  expect([box.checked, radio.checked]).toEqual([true, false]);
  box.checked = false;
  radio.checked = true;
  expect([...readForm(form)]).toEqual([['b', '1']]);
});

test.each([
  [
    'a page',
    () =>
      parse(
        '<!doctype html><!--a--><p b="1" class=" c" a="2"><template><td>d<template>e</template></template><math><mi>',
      ),
  ],
  ['a fragment', () => parse('<template>a</template><svg><foreignObject><x-y><template>b')],
  ['an element', () => parse('<div><template><b>a</b></template></div>').firstChild],
  ['XML', () => XML('<a:B xmlns:a="urn:a"><?c d?><![CDATA[e]]><F g="h"/></a:B>').toDOM()],
])('a clone of %s loses nothing', (_, make) => {
  const tree = make();
  const before = [...HTML(tree)];
  expect([...HTML(tree.cloneNode(true).cloneNode(true))]).toEqual(before);
  expect([...HTML(tree)]).toEqual(before);
  expect(tree.cloneNode().firstChild).toBe(null);
});
