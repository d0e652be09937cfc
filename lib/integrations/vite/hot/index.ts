// Runs in the browser, in development only. The page has a copy of the library of its own, so this imports only
// what keeps no state, and gets the rest from the page's `Template`.
import type { TreeFilter } from '../../../dom/tree.ts';
import type { RELOAD as ReloadKey, Translations } from '../../../i18n/translations.ts';
import { WORKSHOP } from '../../../template/keys.ts';
import { reshaper, restartRefs } from '../../../template/live/reshape.ts';
import { ROOT } from '../../../template/shape.ts';
import type { Template, Variation } from '../../../template/template.ts';
import { saveInput } from './input.ts';
import { forEachView, watchViews } from './views.ts';

export { defineOnce, swapComponents } from './components.ts';
export { watchViews };

type Load = (...filters: TreeFilter[]) => Template;

const RELOAD: typeof ReloadKey = Symbol.for('treeloom.reload') as typeof ReloadKey;

const byVersion: Variation = {
  reshaper,
  isHot: true,
  follow: (sources, build) => latest(() => sources.map((source) => (source as Template)[ROOT]), build),
};

/** Notes a file's latest version. The templates that the result makes, and made before, follow that version. */
export function register(templateClass: typeof Template, file: { load?: Load }, load: Load): Load {
  watchViews(templateClass);
  file.load = load;
  return (...filters) => {
    const version = latest(
      () => [file.load],
      () => file.load!(...filters),
    );
    return templateClass[WORKSHOP].varying(() => version()[ROOT], byVersion);
  };
}

/** Renders each view again that shows an old version of a template. */
export function refresh(): void {
  forEachView((view) => {
    if (!view.isOutdated) return;
    const restoreInput = saveInput(view.place.container as ParentNode);
    restartRefs(view.root!);
    view.update();
    restoreInput();
  });
}

/** Notes a catalog's latest version. The first stays in use, and takes on the messages of each later one. */
export function registerCatalog(
  templateClass: typeof Template,
  file: { first?: Translations },
  translations: Translations,
): Translations {
  watchViews(templateClass);
  file.first?.[RELOAD](translations);
  return (file.first ??= translations);
}

/** Updates all views, as any model may have looked up a message. */
export function retranslate(): void {
  forEachView((view) => view.updateAfresh());
}

/** Builds a value now, and again on its next use whenever one of its inputs has changed. */
function latest<Value>(inputs: () => unknown[], build: () => Value): () => Value {
  let value = build();
  let seen = inputs();
  return () => {
    const now = inputs();
    if (now.some((input, index) => input !== seen[index])) [value, seen] = [build(), now];
    return value;
  };
}
