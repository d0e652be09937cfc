// Signals of @preact/signals-core, which the renderer knows by their brand, without importing them.
const BRAND = /* @__PURE__ */ Symbol.for('preact-signals');

export const isSignal = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && 'brand' in value && value.brand === BRAND;

/** A signal where a value belongs means its value. As an object it would always count as true. */
export const unwrapped = <Value>(value: Value): Value =>
  isSignal(value) ? (value as { value: Value }).value : value;
