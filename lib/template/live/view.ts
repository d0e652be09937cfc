import { checkDepth } from '../../dom/limits.ts';
import { tagNamed } from '../../dom/parse.ts';
import { childrenOf, contentOf, isElement, isNode } from '../../dom/tree.ts';
import { refuseArgument } from '../arguments.ts';
import { Run } from '../run.ts';
import { ROOT, type Shape } from '../shape.ts';
import { State } from '../state.ts';
import type { View } from '../types.ts';
import { write } from '../write.ts';
import { arrange } from './arrange.ts';
import { release } from './bind.ts';
import { hydrate } from './hydrate.ts';
import { replayInput } from './input.ts';
import { Live, nodesOf, type Pass } from './live.ts';
import { Match } from './match.ts';
import { patch } from './patch.ts';
import { resolve } from './resolve.ts';

/** For `mount` and `hydrate`. */
export interface ViewOptions {
  /** Makes a missing model method or scope an error. */
  strict?: boolean;
}

/** The part of a page that a view owns. */
export interface Place {
  readonly container: Node;
  /** The element in which the view's outermost nodes stand. */
  readonly host: Element | null;
  nodes(): Node[];
  /** Without a pass, the view is leaving. */
  fill(nodes: Node[], pass?: Pass): void;
  /** The nodes to start from, where they are in the page already. */
  seed?(): Live;
}

/** What the Vite plugin's hot update sets on `globalThis`, to hear of each render. */
export interface HotHook {
  treeloomHot?(container: Node, tree: Live, letGo: typeof release, update: (afresh?: boolean) => void): void;
}

const views = new WeakMap<Node, () => void>();

export function mountIn<M extends object>(
  container: ParentNode,
  template: { [ROOT]: Shape },
  model: M | undefined,
  options: ViewOptions | undefined,
  hydrating: boolean,
): View<M> {
  if (!isNode(container)) refuseArgument(`a DOM node as the container, not ${container}`);
  const { doctype } = container as Document;
  const place: Place = {
    container,
    host: isElement(container) ? container : null,
    nodes: () => childrenOf(container),
    fill(nodes, pass = {} as Pass) {
      // A document has no room for a second element, even for a moment.
      const { documentElement } = container as Document;
      if (!container.ownerDocument && !nodes.includes(documentElement)) documentElement?.remove();
      arrange(contentOf(container), doctype?.parentNode === container ? [doctype, ...nodes] : nodes, pass);
    },
  };
  return createView(place, template, model, options, hydrating);
}

export function createView<M extends object>(
  place: Place,
  template: { [ROOT]: Shape },
  model: M | undefined,
  options: ViewOptions | undefined,
  hydrating: boolean,
): View<M> {
  const { container } = place;
  const document = container.ownerDocument ?? (container as Document);
  let live: Live | undefined;
  let mounted = true;
  let busy = false;
  let stale = false;
  let queued: M | undefined;
  // Later hydrations follow an error or a hot update, when the handlers have heard all input already.
  let missedInput = hydrating;

  function render(nextModel: M | undefined): void {
    const state = new State(template[ROOT], undefined, new Run(nextModel, write, options?.strict));
    const pass: Pass = {
      // Stand-ins are made where they load nothing and wake no custom element.
      document: (hydrating && document.implementation?.createHTMLDocument('')) || document,
      update: refresh,
      placed: new Set(),
      afterwards: [],
      hydrating,
    };
    state.match = new Match(live);
    resolve(state, false, pass.placed);
    if (!mounted) return;
    model = nextModel;
    if (views.get(container) !== retire) views.get(container)?.();
    views.set(container, retire);

    const tree = live ?? ((!hydrating && place.seed?.()) || new Live());
    try {
      const changed = patch(tree, state, place.host ?? tagNamed('template'), pass);
      if (hydrating) {
        const edited = hydrate(tree, place.nodes(), pass);
        if (missedInput) pass.afterwards.push(() => edited.forEach(replayInput));
      }
      if (changed) place.fill(nodesOf([tree]), pass);
      live = tree;
      hydrating = missedInput = false;
      (globalThis as HotHook).treeloomHot?.(container, tree, release, (afresh) => {
        if (afresh) [live, hydrating] = [undefined, true];
        update();
      });
    } catch (error) {
      // The records no longer tell what the page holds, so the next update will read it afresh.
      pass.afterwards.length = 0;
      release(tree, pass);
      live = undefined;
      hydrating = true;
      throw error;
    } finally {
      pass.restoreFocus?.();
      runAll(pass.afterwards);
    }
  }

  function update(nextModel?: M): void {
    queued = nextModel ?? queued;
    stale = true;
    // Moving a node fires events such as `blur`, whose handlers ask for an update in the middle of this one.
    if (busy) return;
    busy = true;
    try {
      for (let rounds = 1; stale && mounted; rounds++) {
        stale = false;
        checkDepth(rounds, 100);
        render(queued ?? model);
      }
    } finally {
      busy = false;
      queued = undefined;
    }
  }

  const refresh = (): void => update();

  function retire(): void {
    const afterwards: (() => void)[] = [];
    if (live) release(live, { afterwards });
    live = model = undefined;
    mounted = false;
    views.delete(container);
    runAll(afterwards);
  }

  update();
  return {
    update,
    unmount(): void {
      if (!mounted) return;
      try {
        retire();
      } finally {
        place.fill([]);
      }
    },
  };
}

/** Makes every call, even if one throws, and then throws the first error. */
function runAll(calls: (() => void)[]): void {
  const errors = [];
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}
