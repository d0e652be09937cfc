// `#linkedom` where modules cannot be loaded on demand. Where they can, `load-linkedom.lazy.cts` stands in between.
import { DOMParser, EventTarget } from 'linkedom';

export interface Linkedom {
  DOMParser: typeof DOMParser;
  EventTarget: typeof EventTarget;
}

export const loadLinkedom = (): Linkedom => ({ DOMParser, EventTarget });
