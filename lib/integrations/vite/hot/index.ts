// Runs in the browser, in development only. It imports nothing but types from the rest of the library, of which the
// page has a copy of its own.
import type { TreeFilter } from '../../../dom/tree.ts';
import type { RELOAD as ReloadKey, Translations } from '../../../i18n/translations.ts';
import type { Entry, Live } from '../../../template/live/live.ts';
import type { HotHook } from '../../../template/live/view.ts';
import type { ROOT as RootKey, Shape } from '../../../template/shape.ts';
import type { Template } from '../../../template/template.ts';
import { saveInput } from './input.ts';

type Load = (...filters: TreeFilter[]) => Template;

interface Shown {
  tree: Live;
  update(): void;
  restart(): void;
  /** Whether the last hot update failed, and so left the view without its handlers. */
  failed?: boolean;
}

const ROOT: typeof RootKey = Symbol.for('treeloom.root') as typeof RootKey;
const RELOAD: typeof ReloadKey = Symbol.for('treeloom.reload') as typeof ReloadKey;
/** The template that each root shape, old or new, belongs to. */
const owners = new WeakMap<Shape, Template>();
const views = new WeakMap<Node, Shown>();
const containers = new Set<WeakRef<Node>>();
const extended = new WeakSet<Template>();

/** Notes a file's latest version. The templates that the result makes, and made before, follow that version. */
export function register(templateClass: typeof Template, file: { load?: Load }, load: Load): Load {
  watchViews();
  if (!extended.has(templateClass.prototype)) extend(templateClass.prototype);
  file.load = load;
  return (...filters) =>
    follow(
      () => [file.load],
      () => file.load!(...filters),
    );
}

/** Renders each view again that shows an old version of a template. */
export function refresh(): void {
  forEachView((view, container) => {
    if (!view.failed && !isStale(view.tree)) return;
    const restoreInput = saveInput(container as ParentNode);
    view.restart();
    restoreInput();
  });
}

/** Notes a catalog's latest version. The first stays in use, and takes on the messages of each later one. */
export function registerCatalog(file: { first?: Translations }, translations: Translations): Translations {
  watchViews();
  file.first?.[RELOAD](translations);
  return (file.first ??= translations);
}

/** Updates all views, as any model may have looked up a message. */
export function retranslate(): void {
  forEachView((view) => view.update());
}

function forEachView(act: (view: Shown, container: Node) => void): void {
  for (const reference of containers) {
    const container = reference.deref();
    const view = container && views.get(container);
    if (!view) {
      containers.delete(reference);
      continue;
    }
    try {
      act(view, container);
    } catch (error) {
      view.failed = true;
      reportError(error);
    }
  }
}

function watchViews(): void {
  (globalThis as HotHook).treeloomHot ??= (container, tree, release, update) => {
    if (!views.has(container)) containers.add(new WeakRef(container));
    views.set(container, {
      tree,
      update,
      restart() {
        const afterwards: (() => void)[] = [];
        release(tree, { afterwards });
        for (const cleanUp of afterwards) cleanUp();
        update(true);
      },
    });
  };
}

function extend(prototype: Template): void {
  extended.add(prototype);
  const { overlay, prerender } = prototype;
  prototype.overlay = function (other) {
    return follow(
      () => [this[ROOT], other[ROOT]],
      () => overlay.call(this, other),
    );
  };
  prototype.prerender = function (model) {
    return follow(
      () => [this[ROOT]],
      () => prerender.call(this, model),
    );
  };
}

/** A template that builds itself again, on its next use, when one of its inputs has changed. */
function follow(inputs: () => unknown[], build: () => Template): Template {
  const template = build();
  let seen = inputs();
  // A translated template has a getter here, which follows the language.
  let latest: { [ROOT]: Shape } = Object.create(null, Object.getOwnPropertyDescriptors(template));
  return Object.defineProperty(template, ROOT, {
    get(): Shape {
      const now = inputs();
      if (now.some((input, index) => input !== seen[index])) [latest, seen] = [build(), now];
      const root = latest[ROOT];
      owners.set(root, template);
      return root;
    },
  });
}

function isStale(entry: Entry): boolean {
  if ('nodeType' in entry) return false;
  const owner = owners.get(entry.shape!);
  return (owner !== undefined && owner[ROOT] !== entry.shape) || entry.entries.some(isStale);
}
