// Reads what gives names: the targets of loops, and parameters.
import { checkDepth } from '../../dom/limits.ts';
import type { Expression, Parameter, Target } from './ast.ts';
import { checkName } from './reach.ts';
import { isName, Scanner } from './scanner.ts';

const MAX_BRACKETS = 100;

export const CONSTANTS: Record<string, unknown> = {
  true: true,
  True: true,
  false: false,
  False: false,
  null: null,
  None: null,
  undefined,
};
export const RESERVED = /^(and|or|not|in|is|if|else|for|lambda)$/;

export abstract class NameParser extends Scanner {
  #depth = 0;

  abstract expression(): Expression;

  name(): string {
    const { token, pos } = this;
    if (!isName(token) || RESERVED.test(token) || Object.hasOwn(CONSTANTS, token)) this.expected('a name');
    return checkName(this.take(), pos);
  }

  target(): Target {
    const closer = this.accept('(') ? ')' : this.accept('[') && ']';
    return closer ? this.nested(() => this.listUpTo(closer, () => this.target())) : this.name();
  }

  /** A target, or several with commas between them. */
  targets(): Target {
    const targets = [this.target()];
    if (!this.sees(/,/y)) return targets[0];
    while (this.accept(',') && this.token !== 'in') targets.push(this.target());
    return targets;
  }

  /** `a, b=1, *rest, **named` */
  parametersUpTo(closer: string): Parameter[] {
    return this.listUpTo(closer, (): Parameter => {
      const stars = this.accept('*') ? '*' : this.accept('**') && '**';
      if (stars) return { stars, name: this.name() };
      return { name: this.target(), fallback: this.accept('=') ? this.expression() : undefined };
    });
  }

  /** What stands between commas up to a closing bracket. */
  listUpTo<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (this.token !== closer && !this.accept(',')) this.expected(`"," or "${closer}"`);
    }
    return items;
  }

  protected nested<T>(read: () => T): T {
    checkDepth(++this.#depth, MAX_BRACKETS, this.pos);
    const result = read();
    this.#depth--;
    return result;
  }
}
