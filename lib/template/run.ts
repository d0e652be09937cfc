import { TemplateError } from '../dom/errors.ts';
import type { Tag } from '../dom/tree.ts';
import type { Shape } from './shape.ts';

/** A model, or one of its scopes. */
export type ModelScope = Record<string, unknown> | null | undefined;

/** One string that is being written, or one view. */
export interface Output<State> {
  readonly strict: boolean | undefined;
  /** The element in which the outermost nodes stand, where that is known. */
  readonly host: Tag | undefined;
  /** Whether no model is running for it, so that a change to a node would be lost. */
  isIdle: boolean;
  /** String output, for `node.render`. It is handed in, since it depends on the nodes in its turn. */
  write(state: State): string;
}

/** One place of a component, as the renderer sees it. `treeloom/app` makes them. */
export interface Instance {
  /** The model that its set-up gave. */
  readonly model: object;
  /** The state of its template's root. */
  readonly root: object;
  /** Ends its life, when its root leaves the page or has been written. */
  dispose(): void;
}

let runs = 0;

/** One model, serving one template. In a page, it lasts as long as the template's root does. */
export class ModelRun<State> {
  /** Changes with each render of a plain model, which may have other methods by then. */
  id = ++runs;
  model: ModelScope;
  readonly output: Output<State>;
  /** The nearest component at or above the template. */
  readonly instance: Instance | undefined;
  /** Whether the model is a component's, whose handlers update nothing and whose results mean nothing. */
  isReactive: boolean;
  #scopes: Map<string, ModelScope> | undefined;

  constructor(model: object | ModelScope, output: Output<State>, instance?: Instance) {
    this.model = model as ModelScope;
    this.output = output;
    this.instance = instance;
    this.isReactive = !!instance && instance.model === model;
  }

  restart(model: object | ModelScope): this {
    this.id = ++runs;
    this.model = model as ModelScope;
    this.isReactive = !!this.instance && this.instance.model === model;
    this.#scopes = undefined;
    return this;
  }

  with(model: object | ModelScope, instance: Instance | undefined = this.instance): ModelRun<State> {
    return new ModelRun(model, this.output, instance);
  }

  /** The model that serves a shape. Each scope is read once, since a getter may build a new one each time. */
  scopeOf(shape: Shape, path: string = shape.scope): ModelScope {
    if (!path) return this.model;
    const scopes = (this.#scopes ??= new Map());
    if (!scopes.has(path)) {
      const dot = path.lastIndexOf('.');
      const name = `scope_${path.slice(dot + 1)}`;
      const scope = this.scopeOf(shape, dot < 0 ? '' : path.slice(0, dot))?.[name];
      if (!scope) this.#miss(shape, 'scope', name);
      scopes.set(path, scope);
    }
    return scopes.get(path);
  }

  /** The method of this name, which expects the shape's scope as `this`. */
  method(shape: Shape, name: string | undefined): ((...values: unknown[]) => unknown) | undefined {
    const method = name && (shape.scope ? this.scopeOf(shape) : this.model)?.[name];
    if (typeof method === 'function') return method as () => unknown;
    return name ? this.#miss(shape, 'method', name) : undefined;
  }

  #miss(shape: Shape, kind: string, name: string): undefined {
    if (!this.output.strict) return;
    const message = `The model has no ${kind} ${name}. Add it, or flag the node with "*".`;
    throw new TemplateError(`missing-${kind}`, message, shape.blueprint.position);
  }
}
