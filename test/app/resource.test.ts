import { expect, test, vi } from 'vitest';
import { resource, signal } from 'treeloom/app';
import { containerWith, withCode } from '../support/dom.ts';
import { define, fail, shown } from './support.ts';

const settled = () => new Promise((done) => setTimeout(done));

/** A component whose loads wait for the test to answer them. */
function search() {
  const query = signal('fig');
  const loads = [];
  const state = {};
  const Search = define('<p tdi="hits"/>', () => {
    const hits = (state.hits = resource(
      (abort) => new Promise((resolve, reject) => loads.push({ asked: query.value, abort, resolve, reject })),
      { initial: 'none' },
    ));
    return {
      render_hits: (node) => (node.content = [hits.value, hits.pending ? '…' : '', hits.error?.message]),
    };
  });
  return { Search, query, loads, state };
}

test('the last answer stays while the next loads, and after an error', async () => {
  const { Search, query, loads, state } = search();
  const { text } = shown(Search);
  expect(text()).toBe('none…');
  loads[0].resolve('figs');
  await expect.poll(text).toBe('figs');
  query.value = 'pear';
  expect(text()).toBe('figs…');
  loads[1].reject(new Error('!'));
  await expect.poll(text).toBe('figs!');
  state.hits.reload();
  expect(text()).toBe('figs…');
  expect(loads.map(({ asked }) => asked)).toEqual(['fig', 'pear', 'pear']);
});

test.each(['resolve', 'reject'])('a stale load is aborted, and may %s unheard', async (outcome) => {
  const { Search, query, loads } = search();
  const { text } = shown(Search);
  query.value = 'pear';
  expect(loads.map(({ abort }) => abort.aborted)).toEqual([true, false]);
  loads[0][outcome](new Error('stale'));
  await settled();
  expect(text()).toBe('none…');
  loads[1].resolve('pears');
  await expect.poll(text).toBe('pears');
});

test('it ends with its component', () => {
  const { Search, query, loads, state } = search();
  shown(Search).view.unmount();
  query.value = 'pear';
  state.hits.reload();
  expect(loads.map(({ abort }) => abort.aborted)).toEqual([true]);
});

test('a string and a stream load nothing, and hydration starts the load', () => {
  const { Search, loads } = search();
  expect([Search.render(), [...Search.generate()].join('')]).toEqual(['<p>none…</p>', '<p>none…</p>']);
  expect(loads).toEqual([]);
  Search.hydrate(containerWith(Search.render()));
  expect(loads).toHaveLength(1);
});

test('a signal that is read after the first await is not followed', async () => {
  const late = signal(1);
  const load = vi.fn(async () => (await settled(), late.value));
  const loaded = resource(load);
  await expect.poll(() => loaded.value).toBe(1);
  late.value = 2;
  expect([load.mock.calls.length, loaded.pending]).toEqual([1, false]);
});

test('a load that throws at once, or rejects with nothing, has an error and can recover', async () => {
  const step = signal(0);
  const loaded = resource(() => [() => fail('Now'), () => Promise.reject(), () => 'fine'][step.value]());
  await expect.poll(() => loaded.error?.message).toBe('Now');
  step.value++;
  await expect.poll(() => loaded.error?.message).toMatch('no reason');
  step.value++;
  await expect.poll(() => [loaded.value, loaded.error]).toEqual(['fine', undefined]);
});

test('a promise in place of a function is refused', () => {
  expect(() => resource(Promise.resolve())).toThrow(withCode('invalid-argument'));
});
