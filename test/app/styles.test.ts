import { expect, test } from 'vitest';
import { containerWith } from '../support/dom.ts';
import { define, fail } from './support.ts';

const short = (html) =>
  html.replace(/:where\(\[data-s\w+\]\)/g, '§').replace(/data-s(?!coped)\w+(="")?/g, 'S');
const scoped = (css) =>
  short(define(`<style tdi:scoped>${css}</style>`).render()).replace(/<\/?style.*?>/g, '');

const Badge = define('<b>new</b><style tdi:scoped>b { color: red }</style>');
const Twice = define('<p tdi="a"/><p tdi="a"/>', () => ({ render_a: (node) => node.include(Badge) }));

test.each([
  'a§, b > i§ { color: red }',
  'a:hover§::after, p§:before, §::selection { content: "}, {" }',
  ':is(a, b):not([title="],::"])§ { top: 0 }',
  '.a\\,b\\:\\:c§ { background: url(a;{b}.png) }',
  '@media (width > 1px) { @supports (top: 0) { a§ { top: 0 } } }',
  'a§ { top: 0; &:hover§ { top: 1px } > b§ { top: 2px } }',
  '@layer a, b; @font-face { font-family: a } a§ { --mix: { a: b } }',
  ':host, :host(.wide), :host > p§, ::slotted(b) { top: 0 }',
])('selectors get their mark where the sign is: %s', (css) => {
  expect(scoped(css.replaceAll('§', ''))).toBe(css);
});

test("animations are the component's own, and comments go", () => {
  expect(
    scoped('/* a { */@keyframes in { from { top: 0 } } .in { animation: in 1s ease-in, other 2s }'),
  ).toBe('@keyframes in-S { from { top: 0 } } .in§ { animation: in-S 1s ease-in, other 2s }');
});

test('each string and each stream has the sheet once, before its first use', () => {
  const html = '<p><style data-scoped="S-0">b§ { color: red }</style><b S>new</b></p><p><b S>new</b></p>';
  expect([Twice.render(), Twice.render(), [...Twice.generate()].join('')].map(short)).toEqual([
    html,
    html,
    html,
  ]);
});

test('a sheet that a fallback has taken with it is written again', () => {
  const Risky = define('<b tdi="it"/><style tdi:scoped>b { top: 0 }</style>', (props) => ({
    render_it: () => props.isBroken && fail('Broken'),
  }));
  const Page = define('<p tdi="a"/>', () => ({
    render_a: (node) =>
      node.repeat(
        (row, isBroken) => row.include(Risky, { isBroken }, { fallback() {} }),
        [true, false, false],
      ),
  }));
  expect(Page.render().match(/<style/g)).toHaveLength(1);
});

test('in a whole page the sheet stays in the head', () => {
  const Page = define('<!doctype html><html><head><style tdi:scoped>p { top: 0 }</style></head><body><p>a');
  expect(short(Page.render())).toMatch(/^<!doctype html><html S><head S><style /i);
});

test("hydration keeps the server's elements, and leaves one sheet", () => {
  const served = containerWith(Twice.render());
  const badges = [...served.querySelectorAll('b')];
  Twice.hydrate(served);
  expect([...served.querySelectorAll('b')].map((badge) => badges.indexOf(badge))).toEqual([0, 1]);
  expect(served.getRootNode().querySelectorAll('style[data-scoped]')).toHaveLength(1);
});
