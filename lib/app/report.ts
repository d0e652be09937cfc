import { located } from '../template/complaints.ts';

/** Tells of an error that has no caller to catch it: as an uncaught one in a page, and on the console elsewhere. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(located(error));
}
