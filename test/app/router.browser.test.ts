import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { flush, navigate, router } from 'treeloom/app';
import { containerWith } from '../support/dom.ts';
import { click, pause, pressKey } from '../support/user.ts';
import { pageOf, routes } from './pages.ts';
import { app, linksTo, startAtRoot } from './routed-app.ts';
import { define, fail, reports } from './support.ts';

startAtRoot();

const fallback = (node, error, retry) => (
  (node.content = error.message.split('\n')[0]),
  node.on('click', retry)
);

const current = (nav) =>
  [...nav.querySelectorAll('[aria-current=page]')].map((link) => link.getAttribute('href'));

describe('links', () => {
  test('a click and the Enter key change the page, and the history goes back', async () => {
    const { links, text } = app(routes, { links: linksTo('/trees/fig?a=1', '/%E0') });
    await click(links[0].firstChild);
    expect([text(), location.pathname]).toEqual(['tree name=fig a=1', '/trees/fig']);
    links[1].focus();
    await pressKey('Enter');
    expect(text()).toBe('missing *=%E0');
    history.back();
    await expect.poll(text).toBe('tree name=fig a=1');
  });

  test.each([
    ...['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) => ['href="/shop/a"', { [key]: true }]),
    ['href="/shop/a"', { button: 1 }],
    ['href="/shop/a" download', {}],
    ['href="/shop/a" target="_blank"', {}],
    ['href="/shop/a" rel="nofollow external"', {}],
    ['href="https://other.invalid/shop/a"', {}],
    [`href="blob:${location.origin}/shop/a"`, {}],
    ['href="/shopping"', {}],
    ['href="#part"', {}],
    ['href="http://["', {}],
  ])('<a %s> with %j is left to the browser', (attributes, init) => {
    history.replaceState(null, '', '/shop/');
    const { links, taken, text } = app(routes, { base: '/shop', links: `<a ${attributes}>a</a>` });
    links[0].dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
    expect([taken, text(), location.pathname]).toEqual([[false], 'home', '/shop/']);
  });

  test('so is a link without a route, and a click that a handler has cancelled does nothing', async () => {
    const { links, taken, text } = app(
      { '/': routes['/'], '/a': pageOf('a') },
      { links: linksTo('/b', '/a') },
    );
    links[1].addEventListener('click', (event) => event.preventDefault());
    for (const link of links) await click(link);
    expect([taken, text()]).toEqual([[false, true], 'home']);
  });

  test('the current links are marked, also those that come or change later', async () => {
    const { nav, links } = app(routes, {
      links: linksTo('/', '/trees/fig/', '/trees/fig?a=1', '/trees/fig?a=2'),
    });
    await expect.poll(() => current(nav)).toEqual(['/']);
    navigate('/trees/fig?a=1');
    flush();
    expect(current(nav)).toEqual(['/trees/fig/', '/trees/fig?a=1']);
    nav.insertAdjacentHTML('beforeend', '<p><a href="fig"></a></p>');
    links[1].removeAttribute('href');
    await expect.poll(() => current(nav)).toEqual(['/trees/fig?a=1', 'fig']);
  });

  test('a router within a page shares the links with the outer one', async () => {
    const Inner = router({ '/:tab': pageOf('tab') }, { base: '/settings' });
    const Settings = define('<p tdi="a"/>', () => ({ render_a: (node) => node.include(Inner) }));
    const urls = ['/settings/a', '/settings/b', '/'];
    const { nav, links, text } = app({ ...routes, '/settings/*': Settings }, { links: linksTo(...urls) });
    for (const [index, heading] of ['tab tab=a', 'tab tab=b', 'home'].entries()) {
      await click(links[index]);
      expect([text(), current(nav)]).toEqual([heading, [urls[index]]]);
    }
  });

  test('with hash, routes stand after the #, and other fragments keep the page', async () => {
    const { nav, links, taken, text } = app(routes, {
      hash: true,
      links: linksTo('#/trees/fig', '/trees/pear'),
    });
    for (const link of links) await click(link);
    expect([taken, text(), current(nav)]).toEqual([[true, false], 'tree name=fig', ['#/trees/fig']]);
    navigate('/trees/plum');
    navigate('?a=1');
    expect([text(), location.pathname + location.hash]).toEqual(['tree name=plum a=1', '/#/trees/plum?a=1']);
    location.hash = '#part';
    await pause();
    expect(text()).toBe('tree name=plum a=1');
    location.hash = '#/';
    await expect.poll(text).toBe('home');
  });
});

describe('navigate', () => {
  test('a page keeps its state while its route stays, and replace adds no entry', async () => {
    const setup = vi.fn();
    const { text } = app({ ...routes, '/count/:n': define('count', setup) });
    navigate('/count/1');
    flush();
    navigate('/count/2', { replace: true });
    expect([text(), setup.mock.calls.length, setup.mock.calls[0][0].params]).toEqual([
      'count',
      1,
      { n: '2' },
    ]);
    history.back();
    await expect.poll(text).toBe('home');
  });

  test.each(['first', 'later'])('a set-up can redirect from the %s page', async (when) => {
    if (when === 'first') navigate('/old');
    const { text } = app({
      ...routes,
      '/old': define('old', () => navigate('/trees/fig', { replace: true })),
    });
    if (when === 'later') navigate('/old');
    await expect.poll(text).toBe('tree name=fig');
  });

  test.each(['javascript:void 0', 'http://['])('%s gives a warning, and the page stays', (url) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { text } = app(routes);
    navigate(url);
    expect([text(), warn.mock.calls.length]).toEqual(['home', 1]);
  });

  test("hydration keeps the server's page, and from then on the browser's address counts", () => {
    history.replaceState(null, '', '/trees/fig');
    const [Pages, props] = [router(routes), { url: '/trees/fig' }];
    const served = containerWith(Pages.render(props));
    const heading = served.firstChild;
    const view = Pages.hydrate(served, props);
    onTestFinished(() => view.unmount());
    navigate('/trees/pear');
    flush();
    expect([heading.isConnected, heading.textContent]).toEqual([true, 'tree name=pear']);
  });
});

