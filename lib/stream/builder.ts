import type { Content } from '../dom/content.ts';
import { TemplateError } from '../dom/errors.ts';
import {
  guardAttribute,
  guardRefresh,
  isMetaContent,
  isPromise,
  rawAttribute,
  type AttributeValue,
} from '../dom/guards.ts';
import { impliedNamespace } from '../dom/html-syntax.ts';
import { isTrusted, TO_HTML, type Around, type TrustedContent } from '../dom/markup.ts';
import { tagNamed } from '../dom/parse.ts';
import { HTML_NS, type Attribute, type NestedTag } from '../dom/tree.ts';
import { collect, COLLECT, flatten, guardContent } from './content.ts';
import type { StreamEvent } from './events.ts';
import { checkName } from './read.ts';
import { Stream } from './stream.ts';

/** Content, or a plain object of attributes. */
export type BuilderArgument = Content | Record<string, AttributeValue>;

/** An element or a fragment in the making. */
export interface Builder<Argument = BuilderArgument> extends TrustedContent {
  /** Adds children and attributes. */
  (...items: Argument[]): Builder<Argument>;
  /** The same as a call. */
  append(...items: Argument[]): Builder<Argument>;
  generate(): Stream;
  /** New nodes, in a fragment. */
  toDOM(document?: Document): DocumentFragment;
  /** The HTML. */
  toString(): string;
}

/** `tag.p` is an empty `<p>`, and each call of it makes a new one. `tag(…)` makes a fragment. */
export type TagFactory = ((...content: Content[]) => Builder<Content>) & {
  // These would otherwise have the types that they have on a function.
  readonly [
    Name in
      | keyof (HTMLElementTagNameMap & SVGElementTagNameMap)
      | 'name'
      | 'length'
      | 'call'
      | 'apply'
      | 'bind'
      | 'arguments'
  ]: Builder;
} & { readonly [name: string]: Builder };

function isAttributes(item: BuilderArgument): item is Record<string, AttributeValue> {
  if (typeof item !== 'object' || !item || isTrusted(item) || isPromise(item) || Symbol.iterator in item)
    return false;
  // A plain object, of any frame.
  return !Object.getPrototypeOf(Object.getPrototypeOf(item) ?? item);
}

/** A parent without a name, which tells a builder nothing, and clean HTML all that is around it. */
function placeholderIn(around: Around): NestedTag {
  return {
    localName: '',
    namespaceURI: HTML_NS,
    get parentElement() {
      const nest = (parentElement: NestedTag | null, { localName, namespaceURI }: NestedTag): NestedTag => ({
        localName,
        namespaceURI,
        parentElement,
      });
      return around().reduce<NestedTag | null>(nest, null);
    },
  };
}

/** A `blank` builder never changes, so that `const { li } = tag` can make many elements. */
function builder(name?: string, blank?: boolean): Builder {
  const guarded = name ? tagNamed(name.replace(/^.*:/, '')) : undefined;
  const attributes = new Map<string, Attribute>();
  const children: Content[] = [];

  function append(...items: BuilderArgument[]): Builder {
    if (blank) return builder(name)(...items);
    // All is checked before anything is added.
    const settings = items.filter(isAttributes).flatMap((item) => Object.entries(item));
    if (settings.length && !guarded)
      throw new TemplateError('invalid-attribute', 'A fragment has no attributes.');
    const values = settings.map(([key, value]) =>
      isMetaContent(guarded!, key) ? rawAttribute(key, value) : guardAttribute(guarded!, key, value),
    );
    const added = flatten(items.filter((item) => !isAttributes(item)) as Content[]);
    for (const child of added) guardContent(child, guarded);

    for (const child of added) children.push(child);
    settings.forEach(([key], index) => {
      if (values[index] === undefined) attributes.delete(key.toLowerCase());
      else attributes.set(key.toLowerCase(), [key, values[index]]);
    });
    return self;
  }

  const generate = (): Stream => new Stream(() => collect(self, []));
  const toString = (): string => generate().render();
  const self: Builder = Object.assign(append, {
    append,
    generate,
    toString,
    toDOM: (document?: Document) => generate().toDOM(document) as DocumentFragment,
    [TO_HTML]: (around?: Around) =>
      new Stream(() => collect(self, [], around && placeholderIn(around))).render(),
    [COLLECT](events: StreamEvent[], parent: NestedTag | undefined, depth: number) {
      if (!name) return void collect(children, events, parent, depth);
      const all =
        guarded!.localName === 'meta' ? guardRefresh([...attributes.values()]) : attributes.values();
      events.push({ kind: 'start', name, attrs: Object.fromEntries(all) });
      collect(
        children,
        events,
        { ...guarded!, namespaceURI: impliedNamespace(name, parent), parentElement: parent },
        depth,
      );
      events.push({ kind: 'end', name });
    },
  });
  return self;
}

/** Builds markup in code: `tag.p('See ', tag.a('this', { href }))`. Strings are text, and attributes are guarded. */
export const tag: TagFactory = /* @__PURE__ */ new Proxy((...content: Content[]) => builder()(...content), {
  // With a `then`, it would pass for a promise.
  get: (_, name) =>
    typeof name === 'string' && name !== 'then' ? builder(checkName(name), true) : undefined,
}) as never;
