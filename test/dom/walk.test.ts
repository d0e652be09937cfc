import { parse, serialize } from 'treeloom';
import { expect, test } from 'vitest';
import { isElement } from '../../lib/dom/tree.ts';
import { walkTree } from '../../lib/dom/walk.ts';
import { withCode } from '../support/dom.ts';

const nameOf = (node) => (isElement(node) ? node.localName : node.nodeType);

function trail(root, enters = (_node) => true) {
  const steps: string[] = [];
  walkTree(
    root,
    (node, depth) => {
      steps.push(`${nameOf(node)}@${depth}`);
      return enters(node);
    },
    (element) => steps.push(`/${nameOf(element)}`),
  );
  return steps.join(' ');
}

test('enters each node and leaves each element, in a template too', () => {
  expect(trail(parse('<p>a<b></b></p><template><i></i></template>'))).toBe(
    'p@1 3@2 b@2 /b /p template@1 i@2 /i /template',
  );
});

test('goes on after a doctype', () => {
  expect(trail(parse('<!doctype html>'))).toBe('10@1 html@1 head@2 /head body@2 /body /html');
});

test('passes over the content of an element for which `enter` gives false', () => {
  expect(trail(parse('<p><b></b></p><i></i>'), (node) => nameOf(node) !== 'p')).toBe('p@1 i@1 /i');
});

test('is not misled by the names of controls', () => {
  const tree = parse(
    '<form><input name="firstChild"><input name="nextSibling"><input name="nodeType"></form><hr>',
  );
  expect(trail(tree)).toBe(`form@1 ${'input@2 /input '.repeat(3)}/form hr@1 /hr`);
});

test('lets the visitors remove and replace their node', () => {
  const tree = parse('<!--a--><b><!--b--><b>c</b></b><!--d-->e');
  walkTree(
    tree,
    (node) => void (node.nodeType === 8 && node.remove()),
    (element) => element.replaceWith(...element.childNodes),
  );
  expect(serialize(tree)).toBe('ce');
});

test('takes 1,000 levels, and no more', () => {
  const tree = parse('');
  let innermost: Node = tree;
  const deepen = () => (innermost = innermost.appendChild(tree.ownerDocument!.createElement('b')));
  for (let level = 0; level < 1000; level++) deepen();
  expect(trail(tree)).toContain('b@1000 /b');
  deepen();
  expect(() => trail(tree)).toThrow(withCode('too-deep'));
});
