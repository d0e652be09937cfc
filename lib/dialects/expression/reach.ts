// The one way from a value to its members. Whatever leads from data to the language itself is refused here.
import type { Position } from '../../dom/errors.ts';
import { fail } from '../source.ts';

export type Callable = (...args: unknown[]) => unknown;

const FORBIDDEN = /^(constructor|prototype|__(proto|(lookup|define)[GS]etter)__)$/;
/** Data may well have a `caller`. A function's leads up the stack. */
const FORBIDDEN_ON_FUNCTIONS = /^(caller|arguments|call|apply|bind)$/;

function refuse(what: string, pos?: Position): never {
  return fail('forbidden-name', `${what} is out of a template's reach. Pass what it needs as data.`, pos);
}

export function checkName(name: string, pos?: Position): string {
  return FORBIDDEN.test(name) ? refuse(`"${name}"`, pos) : name;
}

/** Converts once, so that an object cannot give one name to the check and another to the use. */
export function toKey(key: unknown, pos?: Position): string | number {
  return typeof key === 'number' ? key : checkName(String(key), pos);
}

/** Data, such as a DOM node, may lead to a global object, and from there to everything. */
export function checkValue<T>(value: T, pos?: Position): T {
  if (typeof value === 'function') {
    // The `Function` of any realm is its own constructor, and the makers of async functions inherit from it.
    const maker = value.constructor;
    if (value === maker || Object.getPrototypeOf(value) === maker) refuse('Function', pos);
  } else if (typeof value === 'object' && value && (value as { globalThis?: unknown }).globalThis === value) {
    refuse('The global object', pos);
  }
  return value;
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether an object or its class has this member. What all objects have does not count. */
export function has(object: object, name: string | number): boolean {
  return name in object && (Object.hasOwn(object, name) || !(name in Object.prototype));
}

/** A member, to be called on its object at once. The key has been through `toKey` or `checkName`. */
export function readMethod(object: unknown, key: string | number, pos?: Position): unknown {
  if (typeof object === 'function' && FORBIDDEN_ON_FUNCTIONS.test(key as string)) {
    refuse(`A function's "${key}"`, pos);
  }
  // Loops and callbacks hand over values that have not come this way.
  checkValue(object, pos);
  const fromEnd = typeof key === 'number' && key < 0 && (Array.isArray(object) || typeof object === 'string');
  const value = fromEnd ? object.at(key) : (object as Record<string, unknown>)[key];
  if (typeof value === 'function' && key === 'callee') refuse('"callee"', pos);
  return checkValue(value, pos);
}

/** A member as a value. A method comes bound, so that it can neither be turned on another object nor be changed. */
export function readMember(object: unknown, key: string | number, pos?: Position): unknown {
  const value = readMethod(object, key, pos);
  const isMethod =
    typeof value === 'function' && key in Object(object) && !Object.hasOwn(object as object, key);
  return isMethod ? Function.prototype.bind.call(value, object) : value;
}

/** Sets a member. A function may be shared by all renders, and a list gets no gaps. */
export function writeMember(object: unknown, key: string | number, value: unknown, pos: Position): void {
  if (typeof checkValue(object, pos) === 'function') refuse("Setting a function's member", pos);
  if (Array.isArray(object)) {
    const index = typeof key === 'number' && key < 0 ? key + object.length : key;
    if (typeof index !== 'number' || !(index in object))
      fail('invalid-value', `The list has no item ${key}. Add one with append().`, pos);
    key = index;
  }
  if (Object(object) !== object || !Reflect.set(object as object, key, value))
    fail('invalid-value', `"${key}" cannot be set, as its owner is read-only or not an object.`, pos);
}
