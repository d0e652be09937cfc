import { WORKSHOP } from '../../../template/keys.ts';
import type { LiveView } from '../../../template/live/view.ts';
import type { Template } from '../../../template/template.ts';

const views = new Set<WeakRef<LiveView>>();

export function watchViews(templateClass: typeof Template): void {
  templateClass[WORKSHOP].watchViews((view) => views.add(new WeakRef(view)));
}

export function forEachView(act: (view: LiveView) => void): void {
  for (const reference of views) {
    const view = reference.deref();
    try {
      if (view?.isMounted) act(view);
      else views.delete(reference);
    } catch (error) {
      reportError(error);
    }
  }
}
