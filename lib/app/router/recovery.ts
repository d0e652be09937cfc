// A fallback takes a router out of the page, but the next address may well have a page that works.
import { effect } from '@preact/signals-core';
import type { Live } from '../../template/live/record.ts';
import { retry } from '../../template/live/resolve.ts';
import type { LiveInstance } from '../live-instance.ts';
import type { Self } from '../types.ts';
import { claimAddresses } from './browser.ts';
import { currentVisit } from './history.ts';
import type { Table } from './pages.ts';

/** Call it from the router's set-up. */
export function recoverFromFallback(table: Table, instance: LiveInstance, self: Self): void {
  const boundary = boundaryAround(instance.root);
  if (!boundary) return;
  const isShown = (): boolean => boundary.shownShape !== undefined;

  function retryOnNextVisit(): void {
    const failed = currentVisit().peek();
    const release = claimAddresses(table, isShown);
    const stop = effect(() => {
      if (currentVisit().value === failed) return;
      stop();
      queueMicrotask(() => {
        release();
        if (isShown()) retry(boundary!);
      });
    });
  }

  let isDrawn = false;
  instance.view.pass!.afterwards.push(() => (isDrawn = true));
  instance.onFallback = retryOnNextVisit;
  // A router whose first page throws never reaches the page, and so hears of no fallback.
  self.onCleanup(() => {
    if (!isDrawn) queueMicrotask(() => isShown() && retryOnNextVisit());
  });
}

/** The nearest including node that has a fallback. */
function boundaryAround({ parent }: Live): Live | undefined {
  if (!parent) return undefined;
  return parent.inclusion?.fallback || parent.shownListing?.fallback ? parent : boundaryAround(parent);
}
