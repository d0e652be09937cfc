// The first component of a process checks the signals' package. A batch holds back all that a write would set off.
import { expect, test } from 'vitest';
import { Template } from 'treeloom';
import { batch, component } from 'treeloom/app';
import { container } from '../support/dom.ts';

test('the first component may be mounted inside a batch', () => {
  const element = container();
  batch(() => component(Template.from('<p>Figs</p>')).mount(element));
  expect(element.textContent).toBe('Figs');
});
