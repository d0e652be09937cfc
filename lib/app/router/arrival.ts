// What a page load does for a user, done for a page that the router has drawn.
import { isElement } from '../../dom/tree.ts';
import { currentVisit, type Scroll, type Visit } from './history.ts';

/** How long a page that loads its data may take to grow to where the user had left it. */
const PATIENCE_MS = 2000;

/** Moves the focus to the page's `autofocus` element, or else to its heading, where a screen reader then starts. */
export function focusPage(nodes: Node[]): void {
  const elements = nodes.filter(isElement) as HTMLElement[];
  const find = (selector: string): HTMLElement | null | undefined =>
    elements
      .map((each) => (each.matches(selector) ? each : each.querySelector<HTMLElement>(selector)))
      .find(Boolean);
  // The page may have put the focus where it wants it.
  if (elements.some((each) => each.matches(':focus-within') && !each.querySelector('a:focus'))) return;
  const target = find('[autofocus]') ?? find('h1') ?? elements[0];
  if (!target) return;
  if (target.tabIndex < 0 && !target.hasAttribute('tabindex')) {
    target.tabIndex = -1;
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
  }
  target.focus({ preventScroll: true });
}

export function scrollFor(visit: Visit, isNewPage: boolean, hash: boolean): void {
  if (visit.scroll) return restore(visit.scroll, visit, performance.now() + PATIENCE_MS);
  const target = !hash && visit.kind !== 'replace' && elementFor(visit.url.hash.slice(1));
  if (target) target.scrollIntoView();
  else if (isNewPage && visit.kind !== 'load') scrollTo({ left: 0, top: 0, behavior: 'instant' });
}

function elementFor(fragment: string): Element | null {
  try {
    return document.getElementById(decodeURIComponent(fragment));
  } catch {
    return null;
  }
}

function restore([left, top]: Scroll, visit: Visit, deadline: number): void {
  scrollTo({ left, top, behavior: 'instant' });
  const reached = scrollY;
  if (reached >= top - 1 || performance.now() > deadline) return;
  requestAnimationFrame(() => {
    // It gives up once the user has scrolled, or has gone on.
    if (scrollY === reached && currentVisit().peek() === visit) restore([left, top], visit, deadline);
  });
}
