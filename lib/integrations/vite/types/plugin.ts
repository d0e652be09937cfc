import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { HTML_FILE, writeTypes, type TypesOptions } from './write.ts';

/** Keeps the declarations up to date, at the start of a build and while the dev server runs. */
export function typeWriter(types: boolean | TypesOptions | undefined): Plugin {
  let config: ResolvedConfig;
  let last = Promise.resolve();
  const shown = new Set<string>();

  async function write(): Promise<void> {
    const { root, logger } = config;
    if (!(types ?? ['tsconfig.json', 'jsconfig.json'].some((name) => existsSync(join(root, name))))) return;
    // A template's mistakes are told where it is imported, and no app should fail for want of types.
    const { warnings } = await writeTypes(root, { ...(types as TypesOptions), lenient: true }).catch(
      (error: Error) => ({ warnings: [error.message] }),
    );
    for (const warning of warnings) {
      if (!shown.has(warning)) logger.warn(`[treeloom] ${warning}`);
      shown.add(warning);
    }
  }

  /** One after the other, so that an older run cannot finish last. */
  const update = (): Promise<void> => (last = last.then(write));

  return {
    name: 'treeloom:types',
    configResolved: (resolved) => void (config = resolved),
    buildStart: update,
    watchChange: (path) => (HTML_FILE.test(path) ? update() : undefined),
  };
}
