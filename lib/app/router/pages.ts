// Which page a router shows, and the loading of lazy ones.
import { effect, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { TemplateError } from '../../dom/errors.ts';
import { ENTER } from '../../template/keys.ts';
import type { IncludableComponent } from '../../template/types.ts';
import { addressOf, type Address, type Territory } from './address.ts';
import type { Visit } from './history.ts';
import { routeFor, type PageProps, type Route } from './routes.ts';

/** All that `router` was given. */
export interface Table extends Territory {
  readonly routes: Route[];
}

/** What a visit has led to. The route's page is loaded. */
export interface Outcome {
  readonly visit: Visit;
  readonly address?: Address;
  readonly route?: Route;
  readonly failure?: { error: unknown };
}

const HOME: Address = { path: '/', search: '' };

export const isComponent = (page: unknown): page is IncludableComponent<PageProps> => ENTER in Object(page);

/** The outcome of the latest visit. While a lazy page loads, it is still that of the visit before. */
export function followVisits(
  table: Table,
  visits: ReadonlySignal<Visit>,
  mayLoad: boolean,
): ReadonlySignal<Outcome | undefined> {
  const outcome = signal<Outcome | undefined>(undefined);
  effect(() => {
    const visit = visits.value;
    let address = addressOf(visit.url, table);
    // A fragment that is no route is a place within the page.
    if (table.hash) address ??= outcome.peek()?.address ?? HOME;
    const route = routeFor(table.routes, address);
    const settle = (result: Partial<Outcome>): void => {
      if (visits.peek() === visit) outcome.value = { visit, address, ...result };
    };

    if (!route || isComponent(route.page)) settle({ route });
    else if (mayLoad) {
      untracked(() => load(route)).then(
        () => settle({ route }),
        (error: unknown) => settle({ failure: { error } }),
      );
    }
  });
  return outcome;
}

async function load(route: Route): Promise<void> {
  const importPage = route.page as () => Promise<{ default?: unknown } | undefined>;
  const page = (await importPage())?.default;
  if (!isComponent(page)) {
    const message = `The lazy page for "${route.name}" is not a component. Export the component as the module's default.`;
    throw new TemplateError('invalid-argument', message);
  }
  route.page = page;
}
