import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parse, select } from 'treeloom';
import { buildSite } from 'treeloom/site';
import { folderWith } from '../cli/treeloom.ts';

export const SETTINGS = { siteUrl: 'https://example.org', subsites: { fi: {} } };

/** A project with these files in `content/`, or beside it if their names start with `../`. */
export function project(files, settings = {}) {
  const named = Object.entries(files).map(([name, text]) => [join('content', name), text]);
  const root = folderWith({
    ...Object.fromEntries(named),
    'site.json': JSON.stringify({ ...SETTINGS, ...settings }),
  });
  const at = (...path) => join(root, ...path);
  const read = (path) => readFileSync(at('out', path), 'utf8');
  const list = () => globSync('**', { cwd: at('out'), dot: true }).sort();
  return {
    at,
    read,
    list,
    build: (options = {}) =>
      buildSite({ content: at('content'), out: at('out'), config: at('site.json'), ...options }),
    snapshot: () => Object.fromEntries(list().map((path) => [path, read(path)])),
    /** The text of each node that an XPath selects in an output file. */
    find: (path, xpath) => select(parse(read(path)), xpath).map((node) => node.value ?? node.textContent),
  };
}

export async function built(files, settings) {
  const site = project(files, settings);
  return { ...site, ...(await site.build()) };
}
