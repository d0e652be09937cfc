import type { Plugin } from 'vite';
import { templateModules, type TemplateModuleOptions } from './templates.ts';
import { typeWriter } from './types/plugin.ts';
import type { TypesOptions } from './types/write.ts';

export interface TreeloomOptions extends TemplateModuleOptions {
  /** Whether, and how, to write declarations. They are on by default beside a tsconfig.json or jsconfig.json. */
  types?: boolean | TypesOptions;
}

/** The Vite plugin: `import card from './card.html?template'` gives a `Template`. */
export default function treeloom(options: TreeloomOptions = {}): Plugin[] {
  return [templateModules(options), typeWriter(options.types)];
}
