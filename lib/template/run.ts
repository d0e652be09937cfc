import { TemplateError } from '../dom/errors.ts';
import type { Shape } from './shape.ts';
import type { State } from './state.ts';

/** A model, or one of its scopes. */
export type Scope = Record<string, unknown> | null | undefined;

/** One model, for the length of one render. */
export class Run {
  readonly model: Scope;
  readonly strict: boolean | undefined;
  /** String output, for `node.render`. It is handed in, since it depends on the nodes in its turn. */
  readonly write: (state: State) => string;
  #scopes: Map<string, Scope> | undefined;

  constructor(model: object | Scope, write: Run['write'], strict?: boolean) {
    this.model = model as Scope;
    this.write = write;
    this.strict = strict;
  }

  with(model: object | Scope): Run {
    return new Run(model, this.write, this.strict);
  }

  /** The model that serves a shape. Each scope is read once, since a getter may build a new one each time. */
  scopeOf(shape: Shape, path: string = shape.scope): Scope {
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
    const method = name && this.scopeOf(shape)?.[name];
    if (typeof method === 'function') return method as () => unknown;
    return name ? this.#miss(shape, 'method', name) : undefined;
  }

  #miss(shape: Shape, kind: string, name: string): undefined {
    if (!this.strict) return;
    const message = `The model has no ${kind} ${name}. Add it, or flag the node with "*".`;
    throw new TemplateError(`missing-${kind}`, message, shape.blueprint.position);
  }
}
