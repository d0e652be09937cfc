// The first component of a process checks the signals' package. A batch holds back all that a write would set off.
import { Effect } from '@preact/signals-core';
import { expect, onTestFinished, test } from 'vitest';
import { Template } from 'treeloom';
import { batch, component } from 'treeloom/app';
import { container } from '../support/dom.ts';

// The check is not made again once it has passed, so the refusals come first.
test.each([
  ['S', 'is gone', undefined],
  ['S', 'does something else', () => () => {}],
  ['c', 'is gone', undefined],
  ['c', 'does something else', () => {}],
])('a version of the package whose member %s %s is refused', (name, _, member) => {
  const original = Effect.prototype[name];
  onTestFinished(() => void (Effect.prototype[name] = original));
  Effect.prototype[name] = member;
  expect(() => component(Template.from('<p>Figs</p>')).mount(container())).toThrow(
    expect.objectContaining({ code: 'unsupported-dependency' }),
  );
});

test('the first component may be mounted inside a batch', () => {
  const element = container();
  batch(() => component(Template.from('<p>Figs</p>')).mount(element));
  expect(element.textContent).toBe('Figs');
});
