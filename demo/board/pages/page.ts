import type { Template } from 'treeloom';

/** What a route leads to. */
export interface Page {
  title: string;
  template: Template<object>;
  model?: object;
  isComposing?: boolean;
}

/** Goes to an address. With `keepPage`, it only changes the address of the page that is showing. */
export type Navigate = (href: string, options?: { keepPage?: boolean }) => void;