describe('lazy pages and errors', () => {
  function lazy() {
    const imports = [];
    const load = () => new Promise((resolve, reject) => imports.push({ resolve, reject }));
    return { imports, table: { ...routes, '/lazy': load } };
  }

  test('the last page stays until a lazy one is there, which is loaded once', async () => {
    const { imports, table } = lazy();
    const { text } = app(table);
    navigate('/lazy');
    expect(text()).toBe('home');
    imports[0].resolve({ default: pageOf('lazy') });
    await expect.poll(text).toBe('lazy');
    navigate('/');
    navigate('/lazy?again=1');
    expect([text(), imports.length]).toEqual(['lazy again=1', 1]);
  });

  test.each(['resolve', 'reject'])('an import may %s too late, unheard', async (outcome) => {
    const { imports, table } = lazy();
    const { text } = app(table, { include: { fallback } });
    navigate('/lazy');
    navigate('/trees/fig');
    imports[0][outcome]({ default: pageOf('lazy') });
    await pause();
    expect(text()).toBe('tree name=fig');
  });

  test('a failed import goes to the fallback, whose retry imports again', async () => {
    const { imports, table } = lazy();
    const { main, text } = app(table, { include: { fallback } });
    navigate('/lazy');
    imports[0].reject(new Error('Offline'));
    await expect.poll(text).toBe('Offline');
    await click(main);
    imports[1].resolve({});
    await expect.poll(text).toMatch('"/lazy" is not a component');
    await click(main);
    imports[2].resolve({ default: pageOf('lazy') });
    await expect.poll(text).toBe('lazy');
  });

  test('without a fallback it is reported once, and the last page stays', async () => {
    const errors = reports();
    const { text } = app({ ...routes, '/lazy': async () => fail('Offline') });
    navigate('/lazy');
    await expect.poll(() => errors.length).toBe(1);
    expect(text()).toBe('home');
    navigate('/trees/fig');
    expect([text(), errors.length]).toEqual(['tree name=fig', 1]);
  });

  test.each(['first', 'later'])('links lead out of the fallback for the %s page', async (when) => {
    if (when === 'first') navigate('/broken');
    const table = { ...routes, '/broken': define('', () => fail('Broken')) };
    const { nav, links, text } = app(table, { links: linksTo('/trees/fig'), include: { fallback } });
    if (when === 'later') navigate('/broken');
    expect(text()).toBe('Broken');
    await click(links[0]);
    await expect.poll(text).toBe('tree name=fig');
    expect([current(nav), document.activeElement.localName]).toEqual([['/trees/fig'], 'h1']);
  });
});
