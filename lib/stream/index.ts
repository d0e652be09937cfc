export { tag, type Builder } from './builder.ts';
export type { EventFilter, StreamEvent } from './events.ts';
export { HTML, XML } from './sources.ts';
export { Stream, type RenderStreamOptions, type StreamFilter } from './stream.ts';
