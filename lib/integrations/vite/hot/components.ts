// Puts the components of an edited module in the places of those that it had before.
import type { Definition } from '../../../app/component.ts';
import type { ElementOptions } from '../../../app/element.ts';
import { ENTER, LATEST } from '../../../template/keys.ts';
import { forEachView } from './views.ts';

/** What this needs of `import.meta.hot`. Its data outlasts each run of the module. */
interface Hot {
  readonly data: { exports?: Map<string, unknown>; hasFailed?: boolean };
  invalidate(reason: string): void;
}

type Define = (name: string, component: Definition, options?: ElementOptions) => unknown;

/** For a component, those that it stands for. Other modules go on using the version that they imported. */
const predecessors = new WeakMap<Definition, Definition[]>();
const elements = new Map<string, { component: Definition; options: string; defined: unknown }>();

const isComponent = (value: unknown): value is Definition => ENTER in Object(value);

/** Each run of a module calls this first. It waits for the exports, and compares them with those of the last run. */
export async function swapComponents(hot: Hot, url: string): Promise<void> {
  const { data } = hot;
  // The browser or Vite has reported the error.
  const module: object | undefined = await import(/* @vite-ignore */ url).catch(() => undefined);
  if (!module) return void (data.hasFailed = true);

  const old = data.exports;
  const exports = (data.exports = new Map(Object.entries(module)));
  // If its first run failed, so did that of each module that imports it.
  if (!old) return data.hasFailed ? location.reload() : undefined;
  if (![...old.values(), ...exports.values()].every(isComponent))
    return hot.invalidate('Not all of its exports are components.');
  if ([...old.keys()].some((name) => !exports.has(name))) return hot.invalidate('An export is gone.');

  for (const [name, component] of old) supersede(component as Definition, exports.get(name));
  forEachView((view) => view.updateAfresh());
}

/** Stands in for `defineElement`. A later call for one name gives its elements the new component. */
export function defineOnce(define: Define, ...[name, component, given]: Parameters<Define>): unknown {
  const known = elements.get(name);
  const options = JSON.stringify(given);
  if (!known || !isComponent(component)) {
    const defined = define(name, component, given);
    elements.set(name, { component, options, defined });
    return defined;
  }
  if (options !== known.options) location.reload();
  supersede(known.component, component);
  known.component = component;
  forEachView((view) => view.updateAfresh());
  return known.defined;
}

function supersede(old: Definition, latest: Definition): void {
  if (old === latest) return;
  const all = new Set([...(predecessors.get(latest) ?? []), ...(predecessors.get(old) ?? []), old]);
  predecessors.set(latest, [...all]);
  for (const each of all) {
    Object.assign(each, { [LATEST]: latest });
    Object.assign(each.withNativeSlots(), { [LATEST]: latest.withNativeSlots() });
  }
}
