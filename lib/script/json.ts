import { TreeloomError, type Position } from '../dom/errors.ts';
import { isPromise } from '../dom/guards.ts';
import { checkDepth, MAX_DEPTH } from '../dom/limits.ts';
import { escapeJSON } from './escape.ts';

/** A value that writes itself. What it gives is checked to be JSON, and escaped for its place. */
export interface JSONSource {
  asJSON(inlined: boolean): string;
}

class CheckedJSON implements JSONSource {
  readonly #json: string;

  constructor(json: string) {
    this.#json = json;
  }

  /** The JSON in ASCII and, if `inlined`, safe in a page. */
  asJSON(inlined: boolean = true): string {
    return escapeJSON(this.#json, inlined);
  }

  /** The JSON without escapes. */
  toString(): string {
    return this.#json;
  }
}

/** A value as JSON, written once for any number of scripts. An error names the path to what JSON cannot hold. */
export class SimpleJSON extends CheckedJSON {
  constructor(value: unknown) {
    super(writeJSON(value, 'value'));
  }
}

/** Text that is JSON already. */
export class LiteralJSON extends CheckedJSON {
  constructor(json: string) {
    super(checked(json, 'The text for LiteralJSON'));
  }
}

export function isJSONSource(value: unknown): value is JSONSource {
  return typeof (value as JSONSource | null)?.asJSON === 'function';
}

function checked(json: unknown, subject: string, position?: Position): string {
  try {
    if (typeof json !== 'string') throw new TypeError(`it is of type ${typeof json}`);
    // A BOM is white space to `trim`, but not to JSON.
    const trimmed = json.trim();
    JSON.parse(trimmed);
    return trimmed;
  } catch (cause) {
    const message = `${subject} is not JSON: ${(cause as Error).message}. For a value, use SimpleJSON.`;
    throw new TreeloomError('invalid-json', message, position, { cause });
  }
}

/** JSON that reads back equal to the value, not yet escaped. `name` starts the path in an error. */
export function writeJSON(root: unknown, name: string, inlined: boolean = true, position?: Position): string {
  if (isPlain(root, 0)) return JSON.stringify(root);
  const keys: (string | number)[] = [];
  const ancestors = new Set<object>();
  const path = (): string => name + keys.map(stepTo).join('');

  function refuse(what: string): never {
    const message = `${path()} is ${what}, which JSON cannot hold. Convert it or leave it out.`;
    throw new TreeloomError('invalid-value', message, position);
  }

  function write(given: unknown): string {
    if (isJSONSource(given)) {
      if (given.asJSON === CheckedJSON.prototype.asJSON) return CheckedJSON.prototype.toString.call(given);
      return checked(given.asJSON(inlined), `The result of ${path()}.asJSON()`, position);
    }
    if (isPromise(given)) refuse('a promise');
    const value = unwrap(given);
    if (Object.is(value, -0)) return '-0';
    if (isScalar(value)) return JSON.stringify(value);
    if (value === undefined || typeof value === 'number') refuse(String(value));
    if (typeof value !== 'object') refuse(`a ${typeof value}`);
    return writeMembers(value!);
  }

  function writeMembers(value: object): string {
    const type = Object.prototype.toString.call(value).slice(8, -1);
    if (type !== 'Object' && type !== 'Array') refuse(`of type ${type}`);
    if (ancestors.has(value)) refuse('a circular reference');
    checkDepth(ancestors.add(value).size, MAX_DEPTH, position);
    const isArray = Array.isArray(value);
    let json = '';
    for (const [key, member] of isArray ? value.entries() : Object.entries(value)) {
      // A property that is left out still reads as `undefined`.
      if (!isArray && member === undefined) continue;
      keys.push(key);
      json += `${json && ','}${isArray ? '' : `${JSON.stringify(key)}:`}${write(member)}`;
      keys.pop();
    }
    ancestors.delete(value);
    return isArray ? `[${json}]` : `{${json}}`;
  }

  return write(root);
}

/** What a value with `toJSON`, such as a `Date` or a `URL`, stands for. */
export function unwrap(value: unknown): unknown {
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

function stepTo(key: string | number): string {
  return typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value);
}

/** Whether `JSON.stringify`, which is several times as fast, would lose nothing. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return isScalar(value) && !Object.is(value, -0);
  if (depth === MAX_DEPTH) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) {
    for (const item of value as unknown[]) if (!isPlain(item, depth + 1)) return false;
    return true;
  }
  if (prototype !== Object.prototype && prototype !== null) return prototype === Date.prototype;
  for (const key in value) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined && !isPlain(member, depth + 1)) return false;
  }
  return true;
}
