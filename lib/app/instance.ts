import { createModel, signal, untracked, type Signal } from '@preact/signals-core';
import { TemplateError } from '../dom/errors.ts';
import { blame } from '../template/complaints.ts';
import { copyOf } from '../template/copy.ts';
import type { Instance } from '../template/run.ts';
import type { State } from '../template/state.ts';
import { Props } from './props.ts';
import { report } from './report.ts';
import type { Self } from './types.ts';

export type Setup = (props: never, self: Self) => object | void;

let settingUp: ComponentInstance | undefined;

/** The component whose set-up is running. */
export const currentInstance = (): ComponentInstance | undefined => settingUp;

/** Runs a function, and gives an object that ends all effects which it has made. */
const Lifetime = /* @__PURE__ */ createModel((run: () => void) => (run(), {}));

/** One place of a component, in a string. `LiveInstance` adds what a page needs. */
export class ComponentInstance implements Instance {
  readonly root: State;
  /** The nearest component around it in the page, which for a slot's content is the one that has the slot. */
  readonly parent: ComponentInstance | undefined;
  readonly isLive: boolean = false;
  readonly props: Props;
  /** A copy of the including node, where that has content for the slots. */
  readonly includer: Signal<State | undefined>;
  model: object = {};
  #provided: Map<unknown, unknown> | undefined;
  /** `undefined` once it has ended. */
  #cleanups: (() => void)[] | undefined = [];

  constructor(root: State, props: object | null | undefined) {
    this.root = root;
    this.props = new Props(props);
    this.includer = signal(includerOf(root));
    let outer = root.parent;
    while (outer && outer.run.instance?.root !== outer) outer = outer.parent;
    this.parent = outer?.run.instance as ComponentInstance | undefined;
  }

  start(setup: Setup): void {
    const self: Self = {
      onCleanup: (cleanup) => void (this.#cleanups ? this.#cleanups.push(cleanup) : cleanup()),
      provide: (key, value) => void (this.#provided ??= new Map()).set(key, value),
      inject: (key) => this.#inject(key) as never,
    };
    const run = (): void => void (this.model = setup(this.props.readable as never, self) ?? {});
    try {
      const lifetime = within(this, () => untracked(() => new Lifetime(run)));
      self.onCleanup(() => (lifetime as Disposable)[Symbol.dispose]());
      if (this.model instanceof Promise) {
        const message = "A component's set-up cannot be async. Load its data with resource().";
        throw new TemplateError('async-model', message, this.root.shape.blueprint.position);
      }
    } catch (error) {
      this.dispose();
      throw blame(error, this.root);
    }
  }

  dispose(): void {
    const cleanups = this.#cleanups?.reverse() ?? [];
    this.#cleanups = undefined;
    for (const cleanup of cleanups) {
      try {
        untracked(cleanup);
      } catch (error) {
        report(blame(error, this.root));
      }
    }
  }

  #inject(key: unknown): unknown {
    const { parent } = this;
    if (!parent) return undefined;
    return parent.#provided?.has(key) ? parent.#provided.get(key) : parent.#inject(key);
  }
}

function within<Result>(instance: ComponentInstance, run: () => Result): Result {
  const outer = settingUp;
  settingUp = instance;
  try {
    return run();
  } finally {
    settingUp = outer;
  }
}

export function includerOf({ parent }: State): State | undefined {
  return parent!.shape.bones.length ? copyOf(parent!) : undefined;
}
