import { checkLimit, sizeMeter } from '../limits.ts';

/** A value as it is written: its length, and the custom properties that it reads, once for each `var()`. */
interface Value {
  length: number;
  reads: string[];
}

/** Follows `var()` through one result. Ten properties that each read the last one ten times would fill any memory. */
export class Variables {
  readonly #definitions = new Map<string, Value[]>();
  readonly #readers: Value[] = [];

  note(property: string, value: Value): void {
    if (value.reads.length) this.#readers.push(value);
    if (!property.startsWith('--')) return;
    if (!this.#definitions.has(property)) this.#definitions.set(property, []);
    this.#definitions.get(property)!.push(value);
  }

  /** Any definition may be the one in force, so a property is taken to have the worst of them all. */
  check(): void {
    const definitionsOf = (name: string): Value[] => this.#definitions.get(name) ?? [];
    // Through inheritance, properties that read each other in a circle can double in every element.
    const mayDouble = [...this.#definitions.values()].flat().some(({ reads }) => reads.length > 1);
    const sizeOf = sizeMeter<string>(
      (name) => definitionsOf(name).reduce((longest, { length }) => Math.max(longest, length), 0),
      // A value that reads its own property is void.
      (name) => mostReads(definitionsOf(name)).filter((other) => other !== name),
      mayDouble ? Infinity : 0,
    );
    for (const { reads } of this.#readers) {
      checkLimit(
        'expansion',
        reads.reduce((sum, name) => sum + sizeOf(name), 0),
      );
    }
  }
}

/** Each name as often as any one of the values reads it. */
function mostReads(values: Value[]): string[] {
  const names: string[] = [];
  const listed = new Map<string, number>();
  for (const { reads } of values) {
    const counts = new Map<string, number>();
    for (const name of reads) {
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      if (count <= (listed.get(name) ?? 0)) continue;
      listed.set(name, count);
      names.push(name);
    }
  }
  return names;
}
