import type { Example, Page } from '../page.ts';

/** A page in the menu. Its parts load only when it is opened. */
export interface Entry {
  /** Its name in addresses, which shared links depend on. */
  id: string;
  title: string;
  loadPage(): Promise<Page>;
  loadScript(): Promise<string>;
}

const pages = import.meta.glob<Page>('../pages/*.ts', { import: 'page' });
const scripts = import.meta.glob<string>('../pages/*.ts', { query: '?sandbox', import: 'default' });

export const menu: Entry[] = Object.keys(pages).map((path) => {
  const id = path.replace(/^.*\/\d+-|\.ts$/g, '');
  return { id, title: id[0].toUpperCase() + id.slice(1), loadPage: pages[path], loadScript: scripts[path] };
});

export const slugOf = ({ title }: Example): string => title.toLowerCase().replaceAll(/\W+/g, '-');
