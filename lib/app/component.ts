import { refuseArgument } from '../template/arguments.ts';
import { ENTER, VARY } from '../template/keys.ts';
import { insideOf } from '../template/live/place.ts';
import { Live } from '../template/live/record.ts';
import { LiveView } from '../template/live/view.ts';
import type { ModelRun } from '../template/run.ts';
import { ROOT, Shape } from '../template/shape.ts';
import type { Inclusion, State } from '../template/state.ts';
import { Template, type Variation } from '../template/template.ts';
import type { Includable, Model, ModelFor, View, ViewOptions } from '../template/types.ts';
import { ComponentInstance, type Setup } from './instance.ts';
import { LiveInstance } from './live-instance.ts';
import { withSlots } from './slots.ts';
import { warnOfStrayMethods } from './stray-methods.ts';
import { withScopedStyles } from './styles.ts';
import type { Component, ReturningNothing, Self } from './types.ts';

/**
 * Makes a component of a template and a set-up. The set-up runs once for each place in the page, and returns the
 * model. A method or a row that reads a signal or a prop runs again when that changes, and nothing else does.
 *
 * @example
 * const Counter = component(Template.from('<button tdi="count">0</button>'), () => {
 *   const count = signal(0);
 *   return {
 *     render_count(node) {
 *       node.content = count.value;
 *       node.on('click', () => count.value++);
 *     },
 *   };
 * });
 * Counter.mount(document.body);
 */
export function component<
  M extends object,
  Props extends object = {},
  Own = M,
  Kind = unknown,
  Slots = string,
  Methods = M,
>(
  template: Includable<M> & {
    readonly '~kind'?: Kind;
    readonly '~component'?: { slots: Slots; methods: Methods };
  },
  setup?: (props: Props, self: Self) => ModelFor<ReturningNothing<Methods, Kind>, Own, Kind> | void,
): Component<Props, Slots | ''> {
  if (!(template instanceof Object) || !(ROOT in template) || ENTER in template) {
    refuseArgument('component(template, setup), with a template from Template.from or an import');
  }
  if (setup !== undefined && typeof setup !== 'function')
    refuseArgument('a function as the set-up of a component');
  return new Definition(
    template as unknown as Template,
    (setup as Setup | undefined) ?? (() => {}),
  ) as unknown as Component<Props, Slots | ''>;
}

/** What a whole page of one component includes it in. */
let shell: Template | undefined;

const shellTemplate = (): Template => (shell ??= Template.from('<tdi tdi="component"/>', { name: 'page' }));

export class Definition {
  readonly [VARY]: Variation | undefined;
  readonly #template: Template;
  readonly #setup: Setup;
  readonly #hasOwnSlots: boolean;
  /** Its root shape for each edition of the template. */
  readonly #roots = new WeakMap<Shape, Shape>();
  #native: Definition | undefined;

  constructor(template: Template, setup: Setup, hasOwnSlots: boolean = true) {
    this[VARY] = template[VARY];
    this.#template = template;
    this.#setup = setup;
    this.#hasOwnSlots = hasOwnSlots;
  }

  get [ROOT](): Shape {
    const plain = this.#template[ROOT];
    if (!this.#roots.has(plain)) {
      const styled = withScopedStyles(plain.blueprint);
      const blueprint = this.#hasOwnSlots ? withSlots(styled) : styled;
      this.#roots.set(plain, blueprint === plain.blueprint ? plain : new Shape(blueprint));
    }
    return this.#roots.get(plain)!;
  }

  [ENTER](root: State, { model: props }: Inclusion): ModelRun<State> {
    const known = root.run.instance;
    if (known?.root === root) {
      (known as LiveInstance).receive(props);
      return root.run;
    }
    const instance =
      root instanceof Live ? new LiveInstance(root, props) : new ComponentInstance(root, props);
    instance.start(this.#setup);
    warnOfStrayMethods(root.shape, instance.model);
    return root.run.with(instance.model, instance);
  }

  /** The same component for a shadow root, where the browser fills the slots. */
  withNativeSlots(): Definition {
    return (this.#native ??= new Definition(this.#template, this.#setup, false));
  }

  render(props?: object, options?: ViewOptions): string {
    return shellTemplate().render(this.#shellModel(props), options);
  }

  generate(props?: object, options?: ViewOptions): Generator<string, void> {
    return shellTemplate().generate(this.#shellModel(props), options);
  }

  mount(container: ParentNode, props?: object, options?: ViewOptions): View<object> {
    return this.#show(new LiveView(insideOf(container), shellTemplate(), options, false), props);
  }

  hydrate(container: ParentNode, props?: object, options?: ViewOptions): View<object> {
    return this.#show(new LiveView(insideOf(container), shellTemplate(), options, true), props);
  }

  #show(view: LiveView, props: object | undefined): View<object> {
    view.start(this.#shellModel(props));
    return {
      // Without new props, the caller knows of a change that no signal tells, such as that of the language.
      update: (next) => (next ? view.update(this.#shellModel(next)) : view.updateAfresh()),
      unmount: () => view.unmount(),
    };
  }

  #shellModel(props: object | undefined): Model {
    return { render_component: (node) => node.include(this as unknown as Component<object>, props) };
  }
}
