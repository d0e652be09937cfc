// What a router does in a browser, beside showing its page.
import { effect, type ReadonlySignal } from '@preact/signals-core';
import { outerNodes } from '../../template/live/nodes.ts';
import type { LiveInstance } from '../live-instance.ts';
import { afterFlush } from '../scheduler.ts';
import { focusPage, scrollFor } from './arrival.ts';
import { territories, type Visit } from './history.ts';
import { CurrentLinks, followClick } from './links.ts';
import type { Outcome, Table } from './pages.ts';

/** The visits that some router has drawn. One that joins the page later must not move the focus or scroll again. */
const drawn = new WeakSet<Visit>();

/** Takes over the links and `navigate` for a router's addresses. Returns a function that hands them back. */
export function claimAddresses(table: Table, isWanted: () => boolean = () => true): () => void {
  const territory = { ...table };
  const onClick = (event: MouseEvent): void => {
    if (isWanted()) followClick(event, table);
    else release();
  };
  function release(): void {
    territories.delete(territory);
    removeEventListener('click', onClick);
  }
  territories.add(territory);
  addEventListener('click', onClick);
  return release;
}

/** After each page is drawn: marks its links, and sees to focus and scroll. Returns a function that stops that. */
export function attendArrivals(
  table: Table,
  outcomes: ReadonlySignal<Outcome | undefined>,
  { root, view }: LiveInstance,
): () => void {
  const links = new CurrentLinks(table);
  let last: Outcome | undefined;

  function attend(outcome: Outcome): void {
    const { visit, address } = outcome;
    const isUnseen = !drawn.has(visit);
    const isNewPage = last
      ? last.address?.path !== address?.path
      : isUnseen && (visit.kind === 'push' || visit.kind === 'return');
    links.moveTo(address, view.place.container.getRootNode());
    if (isNewPage) focusPage(outerNodes(root), visit);
    if (last || isUnseen) scrollFor(visit, isNewPage);
    drawn.add(visit);
    last = outcome;
  }

  effect(() => {
    const outcome = outcomes.value;
    if (!outcome || outcome.failure) return;
    afterFlush(() => {
      // The page may have redirected, or a fallback may have taken the router's place.
      if (outcomes.peek() === outcome && root.shownShape) attend(outcome);
    });
  });
  return () => links.stop();
}
