import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';
import { server } from 'vitest/browser';
import { flush, router } from 'treeloom/app';
import { pause } from '../support/user.ts';
import { define, shown } from './support.ts';

/** WebKit throws when a page changes its history more than 100 times in 10 seconds, so there the tests take a rest. */
function paceHistory() {
  const spies = [vi.spyOn(history, 'pushState'), vi.spyOn(history, 'replaceState')];
  beforeEach(async () => {
    if (spies.flatMap((spy) => spy.mock.calls).length < 70) return;
    await pause(10_100);
    for (const spy of spies) spy.mockClear();
  }, 30_000);
}

/** Starts each test of a file at `/`, and gives the runner its address back afterwards. */
export function startAtRoot() {
  const start = location.href;
  if (server.browser === 'webkit') paceHistory();
  beforeEach(() => history.replaceState(null, '', '/'));
  afterEach(() => history.replaceState(null, '', start));
}

/** An app with these links above its pages. `taken` tells for each click whether the router took it. */
export function app(table, { links = '', include = {}, ...options } = {}) {
  const Pages = router(table, options);
  const { element } = shown(
    define(`<nav>${links}</nav><main tdi="page"/>`, () => ({
      render_page: (node) => node.include(Pages, {}, include),
    })),
  );
  const taken = [];
  // No click gets as far as the browser, which would leave the test's page.
  const cancel = (event) => (taken.push(event.defaultPrevented), event.preventDefault());
  const cancelLast = () => addEventListener('click', cancel, { once: true });
  addEventListener('click', cancelLast, true);
  onTestFinished(() => removeEventListener('click', cancelLast, true));
  const [nav, main] = element.children;
  return { nav, main, links: nav.children, taken, text: () => (flush(), main.textContent) };
}

export const linksTo = (...urls) => urls.map((url) => `<a href="${url}"><b>${url}</b></a> `).join('');
