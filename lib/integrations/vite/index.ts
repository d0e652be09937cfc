import type { Plugin } from 'vite';
import { TreeloomError } from '../../dom/errors.ts';
import { catalogModules } from './catalogs.ts';
import { componentModules } from './components.ts';
import { plainImports } from './plain-imports.ts';
import { prebundling } from './prebundling.ts';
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
  checkOptions(options);
  return [
    templateModules(options),
    catalogModules(),
    componentModules(),
    prebundling(),
    typeWriter(options.types),
    plainImports(),
  ];
}

function checkOptions({ filters = [], types }: TreeloomOptions): void {
  const demand = (holds: boolean, name: string, wanted: string): void => {
    if (!holds) throw new TreeloomError('invalid-option', `The plugin's "${name}" must be ${wanted}.`);
  };
  const areFilters =
    Symbol.iterator in Object(filters) && [...filters].every((filter) => typeof filter?.run === 'function');
  demand(areFilters, 'filters', 'a list of tree filters, each with a run method');
  demand(typeof types !== 'string', 'types', 'true, false or { include, out }');
  const { include = [], out } = Object(types) as TypesOptions;
  demand(
    Array.isArray(include) || typeof include === 'string',
    'types.include',
    'a list of files, folders or patterns',
  );
  demand(typeof (out ?? '') === 'string', 'types.out', "a file's path");
}
