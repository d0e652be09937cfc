import { read, write } from './storage.ts';

export type Theme = 'light' | 'dark';

/** The visitor's choice, which the playground and the manual share, or else the system's. */
export function storedTheme(): Theme {
  return (read('dark') ?? matchMedia('(prefers-color-scheme: dark)').matches) === true ? 'dark' : 'light';
}

/** Stores the other theme, and gives it. */
export function switchTheme(theme: Theme): Theme {
  write('dark', theme !== 'dark');
  return theme === 'dark' ? 'light' : 'dark';
}

export const switchLabel = (theme: Theme): string => (theme === 'dark' ? 'Light' : 'Dark');
