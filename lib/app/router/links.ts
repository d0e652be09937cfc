// Plain `<a>` elements as a router's links.
import { isElement } from '../../dom/tree.ts';
import { addressOf, isOnThisSite, isThisDocument, urlOf, withoutLastSlash, type Address } from './address.ts';
import { navigate } from './history.ts';
import type { Table } from './pages.ts';
import { routeFor } from './routes.ts';

const LINK = 'a[href], area[href]';

/** Turns a plain click on a link that has a route into a navigation. */
export function followClick(event: MouseEvent, table: Table): void {
  const { altKey, ctrlKey, metaKey, shiftKey, button, defaultPrevented } = event;
  if (altKey || ctrlKey || metaKey || shiftKey || button || defaultPrevented) return;
  const link = (event.composedPath() as Element[]).find((each) => each.matches?.(LINK));
  if (!link || !opensHere(link) || !destinationOf(link, table)) return;
  event.preventDefault();
  navigate(urlOfLink(link)!);
}

function opensHere(link: Element): boolean {
  if (link.matches('[download], [rel~="external" i]') || (link as HTMLElement).isContentEditable)
    return false;
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  return !target || target.toLowerCase() === '_self';
}

const urlOfLink = (link: Element): URL | undefined => urlOf(link.getAttribute('href')!, link.baseURI);

/** The address that a link leads to, if it has a route. A jump within the page is the browser's business. */
function destinationOf(link: Element, table: Table): Address | undefined {
  const url = urlOfLink(link);
  if (!url || !isOnThisSite(url)) return undefined;
  const changesOnlyFragment = isThisDocument(url) && url.href.includes('#');
  if (changesOnlyFragment !== table.hash) return undefined;
  const address = addressOf(url, table);
  return routeFor(table.routes, address) && address;
}

/** Keeps `aria-current="page"` on the links to the current address, also on those that come later. */
export class CurrentLinks {
  readonly #table: Table;
  readonly #observer = new MutationObserver((changes) => this.#follow(changes));
  /** An `aria-current` that other code has set is not the router's to remove. */
  readonly #marked = new WeakSet<Element>();
  readonly #roots = new Set<Node>([document]);
  #here: Address | undefined;

  constructor(table: Table) {
    this.#table = table;
  }

  /** Marks the links in the document, and in the router's own root, which may be a shadow root. */
  moveTo(here: Address | undefined, ownRoot: Node): void {
    this.#here = here;
    for (const root of this.#roots.add(ownRoot)) {
      this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: ['href'] });
      this.#markWithin(root);
    }
  }

  stop(): void {
    this.moveTo(undefined, document);
    this.#observer.disconnect();
  }

  #follow(changes: MutationRecord[]): void {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : addedNodes) this.#markWithin(node);
    }
  }

  #markWithin(node: Node): void {
    if (isElement(node)) this.#mark(node);
    for (const link of (node as ParentNode).querySelectorAll?.(LINK) ?? []) this.#mark(link);
  }

  #mark(element: Element): void {
    if (!this.#leadsHere(element)) {
      if (this.#marked.delete(element)) element.removeAttribute('aria-current');
    } else if (!element.hasAttribute('aria-current')) {
      element.setAttribute('aria-current', 'page');
      this.#marked.add(element);
    }
  }

  /** A link without a query stands for its page, whatever the query is. */
  #leadsHere(element: Element): boolean {
    const here = this.#here;
    const there = element.matches(LINK) && destinationOf(element, this.#table);
    if (!here || !there || withoutLastSlash(there.path) !== withoutLastSlash(here.path)) return false;
    return !there.search || there.search === here.search;
  }
}
