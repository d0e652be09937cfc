import { afterEach, beforeEach, onTestFinished } from 'vitest';
import { flush, router } from 'treeloom/app';
import { define, shown } from './support.ts';

/** Starts each test of a file at `/`, and gives the runner its address back afterwards. */
export function startAtRoot() {
  const start = location.href;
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
