export { escapeString, type EscapeOptions } from './escape.ts';
export { fill, fillAttr, type Fillable, type FillOptions } from './fill.ts';
export {
  CDATAFilter,
  JSInlineFilter,
  type JSInlineFilterOptions,
  type ScriptFilterOptions,
  type ScriptInfo,
} from './filters.ts';
export { escapeInlined } from './inline.ts';
export { LiteralJSON, SimpleJSON, type JSONSource } from './json.ts';
export { replace, type Holders, type ReplaceOptions } from './replace.ts';
export { cdata, cleanup, type CDATAOptions } from './wrappers.ts';
