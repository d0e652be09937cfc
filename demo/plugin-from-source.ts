// vite.config.ts loads the plugin through a module runner, which closes afterwards and can then import no more.
import { loadVite } from '../lib/integrations/vite/source.ts';

export { default } from '../lib/integrations/vite/index.ts';

await loadVite();
