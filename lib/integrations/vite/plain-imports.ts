import { basename, relative } from 'node:path';
import type { Plugin } from 'vite';
import { TreeloomError } from '../../dom/errors.ts';

const PLAIN_HTML_ID = /^[^\0?]*\.html?$/i;
/** In the words of Rollup and Rolldown. */
const MISSING_EXPORT = /"(?:default|withFilters)" is not exported by "([^"?]*\.html?)"/i;

/**
 * Names the remedy where code imports an HTML file without `?template`. Such a file may be a page, or be meant for
 * another plugin, so this steps in only where Vite would fail.
 */
export function plainImports(): Plugin {
  return {
    name: 'treeloom:plain-imports',
    enforce: 'post',
    transform: {
      filter: { id: PLAIN_HTML_ID },
      handler(code, id) {
        // Vite before 6.3 ignores filters.
        if (this.environment.mode !== 'dev' || !PLAIN_HTML_ID.test(id)) return;
        try {
          this.parse(code);
        } catch {
          throw missingQuery(relative(this.environment.config.root, id));
        }
      },
    },
    // A build takes the file for a page, which exports nothing. Rollup finds that out in the first of these steps,
    // and Rolldown in the second.
    buildEnd: explain,
    renderError: explain,
  };
}

function explain(error?: Error): void {
  const [, file] = MISSING_EXPORT.exec(error?.message ?? '') ?? [];
  if (file) throw missingQuery(file);
}

function missingQuery(file: string): TreeloomError {
  const remedy = `For a template, import it like "./${basename(file)}?template"; for its text, with ?raw.`;
  const error = new TreeloomError('missing-query', `An HTML file is not a module. ${remedy}`, { file });
  // The stack would only show the plugin's insides.
  return Object.assign(error, { stack: '' });
}
