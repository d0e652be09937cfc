export type { FormValues } from './forms/data.ts';
export { HTMLFormFiller, type FormFillerOptions } from './forms/filler.ts';
export type { NestedFormData, NestedFormValue } from './forms/nested.ts';
export { readForm, type ReadFormOptions } from './forms/read.ts';
export * from './transformer/index.ts';
