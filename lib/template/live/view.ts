import { LimitError } from '../../dom/errors.ts';
import { unshadowed, type Tag } from '../../dom/tree.ts';
import { located } from '../complaints.ts';
import { VARY } from '../keys.ts';
import { rootFor } from '../namespace.ts';
import { ModelRun } from '../run.ts';
import type { Setting } from '../setting.ts';
import { ROOT, type Shape } from '../shape.ts';
import type { State } from '../state.ts';
import type { View, ViewOptions } from '../types.ts';
import { write } from '../write.ts';
import { build, buildBody } from './build.ts';
import { applyAll, changesOf, patchAll, replaceStandIns, type Reshaper } from './commit.ts';
import { beginComposition, noteInput } from './editing.ts';
import { hear } from './events.ts';
import { noteFlight, notePaths } from './flights.ts';
import { hydrate } from './hydrate.ts';
import { outerNodes } from './nodes.ts';
import { Pass } from './pass.ts';
import type { MountPoint } from './place.ts';
import { Live, nextStamp, type LiveOutput } from './record.ts';
import { release } from './release.ts';
import { resolve } from './resolve.ts';
import { keepSpecimens } from './specimens.ts';
import { restoreTexts } from './text.ts';

/** What a view needs of a template. */
export interface Viewable {
  readonly [ROOT]: Shape;
  readonly [VARY]?: { readonly reshaper: Reshaper };
}

const MAX_ROUNDS = 100;
/** A model that loads a template in each update must not fill the memory. */
const MAX_EDITIONS = 500;

const views = new WeakMap<Node, LiveView>();
let onMount: ((view: LiveView) => void) | undefined;

/** For the hot update, which must know all views. */
export function watchViews(listener: (view: LiveView) => void): void {
  onMount = listener;
}

export function mountIn<M extends object>(
  place: MountPoint,
  template: Viewable,
  model: M | undefined,
  options: ViewOptions | undefined,
  hydrating: boolean,
): View<M> {
  const view = new LiveView(place, template, options, hydrating).start(model);
  return { update: (next) => view.update(next), unmount: () => view.unmount() };
}

/** A template in a page. One update runs at a time; one that is asked for meanwhile runs right after it. */
export class LiveView implements LiveOutput {
  readonly place: MountPoint;
  readonly strict: boolean | undefined;
  readonly host: Tag | undefined;
  readonly write: (state: State) => string = write;
  readonly afterUpdate: (() => void)[] = [];
  isAfresh = false;
  isBusy = false;
  isMounted = true;
  root: Live | undefined;
  /** The pass whose model is running. */
  pass: Pass | undefined;

  readonly #template: Viewable;
  readonly #document: Document;
  readonly #hydrating: boolean;
  /** The varying templates that it shows, with the edition that each had. */
  readonly #editions = new Map<Viewable, Shape>();
  readonly #eventTypes = new Set<string>();
  #reshaper: Reshaper | undefined;
  /** Its outermost nodes, as the place frames them. */
  #nodes: Node[] | undefined;
  #model: object | undefined;
  #nextModel: object | undefined;
  #isStale = false;

  constructor(place: MountPoint, template: Viewable, options: ViewOptions | undefined, hydrating: boolean) {
    this.place = place;
    this.strict = options?.strict;
    this.host = place.host;
    this.#template = template;
    this.#document = place.container.ownerDocument ?? (place.container as Document);
    this.#hydrating = hydrating;
  }

  get isIdle(): boolean {
    return !this.pass;
  }

  get predecessor(): Reshaper['predecessor'] | undefined {
    return this.#reshaper?.predecessor;
  }

