// The one file that uses private members of @preact/signals-core. Its public `effect` runs its work again at once,
// and a node's work must wait for its turn. Preact's own bindings use the same two members for the same reason.
import { Effect, signal } from '@preact/signals-core';
import { TreeloomError } from '../dom/errors.ts';

/** The members, by the names that the package's builds give them. */
interface Tracking {
  /** `_start`: notes the signals that are read until the function that it returns is called. */
  S(): () => void;
  dispose(): void;
}

const Tracker = Effect as unknown as new () => Tracking;

/**
 * The signals that one piece of code read when it last ran. The first change to one of them tells the subject.
 * That also holds for code that has thrown, so that a node can recover.
 */
export class Subscription<Reason> extends Tracker {
  declare private readonly subject: { markStale(reason: Reason): void };
  declare private readonly reason: Reason;
  declare private isWaiting: boolean;

  constructor(subject: { markStale(reason: Reason): void }, reason: Reason) {
    super();
    this.subject = subject;
    this.reason = reason;
    this.isWaiting = false;
  }

  /** Runs the work, and subscribes to what it reads in place of what it read before. */
  track<A, B, Result>(work: (a: A, b: B) => Result, a?: A, b?: B): Result {
    const finish = this.S();
    this.isWaiting = true;
    try {
      return work(a!, b!);
    } finally {
      finish();
    }
  }

  /** `_callback`: the package calls it after a change. */
  c(): void {
    if (!this.isWaiting) return;
    this.isWaiting = false;
    this.subject.markStale(this.reason);
  }
}

let isChecked = false;

/** Fails at the first component, and not by a page that never updates, should a new version rename the members. */
export function checkSignals(): void {
  if (isChecked) return;
  // It writes to no signal, since a batch around the first component would hold back what follows a write.
  let isWatched = false;
  let isCalled = false;
  const probe = signal(0, { watched: () => void (isWatched = true) });
  const { S, c } = Effect.prototype as unknown as Subscription<void>;
  if (typeof S === 'function' && typeof c === 'function') {
    new Subscription({ markStale() {} }, undefined).track(() => probe.value);
    c.call(new Effect(() => void (isCalled = true)));
  }
  if (!isWatched || !isCalled) {
    const message = 'Components cannot work with this version of @preact/signals-core. Install version 1.14.';
    throw new TreeloomError('unsupported-dependency', message);
  }
  isChecked = true;
}
