// What a page load does for a user, done for a page that the router has drawn.
import { isElement } from '../../dom/tree.ts';
import { decoded } from './address.ts';
import { currentVisit, type Visit } from './history.ts';
import type { Scroll } from './scrolls.ts';

/** How long a page that loads its data may take to grow to where the user had left it. */
const PATIENCE_MS = 2000;

/** Moves the focus to the page's `autofocus` element, or else to its heading, where a screen reader then starts. */
export function focusPage(nodes: Node[], visit: Visit): void {
  const elements = nodes.filter(isElement);
  if (keepsFocus(elements, visit)) return;
  const all = (selector: string): Element[] =>
    elements.flatMap((each) => (each.matches(selector) ? [each] : [...each.querySelectorAll(selector)]));
  const candidates = [anchorOf(visit), ...all('[autofocus]'), ...all('h1'), ...elements];
  // One that is hidden, as in a closed dialog, refuses.
  candidates.some((each) => each && tryToFocus(each as HTMLElement));
}

function keepsFocus(page: Element[], { kind }: Visit): boolean {
  const focused = page[0] && focusedBeside(page[0]);
  if (!focused) return false;
  // The address follows what the user types.
  if (kind === 'replace' && focused.matches('input, textarea, select')) return true;
  // The page has put the focus where it wants it, or has stayed and the user is working in it.
  return !focused.matches('a, h1') && page.some((each) => each.contains(focused));
}

const focusedBeside = (node: Node): Element | null => (node.getRootNode() as Document).activeElement;

function tryToFocus(element: HTMLElement): boolean {
  const needsTabIndex = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  const restore = (): void => element.removeAttribute('tabindex');
  if (needsTabIndex) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  const hasFocus = focusedBeside(element) === element;
  if (needsTabIndex && hasFocus) element.addEventListener('blur', restore, { once: true });
  else if (needsTabIndex) restore();
  return hasFocus;
}

/** Scrolls to where the user had left the page, or to the fragment's element, or to the top of a new page. */
export function scrollFor(visit: Visit, isNewPage: boolean): void {
  if (visit.scroll) return restoreScroll(visit.scroll, visit, performance.now() + PATIENCE_MS);
  // The user has been reading a server's page, or only the query has changed.
  const staysPut = visit.kind === 'load' ? scrollY > 0 : visit.kind === 'replace' && !isNewPage;
  if (staysPut) return;
  const anchor = anchorOf(visit);
  if (anchor) anchor.scrollIntoView();
  else if (isNewPage) scrollTo({ left: 0, top: 0, behavior: 'instant' });
}

/** The element that the last fragment names. After a route, that is a second one: `#/trees#fig`. */
function anchorOf({ url }: Visit): Element | null {
  const id = decoded(url.hash.split('#').at(-1)!);
  return id ? document.getElementById(id) : null;
}

function restoreScroll(scroll: Scroll, visit: Visit, deadline: number): void {
  const [left, top] = scroll;
  scrollTo({ left, top, behavior: 'instant' });
  const reached = scrollY;
  if (reached >= top - 1 || performance.now() > deadline) return;
  requestAnimationFrame(() => {
    // It gives up once the user has scrolled, or has gone on.
    if (scrollY === reached && currentVisit().peek() === visit) restoreScroll(scroll, visit, deadline);
  });
}
