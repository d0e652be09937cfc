export type { FormValues } from './forms/data.ts';
export { HTMLFormFiller, type FormFillerOptions } from './forms/filler.ts';
export { readForm } from './forms/read.ts';
export * from './transformer/index.ts';
