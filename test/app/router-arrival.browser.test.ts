import { describe, expect, test } from 'vitest';
import { flush, navigate, signal } from 'treeloom/app';
import { click, type } from '../support/user.ts';
import { pageOf, routes } from './pages.ts';
import { app, linksTo, startAtRoot } from './routed-app.ts';
import { define } from './support.ts';

startAtRoot();

describe('focus', () => {
  test.each([
    ['<p>a</p><section><h1 id="it">b</h1></section>', '/a'],
    ['<h1>a</h1><input id="it" autofocus>', '/a'],
    ['<dialog><input autofocus></dialog><h1 id="it">a</h1>', '/a'],
    ['<p id="it">a</p><p>b</p>', '/a'],
    ['<h1>a</h1><h2 id="it">b</h2>', '/a#it'],
  ])('it goes to #it in %s, at %s', async (markup, url) => {
    const { links } = app({ ...routes, '/a': define(markup) }, { links: linksTo(url) });
    await click(links[0]);
    const focused = document.activeElement;
    links[0].focus();
    expect([focused.id, focused.hasAttribute('tabindex')]).toEqual(['it', false]);
  });

  test('it stays put on the first page, for a new query, and while the address follows a field', async () => {
    const { links, text } = app(routes, { links: `${linksTo('?a=1')}<input>` });
    expect([text(), document.activeElement]).toEqual(['home', document.body]);
    await click(links[0]);
    expect(document.activeElement).toBe(links[0]);
    links[1].addEventListener('input', () => navigate(`/trees/${links[1].value}`, { replace: true }));
    await type(links[1], 'fig');
    expect(text()).toBe('tree name=fig');
  });
});

describe('scrolling', () => {
  const TALL = '<p style="height: 3000px"></p><p id="ü" style="height: 3000px"></p>';
  const scrolled = () => (flush(), Math.round(scrollY));

  test('a new page starts at its top or its anchor, and the history brings back each position', async () => {
    app({ '*': pageOf('any', TALL) });
    flush();
    scrollTo(0, 500);
    navigate('?a=1', { replace: true });
    expect(scrolled()).toBe(500);
    navigate('/a');
    expect(scrolled()).toBe(0);
    scrollTo(0, 700);
    navigate('/b#ü');
    expect(scrolled()).toBeGreaterThan(3000);
    for (const [step, top] of [
      [-1, 700],
      [-1, 500],
      [1, 700],
    ]) {
      history.go(step);
      await expect.poll(scrolled).toBe(top);
    }
  });

  test("the way back from the browser's own jump within a page", async () => {
    app({ '*': pageOf('any', TALL) });
    flush();
    scrollTo(0, 400);
    await new Promise((done) => addEventListener('scroll', done, { once: true }));
    location.hash = 'ü';
    await expect.poll(scrolled).toBeGreaterThan(3000);
    history.back();
    await expect.poll(scrolled).toBe(400);
  });

  test('a page that has yet to load its data is given time to grow', async () => {
    const isLoaded = signal(true);
    const Feed = define(`feed<div tdi="list">${TALL}</div>`, () => ({
      render_list: (node) => void (isLoaded.value || node.remove()),
    }));
    const { text } = app({ ...routes, '/': Feed });
    flush();
    scrollTo(0, 900);
    navigate('/a');
    isLoaded.value = false;
    history.back();
    await expect.poll(text).toBe('feed');
    isLoaded.value = true;
    await expect.poll(scrolled).toBe(900);
  });
});
