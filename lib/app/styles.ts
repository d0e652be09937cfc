// `<style tdi:scoped>`: marks a component's elements, and puts its style sheet into the page once.
import { importNode, inertDocument, setAttribute } from '#platform';
import { childrenOf, contentOf, FRAGMENT, isElement, isNode } from '../dom/tree.ts';
import type { Blueprint, BlueprintPart } from '../template/blueprint.ts';
import { namePart, partName } from '../template/keys.ts';
import { Live } from '../template/live/record.ts';
import type { LiveView } from '../template/live/view.ts';
import type { Inclusion, State } from '../template/state.ts';
import { scopeCSS } from './scoped-css.ts';

/** For each string or view, by a sheet's id: a test of whether that sheet is there. */
const placed = new WeakMap<object, Map<string, () => boolean>>();

/** The blueprint with its elements marked, and its scoped styles rewritten. It is the same one if it has none. */
export function withScopedStyles(root: Blueprint): Blueprint {
  const styles = stylesIn(root);
  if (!styles.length) return root;
  const attribute = `data-s${hashOf(styles.map(({ element }) => element.textContent).join())}`;
  const sheets = styles.map((style, index) => sheetOf(style, attribute, `${attribute}-${index}`));
  // Sheets go first, so that a stream never shows a component without them. But nothing may precede `<html>`.
  const isDocument = root.parts.some((part) => (isNode(part) ? part : part.element).nodeName === 'HTML');

  function markPart(part: BlueprintPart): BlueprintPart | BlueprintPart[] {
    if (isNode(part)) return markedCopy(part, attribute, true);
    if (!part.scoped) return mark(part);
    return isDocument ? sheets[styles.indexOf(part)] : [];
  }

  function mark(blueprint: Blueprint): Blueprint {
    const { element, parts, separator } = blueprint;
    return {
      ...blueprint,
      element: markedCopy(element, attribute, false),
      parts: parts.flatMap(markPart),
      separator: separator && mark(separator),
    };
  }

  const marked = mark(root);
  return isDocument ? marked : { ...marked, parts: [...sheets, ...marked.parts] };
}

/** A node that fills itself, and that no model can reach. */
function sheetOf({ element: original, position }: Blueprint, attribute: string, id: string): Blueprint {
  const element = importNode(inertDocument(), original, false);
  setAttribute(element, 'data-scoped', id);
  element.textContent = scopeCSS(original.textContent, attribute);
  const fill = (state: State): void => placeOnce(state, element, id);
  return { element, parts: childrenOf(element), position, hidden: false, name: '<style>', flags: '*', fill };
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
  if (!placed.has(output)) placed.set(output, new Map());
  const sheets = placed.get(output)!;
  const isPlaced = sheets.get(id)?.();
  if (isPlaced || state instanceof Live) state.shows = 'nothing';
  if (isPlaced) return;
  if (state instanceof Live) {
    const view = output as LiveView;
    // It goes before the refs, which may measure. A pass that fails never gets there.
    view.pass!.afterwards.unshift(() => {
      if (!sheets.has(id)) install(homeOf(view.place.container), style, id);
      sheets.set(id, () => true);
    });
  } else sheets.set(id, outlastsFallbacks(state));
}

/** A fallback throws away all that was written below its node, and ends that node's inclusion. */
function outlastsFallbacks(state: State): () => boolean {
  const boundaries = new Map<State, Inclusion>();
  for (let outer = state.parent; outer; outer = outer.parent) {
    if (outer.inclusion?.fallback) boundaries.set(outer, outer.inclusion);
  }
  return () => [...boundaries].every(([outer, inclusion]) => outer.inclusion === inclusion);
}

/** Where a sheet has to stand to reach the container. */
function homeOf(container: Node): ParentNode {
  const root = container.getRootNode();
  if (root.nodeType === FRAGMENT && 'host' in root) return root as ShadowRoot;
  const document = container.ownerDocument ?? (container as Document);
  // In a browser, a container that is not in the page yet is on its way there.
  if (root !== document && document !== globalThis.document) return contentOf(container);
  return document.head ?? document.documentElement;
}

function install(home: ParentNode, style: Element, id: string): void {
  if (home.querySelector(`style[data-scoped="${id}"]`)) return;
  const document = home.ownerDocument!;
  const copy = home.appendChild(importNode(document, style, true)) as HTMLStyleElement;
  const root = home.getRootNode() as Document | ShadowRoot;
  // Under `style-src 'self'`, a browser ignores the element, but takes a sheet that script has made.
  if (copy.isConnected && copy.sheet === null && root.adoptedStyleSheets) {
    const sheet = new document.defaultView!.CSSStyleSheet({ media: copy.media });
    sheet.replaceSync(copy.textContent);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
