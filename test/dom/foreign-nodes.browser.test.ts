import { test } from 'vitest';
import { parse } from 'treeloom';
import { container } from '../support/dom.ts';
import { expectToolsToWork, MARKUP } from '../support/foreign-nodes.ts';

test('the tools work on nodes of another frame', async () => {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: MARKUP.replace('b()', '') });
  await new Promise((resolve) => (container().appendChild(frame).onload = resolve));
  expectToolsToWork(frame.contentDocument.body);
});

test('the tools work in a shadow root', () => {
  const root = container().attachShadow({ mode: 'closed' });
  root.append(parse(MARKUP));
  expectToolsToWork(root);
});
