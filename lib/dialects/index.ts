export type { Lookup } from './expression/scope.ts';
export { TemplateLoader, type LoaderOptions, type TemplateSources } from './loader.ts';
export { MarkupTemplate } from './markup/template.ts';
export type { DialectOptions, DialectRenderOptions } from './template.ts';
export { TextTemplate } from './text/template.ts';
export type { Lexer } from './view/parse.ts';
export { ViewTemplate } from './view/template.ts';
