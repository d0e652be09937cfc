// Runs in the browser, in development only. It imports nothing but types from the rest of the library, of which the
// page has a copy of its own.
import type { TreeFilter } from '../../../dom/tree.ts';
import type { Entry, Live } from '../../../template/live/live.ts';
import type { HotHook } from '../../../template/live/view.ts';
import type { ROOT as RootKey, Shape } from '../../../template/shape.ts';
import type { Template } from '../../../template/template.ts';
import { saveInput } from './input.ts';

type Load = (...filters: TreeFilter[]) => Template;

interface Shown {
  tree: Live;
  restart(root: Shape): void;
  /** Whether the last hot update failed, and so left the view without its handlers. */
  failed?: boolean;
}

const ROOT: typeof RootKey = Symbol.for('treeloom.root') as typeof RootKey;
/** The template that each root shape, old or new, belongs to. */
const owners = new WeakMap<Shape, Template>();
const views = new WeakMap<Node, Shown>();
const containers = new Set<WeakRef<Node>>();

/** Notes a file's latest version. The templates that the result makes, and made before, follow that version. */
export function register(templateClass: typeof Template, file: { load?: Load }, load: Load): Load {
  if (!(globalThis as HotHook).treeloomHot) install(templateClass.prototype);
  file.load = load;
  return (...filters) =>
    follow(
      () => [file.load],
      () => file.load!(...filters),
    );
}

/** Renders each view again that shows an old version of a template. */
export function refresh(): void {
  for (const reference of containers) {
    const container = reference.deref();
    const view = container && views.get(container);
    if (!view) {
      containers.delete(reference);
      continue;
    }
    try {
      if (!view.failed && !isStale(view.tree)) continue;
      const restoreInput = saveInput(container as ParentNode);
      view.restart(latest(view.tree.shape!));
      restoreInput();
    } catch (error) {
      view.failed = true;
      reportError(error);
    }
  }
}

function install(prototype: Template): void {
  (globalThis as HotHook).treeloomHot = (container, tree, release, rehydrate) => {
    if (!views.has(container)) containers.add(new WeakRef(container));
    views.set(container, {
      tree,
      restart(root) {
        const afterwards: (() => void)[] = [];
        release(tree, { afterwards });
        for (const cleanUp of afterwards) cleanUp();
        rehydrate(root);
      },
    });
  };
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
  let root = template[ROOT];
  return Object.defineProperty(template, ROOT, {
    get(): Shape {
      const now = inputs();
      if (now.some((input, index) => input !== seen[index])) [root, seen] = [build()[ROOT], now];
      owners.set(root, template);
      return root;
    },
  });
}

const latest = (shape: Shape): Shape => owners.get(shape)?.[ROOT] ?? shape;

function isStale(entry: Entry): boolean {
  if ('nodeType' in entry) return false;
  return latest(entry.shape!) !== entry.shape || entry.entries.some(isStale);
}
