import { effect } from '@preact/signals-core';

/** How one tracked run has ended. */
export interface Outcome<Result> {
  /** Ends its subscriptions. */
  stop: () => void;
  result: Result | undefined;
  failure: { error: unknown } | undefined;
}

/**
 * Runs some work once, and tells the subject when a signal changes that the work has read. That also holds for work
 * that throws, so that a node can recover; an effect that throws would lose its subscriptions.
 */
export function track<Reason, Subject extends { markStale(reason: Reason): void }, Result>(
  subject: Subject,
  reason: Reason,
  work: (subject: Subject) => Result,
): Outcome<Result> {
  const outcome = { stop: undefined as unknown, result: undefined, failure: undefined } as Outcome<Result>;
  let running: Outcome<Result> | undefined = outcome;
  // An effect runs again at once when a signal changes. This one does its work only the first time.
  outcome.stop = effect(() => {
    const first = running;
    running = undefined;
    if (!first) return subject.markStale(reason);
    try {
      first.result = work(subject);
    } catch (error) {
      first.failure = { error };
    }
  });
  return outcome;
}

export function resultOf<Result>({ result, failure }: Outcome<Result>): Result {
  if (failure) throw failure.error;
  return result!;
}
