export type { TypedModel } from './model-types.ts';
export { mount } from './mount.ts';
export { Template, type RenderOptions, type TemplateOptions } from './template.ts';
export type { DeclaredTemplate, ElementFor, TypedTemplate } from './typed.ts';
export type {
  Context,
  ListenerOptions,
  Model,
  RepeatOptions,
  TemplateNode,
  View,
  ViewOptions,
} from './types.ts';
