// Plain `<a>` elements as a router's links.
import { isElement } from '../../dom/tree.ts';
import { navigate } from './history.ts';
import { urlOf, type Address } from './routes.ts';

/** The address within the router that a URL stands for, if it has a route. */
export type Resolver = (url: URL) => Address | undefined;

const marked = new WeakSet<Element>();

function urlOfLink(link: Element): URL | undefined {
  const url = urlOf(link.getAttribute('href')!, link.baseURI);
  return url?.origin === location.origin && url.protocol === location.protocol ? url : undefined;
}

/** Turns a plain click on a link that has a route into a navigation. */
export function followClick(event: MouseEvent, resolve: Resolver): void {
  const { altKey, ctrlKey, metaKey, shiftKey, button, defaultPrevented } = event;
  if (altKey || ctrlKey || metaKey || shiftKey || button || defaultPrevented) return;
  const link = (event.composedPath() as Element[]).find((each) => each.matches?.('a[href], area[href]'));
  if (!link || link.matches('[download], [rel~="external" i]')) return;
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  const url = urlOfLink(link);
  if ((target && target.toLowerCase() !== '_self') || !url || !resolve(url)) return;
  event.preventDefault();
  navigate(url.href);
}

/** Gives `aria-current="page"` to the links at and below a node that lead to this address, and takes it from others. */
export function markLinks(node: Node, here: Address | undefined, resolve: Resolver): void {
  const links = [...((node as ParentNode).querySelectorAll?.('a[href]') ?? [])];
  if (isElement(node) && node.matches('a[href]')) links.push(node);
  for (const link of links) {
    const url = urlOfLink(link);
    const there = url && resolve(url);
    const isCurrent =
      here &&
      there &&
      trimmed(there.path) === trimmed(here.path) &&
      (!there.search || there.search === here.search);
    if (isCurrent && !link.hasAttribute('aria-current')) {
      link.setAttribute('aria-current', 'page');
      marked.add(link);
    } else if (!isCurrent && marked.delete(link)) link.removeAttribute('aria-current');
  }
}

const trimmed = (path: string): string => path.replace(/\/$/, '');

/** Calls back for each part of a page that may hold new links. Returns a function that stops that. */
export function watchLinks(roots: Node[], mark: (node: Node) => void): () => void {
  const observer = new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      for (const node of type === 'attributes' ? [target] : addedNodes) mark(node);
    }
  });
  for (const root of roots)
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['href'] });
  return () => observer.disconnect();
}