  /** Whether one of its templates has another edition than the page shows. */
  get isOutdated(): boolean {
    if (!this.#reshaper) return this.isAfresh;
    for (const [template, root] of this.#editions) this.isAfresh ||= template[ROOT] !== root;
    return (this.isAfresh ||= this.#editions.size > MAX_EDITIONS);
  }

  start(model: object | undefined): this {
    this.update(model);
    onMount?.(this);
    return this;
  }

  update(model?: object): void {
    this.#nextModel = model ?? this.#nextModel;
    this.#isStale = true;
    // Moving a node fires events such as `blur`, whose handlers ask for an update in the middle of this one.
    if (!this.isBusy) this.updatePart();
  }

  /** An update that skips nothing, neither for `memo` nor in components. */
  updateAfresh(): void {
    this.isAfresh = true;
    this.update();
  }

  /** Runs some of the records alone, and then any update that has been asked for. It must not be busy. */
  updatePart(resolvePart?: (pass: Pass) => void): void {
    this.isBusy = true;
    try {
      if (resolvePart && this.isOutdated) this.#isStale = true;
      else if (resolvePart) this.#commit(this.#resolve(resolvePart));
      for (let rounds = 1; this.#isStale && this.isMounted; rounds++) {
        if (rounds > MAX_ROUNDS) refuseLoop(this.#template);
        this.#isStale = false;
        this.#updateAll(this.#nextModel ?? this.#model);
      }
    } catch (error) {
      throw located(error);
    } finally {
      this.isBusy = this.#isStale = false;
      this.#nextModel = undefined;
    }
    if (this.afterUpdate.length) for (const call of this.afterUpdate.splice(0)) call();
  }

  unmount(): void {
    if (this.isMounted) this.#retire(!this.place.seed);
  }

  reopen(record: Live): boolean {
    const { pass } = this;
    if (!pass || record.stamp < pass.stamp) return false;
    if (record.shownShape && !record.isKept) pass.changed.push(record);
    return true;
  }

  /** In a shadow tree there is no `window.event`, by which an update knows of an event that other code handles. */
  expect(type: string): void {
    if (this.#eventTypes.has(type)) return;
    this.#eventTypes.add(type);
    const container = unshadowed(this.place.container);
    if ('host' in container.getRootNode())
      container.addEventListener(type, noteFlight, { capture: true, passive: true });
  }

  hear(record: Live, handler: Setting, event: Event): void {
    hear(record, handler, event);
  }

  #updateAll(model: object | undefined): void {
    if (this.isOutdated) this.#editions.clear();
    const { seed } = this.place;
    const shape = seed ? this.#template[ROOT] : rootFor(this.#template[ROOT], this.host);
    const run = this.root?.run.restart(model) ?? new ModelRun<State>(model, this);
    let root!: Live;
    const pass = this.#resolve((each) => {
      each.noteTemplate(this.#template);
      root = this.root?.open(shape, nextStamp()) ?? new Live(shape, undefined, nextStamp(), run);
      resolve(root, false, each);
    });
    this.isAfresh = false;
    if (!this.isMounted) return;
    this.#model = model;
    this.root = root;
    this.#commit(pass);
  }

  #newPass(): Pass {
    notePaths(this.#document.defaultView?.event);
    return new Pass(this.#document, this.#noteTemplate);
  }

  readonly #noteTemplate = (template: object): void => {
    const variation = (template as Viewable)[VARY];
    if (!variation || this.#editions.has(template as Viewable)) return;
    this.#editions.set(template as Viewable, (template as Viewable)[ROOT]);
    this.#reshaper = variation.reshaper;
  };

  #resolve(work: (pass: Pass) => void): Pass {
    const pass = (this.pass = this.#newPass());
    try {
      work(pass);
      // The model may have unmounted its own view.
      if (!this.isMounted) pass.rollBack();
      return pass;
    } catch (error) {
      pass.rollBack();
      throw error;
    } finally {
      this.pass = undefined;
    }
  }

  #commit(pass: Pass): void {
    if (!this.isMounted) return;
    const { place } = this;
    pass.arranger.isCautious = pass.given.size > 0;
    if (this.#nodes) patchAll(pass, this.#reshaper);
    else this.#moveIn(this.root!, pass);

    const changes = changesOf(pass);
    if (pass.touchesRoot) {
      const old = this.#nodes!;
      const wanted = (this.#nodes = place.frame(outerNodes(this.root!)));
      const { present } = place;
      changes.unshift({
        parent: place.parent(),
        old,
        wanted,
        present,
        restoreTexts: () => restoreTexts(this.root!),
      });
    }
    applyAll(changes, pass);
  }

  /** The first commit. */
  #moveIn(root: Live, pass: Pass): void {
    const { container, seed, present } = this.place;
    keepSpecimens(root.shape, pass.document);
    const former = views.get(container);
    if (former) pass.attempt(() => former.#retire(false));
    views.set(container, this);
    unshadowed(container).addEventListener('compositionstart', beginComposition, true);
    unshadowed(container).addEventListener('input', noteInput, true);

    pass.isHydrating = this.#hydrating;
    const first = seed?.();
    if (first && root.children) {
      root.shownShape = root.shape;
      buildBody(root, first, pass);
    } else build(root, pass);
    if (seed) replaceStandIns(pass);
    this.#nodes = present();
    pass.touchesRoot = !seed;
    if (!this.#hydrating) return;
    replaceStandIns(pass);
    hydrate(root, this.#nodes, pass);
    this.#nodes = present();
  }

  #retire(removesNodes: boolean): void {
    const { place, root } = this;
    const pass = this.#newPass();
    this.isMounted = false;
    this.root = this.#model = this.#nodes = undefined;
    if (!root) return;
    views.delete(place.container);
    pass.leavesMarkup = !removesNodes;
    release(root, pass);
    try {
      // Cleanups still find their elements in the page.
      pass.finish();
    } finally {
      const wanted = removesNodes && place.frame([]);
      if (wanted) applyAll([{ parent: place.parent(), old: place.present(), wanted }], this.#newPass());
    }
  }
}

function refuseLoop(template: Viewable): never {
  const message = `An update loop: each of ${MAX_ROUNDS} updates asked for another. Look for update() in a method or a ref, or for an event that each update fires.`;
  throw new LimitError('too-deep', message, template[ROOT].blueprint.position);
}
