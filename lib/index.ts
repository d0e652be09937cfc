export type { Content } from './dom/content.ts';
export type { Source } from './dom/decode.ts';
export { CatalogError, LimitError, PathError, TemplateError, TreeloomError } from './dom/errors.ts';
export type { AttributeValue } from './dom/guards.ts';
export { Markup } from './dom/markup.ts';
export { parse, type ParseOptions } from './dom/parse.ts';
export { serialize, type SerializeOptions } from './dom/serialize.ts';
export type { TreeFilter } from './dom/tree.ts';
