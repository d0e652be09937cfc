import type { Plugin } from 'vite';
import { catalogModules } from './catalogs.ts';
import { templateModules, type TemplateModuleOptions } from './templates.ts';
import { typeWriter } from './types/plugin.ts';
import type { TypesOptions } from './types/write.ts';

/** The options of the Vite plugin. */
export interface TreeloomOptions extends TemplateModuleOptions {
  /** Whether, and how, to write declarations. They are on by default beside a tsconfig.json or jsconfig.json. */
  types?: boolean | TypesOptions;
}

/** The Vite plugin: `import card from './card.html?template'` gives a `Template`, and a `.po` file `Translations`. */
export default function treeloom(options: TreeloomOptions = {}): Plugin[] {
  return [templateModules(options), catalogModules(), typeWriter(options.types)];
}
