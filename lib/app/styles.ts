// `<style tdi:scoped>`: marks a component's elements, and puts its style sheet into the page once.
import { importNode, inertDocument, setAttribute } from '#platform';
import { childrenOf, contentOf, DOCUMENT, isElement, isNode } from '../dom/tree.ts';
import type { Blueprint, Part } from '../template/blueprint.ts';
import { namePart, partName } from '../template/keys.ts';
import { Live } from '../template/live/record.ts';
import type { LiveView } from '../template/live/view.ts';
import type { State } from '../template/state.ts';
import { scopeCSS } from './scoped-css.ts';

/** The sheets that each string or view has seen to. */
const placed = new WeakMap<object, Set<string>>();

/** The blueprint with its scoped styles at its start. It is the same one if it has none. */
export function withScopedStyles(root: Blueprint): Blueprint {
  const styles = stylesIn(root);
  if (!styles.length) return root;
  const texts = styles.map(({ element }) => element.textContent);
  const attribute = `data-s${hashOf(texts.join())}`;

  function mark(part: Part): Part | Part[] {
    if (isNode(part)) return markedCopy(part, attribute, true);
    if (part.scoped) return [];
    const separator = part.separator && (mark(part.separator) as Blueprint);
    return {
      ...part,
      element: markedCopy(part.element, attribute, false),
      parts: part.parts.flatMap(mark),
      separator,
    };
  }

  const sheets = styles.map(({ element: original, position }, index): Blueprint => {
    const id = `${attribute}-${index}`;
    const element = importNode(inertDocument(), original, false);
    setAttribute(element, 'data-scoped', id);
    element.textContent = scopeCSS(texts[index], attribute);
    const fill = (state: State): void => placeOnce(state, element, id);
    return {
      element,
      parts: childrenOf(element),
      position,
      hidden: false,
      name: '<style>',
      flags: '*',
      fill,
    };
  });
  const marked = mark(root) as Blueprint;
  return { ...marked, parts: [...sheets, ...marked.parts] };
}

function stylesIn(blueprint: Blueprint): Blueprint[] {
  return blueprint.scoped
    ? [blueprint]
    : blueprint.parts.flatMap((part) => (isNode(part) ? [] : stylesIn(part)));
}

/** FNV-1a, so that a server and a browser give a sheet the same name. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return (hash >>> 0).toString(36);
}

function markedCopy<T extends Node>(node: T, attribute: string, deep: boolean): T {
  const copy = importNode(inertDocument(), node, false);
  if (isElement(copy)) setAttribute(copy, attribute, '');
  const name = partName(node);
  if (name) namePart(copy, name);
  if (deep && isElement(copy)) {
    for (const child of childrenOf(node)) contentOf(copy).appendChild(markedCopy(child, attribute, true));
  }
  return copy;
}

/** A string has the sheet before the first of the components. A page has it in its head, where it outlasts them. */
function placeOnce(state: State, style: Element, id: string): void {
  const { output } = state.run;
  const seen = placed.get(output) ?? new Set();
  placed.set(output, seen);
  if (state instanceof Live || seen.has(id)) state.shows = 'nothing';
  if (!(state instanceof Live)) seen.add(id);
  else if (!seen.has(id)) {
    const view = output as LiveView;
    view.pass!.afterwards.unshift(() => {
      if (!seen.has(id)) install(view.place.container, style, id);
      seen.add(id);
    });
  }
}

function install(container: Node, style: Element, id: string): void {
  const document = container.ownerDocument ?? (container as Document);
  const root = container.getRootNode() as Document | ShadowRoot;
  // A container that is not in the page yet is on its way there.
  const isPage = root.nodeType === DOCUMENT || (!('host' in root) && document === globalThis.document);
  const home = isPage
    ? (document.head ?? document.documentElement)
    : 'host' in root
      ? root
      : contentOf(container);
  if (home.querySelector(`style[data-scoped="${id}"]`)) return;
  const copy = home.appendChild(importNode(document, style, true)) as HTMLStyleElement;
  const scope = isPage ? document : root;
  // Under `style-src 'self'`, a browser ignores the element.
  if (copy.isConnected && copy.sheet === null && scope.adoptedStyleSheets) {
    const sheet = new document.defaultView!.CSSStyleSheet({ media: copy.media });
    sheet.replaceSync(copy.textContent);
    scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
  }
}
