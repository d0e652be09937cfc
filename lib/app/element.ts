import { signal } from '@preact/signals-core';
import { TreeloomError } from '../dom/errors.ts';
import { escapeAttribute } from '../dom/escape.ts';
import { childrenOf, COMMENT, isElement } from '../dom/tree.ts';
import { refuseArgument } from '../template/arguments.ts';
import { Template } from '../template/template.ts';
import type { Model, View } from '../template/types.ts';
import { component, Definition } from './component.ts';
import type { Component } from './types.ts';

/** For `defineElement`. */
export interface ElementOptions<Name extends string = string> {
  /** The props that the element has as properties, and as attributes: `maxItems` is `max-items`. */
  props?: readonly Name[];
  /** Renders into a shadow root. `true` makes an open one. */
  shadow?: boolean | ShadowRootInit;
}

const attributeOf = (prop: string): string => prop.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/**
 * Defines a custom element that shows a component while it is in the page. Its children fill the component's slots.
 *
 * @example
 * defineElement('fig-counter', Counter, { props: ['start'] });
 * // <fig-counter start="3"></fig-counter>
 */
export function defineElement<Props extends object, const Name extends keyof Props & string = never>(
  name: string,
  shown: Component<Props>,
  { props = [], shadow = false }: ElementOptions<Name> = {},
): new () => HTMLElement & Pick<Props, Name> {
  if (typeof customElements === 'undefined') {
    throw new TreeloomError(
      'no-dom',
      'defineElement() needs a browser. Call it from code that no server imports.',
    );
  }
  if (!(shown instanceof Definition)) refuseArgument('defineElement(name, component)');
  if (!Array.isArray(props)) refuseArgument("props like ['start']");
  if (customElements.get(name) || !/^[a-z][^A-Z]*-[^A-Z]*$/.test(name)) {
    refuseArgument(`a new name in lower case with a hyphen, like "fig-counter", and not "${name}"`);
  }
  const shadowInit: ShadowRootInit | false = shadow === true ? { mode: 'open' } : shadow;
  const inner = (shadow ? shown.withNativeSlots() : shown) as unknown as Component<object>;

  class ComponentElement extends HTMLElement {
    static readonly observedAttributes = props.map(attributeOf);
    readonly #props = signal<Record<string, unknown>>({});
    readonly #root: ParentNode = shadowInit ? this.attachShadow(shadowInit) : this;
    /** The names of the properties that it had before it was defined, which its first attributes must not undo. */
    readonly #early = new Set<string>();
    #host: Component | undefined;
    #view: View<object> | undefined;

    static {
      for (const prop of props) {
        Object.defineProperty(this.prototype, prop, {
          get(this: ComponentElement): unknown {
            return this.#props.peek()[prop];
          },
          set(this: ComponentElement, value: unknown): void {
            this.#props.value = { ...this.#props.peek(), [prop]: value };
          },
        });
      }
    }

    constructor() {
      super();
      // A property that was set before the definition hides the accessor.
      for (const prop of props.filter((each) => Object.hasOwn(this, each))) {
        const value: unknown = Reflect.get(this, prop);
        Reflect.deleteProperty(this, prop);
        Reflect.set(this, prop, value);
        if (this.hasAttribute(attributeOf(prop))) this.#early.add(prop);
      }
    }

    attributeChangedCallback(attribute: string, _: unknown, value: string | null): void {
      const prop = props.find((each) => attributeOf(each) === attribute)!;
      if (!this.#early.delete(prop)) Reflect.set(this, prop, value ?? undefined);
    }

    connectedCallback(): void {
      // While the page is parsed, an element connects before its children are there.
      const mayGetChildren = document.readyState === 'loading' && !this.nextSibling;
      if (shadow || this.#host || !mayGetChildren) this.#mount();
      else document.addEventListener('DOMContentLoaded', () => this.#mount(), { once: true });
    }

    #mount(): void {
      if (!this.isConnected) return;
      this.#host ??= hostOf(inner, () => this.#props.value, shadow ? [] : childrenOf(this));
      this.#view ??= this.#host.mount(this.#root);
    }

    disconnectedCallback(): void {
      // An element that is only moved keeps its state.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#view?.unmount();
        this.#view = undefined;
      });
    }
  }

  customElements.define(name, ComponentElement);
  return ComponentElement as never;
}

/** A component that includes the other, and gives the element's own children to its slots. */
function hostOf(inner: Component<object>, props: () => object, children: Node[]): Component {
  const model: Model = { render_host: (node) => node.include(inner, props()) };
  const contents = [...groupBySlot(children)].map(([slot, nodes], index) => {
    model[`render_slot${index}`] = (node) => (node.content = nodes);
    return `<tdi tdi="slot${index}" slot="${escapeAttribute(slot)}"/>`;
  });
  return component(Template.from(`<tdi tdi="host">${contents.join('')}</tdi>`), () => model);
}

function groupBySlot(children: Node[]): Map<string, Node[]> {
  const groups = new Map<string, Node[]>();
  for (const child of children) {
    const slot = (isElement(child) && child.getAttribute('slot')) || '';
    if (!groups.has(slot)) groups.set(slot, []);
    groups.get(slot)!.push(child);
  }
  // Line breaks and comments between the named children must not displace the slot's own content.
  if (groups.get('')?.every(isBlank)) groups.delete('');
  return groups;
}

const isBlank = (node: Node): boolean =>
  node.nodeType === COMMENT || (!isElement(node) && !node.nodeValue!.trim());
