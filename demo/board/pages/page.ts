import type { Template } from 'treeloom';
import type { LazyString } from 'treeloom/i18n';

/** What a route leads to. */
export interface Page {
  /** A lazy string follows the language. */
  title: string | LazyString;
  template: Template<object>;
  model?: object;
  isComposing?: boolean;
}

/** Goes to an address. With `keepPage`, it only changes the address of the page that is showing. */
export type Navigate = (href: string, options?: { keepPage?: boolean }) => void;
