// Changes to signals wait here, and are drawn together.
import { untracked } from '@preact/signals-core';
import type { Pass } from '../template/live/pass.ts';
import type { LiveView } from '../template/live/view.ts';
import { report } from './report.ts';

/** A component that has something to draw. */
export interface Job {
  readonly view: LiveView;
  /** How many components are around it. */
  readonly level: number;
  /** Runs its stale code. It must not throw. */
  draw(pass: Pass): void;
}

/** By level. An outer component goes first, since it may remove an inner one, or give it other props. */
const waiting: (Set<Job> | undefined)[] = [];
const afterwards: (() => void)[] = [];
let isQueued = false;
let isFlushing = false;
let flushes = 0;

/** Changes with each flush, so that code can count how often it runs in one. */
export const currentFlush = (): number => flushes;

export function schedule(job: Job): void {
  (waiting[job.level] ??= new Set()).add(job);
  queueFlush();
}

/** Calls back once all that is waiting now has been drawn. */
export function afterFlush(callback: () => void): void {
  afterwards.push(callback);
  queueFlush();
}

function queueFlush(): void {
  if (isQueued) return;
  isQueued = true;
  queueMicrotask(() => {
    isQueued = false;
    flush();
  });
}

/**
 * Draws the waiting changes now, and not in a microtask. It is for tests, and for code that must measure the page.
 *
 * @example
 * count.value++;
 * flush();
 * button.textContent; // the new count
 */
export function flush(): void {
  if (isFlushing) return;
  isFlushing = true;
  flushes++;
  const postponed: Job[] = [];
  try {
    untracked(() => {
      for (let level; (level = waiting.findIndex(Boolean)) >= 0;) drawLevel(level, postponed);
    });
  } finally {
    isFlushing = false;
  }
  for (const job of postponed) schedule(job);
  if (!postponed.length) for (const callback of afterwards.splice(0)) attempt(callback);
}

function drawLevel(level: number, postponed: Job[]): void {
  const byView = new Map<LiveView, Job[]>();
  for (const job of waiting[level]!) {
    // `flush` may be called from a ref, or from a handler that a commit has set off.
    if (job.view.isBusy) postponed.push(job);
    else if (!byView.get(job.view)?.push(job)) byView.set(job.view, [job]);
  }
  waiting[level] = undefined;
  for (const [view, jobs] of byView) {
    if (view.isMounted) attempt(() => view.updatePart((pass) => jobs.forEach((job) => job.draw(pass))));
  }
}

function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    report(error);
  }
}
