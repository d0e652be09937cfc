import type { InjectionKey, Signal } from 'treeloom/app';
import type { LazyString } from 'treeloom/i18n';

/** What a page says of itself. A lazy string follows the language. */
export type Head = Signal<{ title?: string | LazyString; status?: number }>;

/** Each request has its own, so the app provides it to the pages. */
export const HEAD: InjectionKey<Head> = Symbol('head');

export const titleOf = (head: Head): string =>
  [head.value.title, 'The Potting Shed'].filter(Boolean).join(' · ');
