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
  /** Whether it is on the scheduler's list. */
  isWaiting: boolean;
  /** Runs its stale code. It must not throw. */
  draw(pass: Pass): void;
}

/** By level. An outer component goes first, since it may remove an inner one, or give it other props. */
const waiting: (Job[] | undefined)[] = [];
const afterwards: (() => void)[] = [];
const settled = Promise.resolve();
let isQueued = false;
let isFlushing = false;
let flushes = 0;

/** Changes with each flush, so that code can count how often it runs in one. */
export const currentFlush = (): number => flushes;

export function schedule(job: Job): void {
  if (job.isWaiting) return;
  job.isWaiting = true;
  (waiting[job.level] ??= []).push(job);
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
  // A promise's microtask costs a fraction of `queueMicrotask`, and fake timers leave it alone.
  void settled.then(flushQueued);
}

function flushQueued(): void {
  isQueued = false;
  flush();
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
  if (postponed.length) postponed.forEach(schedule);
  else if (afterwards.length) afterwards.splice(0).forEach(attempt);
}

function drawLevel(level: number, postponed: Job[]): void {
  const jobs = waiting[level]!;
  waiting[level] = undefined;
  let isOneView = true;
  for (let index = 0; index < jobs.length; index++) {
    jobs[index].isWaiting = false;
    isOneView &&= jobs[index].view === jobs[0].view;
  }
  if (isOneView) return drawView(jobs, postponed);
  const byView = new Map<LiveView, Job[]>();
  for (const job of jobs) if (!byView.get(job.view)?.push(job)) byView.set(job.view, [job]);
  for (const ofView of byView.values()) drawView(ofView, postponed);
}

function drawView(jobs: Job[], postponed: Job[]): void {
  const { view } = jobs[0];
  // `flush` may be called from a ref, or from a handler that a commit has set off.
  if (view.isBusy) for (const job of jobs) postponed.push(job);
  else if (view.isMounted) attempt(() => view.updatePart((pass) => jobs.forEach((job) => job.draw(pass))));
}

function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    report(error);
  }
}
