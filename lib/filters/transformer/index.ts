export type { MarkedEvent } from './marks.ts';
export { Transformer } from './transformer.ts';
