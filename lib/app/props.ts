import { batch, signal, type Signal } from '@preact/signals-core';
import { TemplateError } from '../dom/errors.ts';

type Values = Record<PropertyKey, unknown>;

/** A component's props. Reading one is like reading a signal, which is made on first use. */
export class Props {
  readonly readable: object;
  #values: Values;
  readonly #signals = new Map<PropertyKey, Signal<unknown>>();
  /** The names, for code that lists or spreads the props. */
  #names: Signal<string> | undefined;

  constructor(given: object | null | undefined) {
    this.#values = { ...given };
    const has = (name: PropertyKey): boolean => this.#ownNames().includes(name as string);
    this.readable = new Proxy(
      {},
      {
        get: (_, name) => this.#read(name),
        has: (_, name) => has(name),
        ownKeys: () => this.#ownNames(),
        getOwnPropertyDescriptor: (_, name) =>
          has(name) ? { get: () => this.#read(name), enumerable: true, configurable: true } : undefined,
        set(_, name) {
          const message = `The prop "${String(name)}" cannot be assigned. Pass a signal or a function as a prop instead.`;
          throw new TemplateError('invalid-argument', message);
        },
      },
    );
  }

  differFrom(given: object | null | undefined): boolean {
    const [old, values] = [this.#values, (given ?? {}) as Values];
    const names = Object.keys(values);
    return (
      names.length !== Object.keys(old).length ||
      names.some((name) => !(name in old) || !Object.is(old[name], values[name]))
    );
  }

  set(given: object | null | undefined): void {
    const values: Values = (this.#values = { ...given });
    batch(() => {
      for (const [name, prop] of this.#signals)
        if (!Object.is(prop.peek(), values[name])) prop.value = values[name];
      if (this.#names) this.#names.value = Object.keys(values).join();
    });
  }

  #read(name: PropertyKey): unknown {
    if (!this.#signals.has(name)) this.#signals.set(name, signal(this.#values[name]));
    return this.#signals.get(name)!.value;
  }

  #ownNames(): string[] {
    void (this.#names ??= signal(Object.keys(this.#values).join())).value;
    return Object.keys(this.#values);
  }
}
