import { isCorrecting } from './editing.ts';

const SIGNIFICANT = /[\p{L}\p{N}]/gu;

/** The place in the model's text that stands for a place in the text which it replaces. */
export function caretIn(text: string, typed: string, caret: number): number {
  const after = typed.slice(caret);
  // At the end of a correction, the caret stays before what the model has added, such as a unit.
  if (text.endsWith(after) && (after || !isCorrecting())) return text.length - after.length;
  if (text.length === typed.length || text.startsWith(typed.slice(0, caret))) return caret;
  // Formatting adds and removes spaces and marks, so only letters and digits count.
  const typedBefore = [...typed.slice(0, caret).matchAll(SIGNIFICANT)];
  const last = [...text.matchAll(SIGNIFICANT)][typedBefore.length - 1];
  if (!last) return text.length;
  const end = last.index + last[0].length;
  const marks = typed.slice(typedBefore.at(-1)!.index + last[0].length, caret);
  return text.startsWith(marks, end) ? end + marks.length : end;
}
