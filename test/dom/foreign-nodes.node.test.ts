import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { parseHTML as parseWithOtherCopy } from 'linkedom/worker';
import { test } from 'vitest';
import { expectToolsToWork, MARKUP } from '../support/foreign-nodes.ts';

const page = `<!doctype html><html><head></head><body>${MARKUP}</body></html>`;

test.each([
  ["the user's own linkedom document", () => parseHTML(page)],
  ['another copy of linkedom', () => parseWithOtherCopy(page)],
  ['jsdom', () => new JSDOM(page).window],
])('the tools work on nodes of %s', (_, open) => expectToolsToWork(open().document.body));
