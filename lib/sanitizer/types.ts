import type { Markup } from '../dom/markup.ts';

/** HTML to clean. `null` and `undefined` are empty. */
export type DirtyHTML = string | Markup | null | undefined;

/** A policy. Each list replaces its default, except `uriAttrs`, which adds to it. */
export interface SanitizerOptions {
  /** The elements to keep. */
  safeTags?: Iterable<string>;
  /** The attributes to keep on every element. `data-*` and `aria-*` stand for all of their kind. */
  safeAttrs?: Iterable<string>;
  /** More attributes for single elements: `{ a: ['download'] }`. */
  tagAttrs?: Record<string, Iterable<string>>;
  /** The classes to keep, in their exact letter case. `language-*` stands for all that start so. */
  safeClasses?: Iterable<string>;
  /** The schemes that URLs may have. `data` allows embedded bitmap images, and nothing else. */
  safeSchemes?: Iterable<string>;
  /** More attributes that hold a URL. */
  uriAttrs?: Iterable<string>;
  /** The CSS properties to keep, once `style` is allowed. `border-*` stands for all that start so. */
  safeCss?: Iterable<string>;
  /** Keeps static SVG. */
  svg?: boolean;
  /** Keeps MathML. */
  mathML?: boolean;
  /** Keeps forms and their controls. */
  forms?: boolean;
  /** Keeps the `https` frames of these hosts, always with a `sandbox`. All other frames go. */
  iframeHosts?: Iterable<string>;
  /** Whether a refused element leaves its content (`unwrap`, the default), takes it along, or shows as it was typed. */
  disallowed?: 'unwrap' | 'drop' | 'escape';
  /** What ids, names and references to them start with. The default is `user-content-`. */
  idPrefix?: string;
  /** Added to every link that leaves the page. */
  links?: { rel?: string; target?: string };
  /** Makes relative URLs absolute, apart from those that start with `#`. */
  baseUrl?: string | URL;
  /** Sees each URL that has a safe scheme. Return the URL to use, which is checked again, or `null` to refuse. */
  url?: (url: string, info: UrlInfo) => string | URL | null | undefined | false;
  /**
   * Sees each element first, with its name in lower case, and may change its attributes. The policy and DOMPurify
   * judge afterwards.
   *
   * @example (name) => (name === 'h1' ? { tag: 'h2' } : undefined)
   */
  element?: (
    name: string,
    attributes: Map<string, string>,
  ) => ElementVerdict | Map<string, string> | boolean | null | void;
  /** Past one of these, a call throws a `LimitError`. */
  limits?: { depth?: number; length?: number; nodes?: number };
  /** The code for style sheets that a policy of `treeloom/policies` brings along. Spread the policy to keep it. */
  confinement?: object;
}

/** What to do with an element: remove it with its content, keep only its content, or give it another name. */
export type ElementVerdict = 'drop' | 'unwrap' | { tag: string };

/** Where a URL stands. Both names are in lower case. */
export interface UrlInfo {
  tag: string;
  attribute: string;
}

/** Where the cleaned HTML is going to stand. */
export interface SanitizeContext {
  /** The element, or its name, that the result will stand in: `tbody`. The default is `div`. */
  context?: string | Element;
}

/** One thing that was taken out. */
export interface Removal {
  kind: 'element' | 'attribute' | 'style' | 'url' | 'comment' | 'class' | 'rule';
  /** The name of the element, attribute, CSS property or class; a rule's selector or at-keyword; for one URL of a list, that of its attribute. */
  name: string;
  reason: 'not-allowed' | 'unsafe-url' | 'refused-url' | 'unsafe-value' | 'unsafe-markup' | 'misplaced';
}

/** What `inspect` finds. */
export interface Inspection {
  html: string;
  /** Whether nothing was removed. */
  clean: boolean;
  removed: Removal[];
}
