import type { SanitizerOptions } from '../sanitizer/types.ts';

/** A policy that cannot be changed. Spread it, and its lists, to make your own. */
export type FrozenPolicy = Readonly<SanitizerOptions & Record<'safeTags' | 'safeAttrs', readonly string[]>>;

export function frozen<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
