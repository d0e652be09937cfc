export { sanitize } from './clean.ts';
export { HTMLSanitizer } from './sanitizer.ts';
export type {
  DirtyHTML,
  ElementVerdict,
  Inspection,
  Removal,
  SanitizeContext,
  SanitizerOptions,
  UrlInfo,
} from './types.ts';
