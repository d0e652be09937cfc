// How far each entry of the history was scrolled when the user left it.

export type Scroll = [left: number, top: number];

/** The number is the version of what is stored. */
const STORAGE_KEY = 'treeloom-scrolls:1';
/** No browser keeps more entries for a tab. */
const MAX_STORED = 100;

/** By the entry's id, with the latest last. */
let scrolls = new Map<number, Scroll>();

export const scrollOf = (entry: number): Scroll | undefined => scrolls.get(entry);

export function noteScroll(entry: number): void {
  scrolls.delete(entry);
  scrolls.set(entry, [scrollX, scrollY]);
}

/** Keeps the positions for after a reload, or a return from another site. */
export function storeScrolls(): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...scrolls].slice(-MAX_STORED)));
  } catch {
    // Storage is full or off. The page will open at its top.
  }
}

export function loadScrolls(): void {
  try {
    scrolls = new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as [number, Scroll][]);
  } catch {
    // Storage is off, or holds something else.
  }
}
