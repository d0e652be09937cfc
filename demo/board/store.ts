/** Where the board keeps its data. */
export interface Store {
  read(key: string): unknown;
  /** Returns whether the value will outlast the page. */
  write(key: string, value: unknown): boolean;
}

// The version lets a later app tell old data from its own.
const PREFIX = 'potting-shed.1.';
/** What the browser has refused to store, since its storage is full or turned off. */
const unsaved = new Map<string, unknown>();

export const browserStore: Store = {
  read(key) {
    try {
      return unsaved.has(key) ? unsaved.get(key) : JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null');
    } catch {
      return null;
    }
  },

  write(key, value) {
    try {
      if (value === null) localStorage.removeItem(PREFIX + key);
      else localStorage.setItem(PREFIX + key, JSON.stringify(value));
      unsaved.delete(key);
      return true;
    } catch {
      unsaved.set(key, value);
      return false;
    }
  },
};
