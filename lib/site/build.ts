import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { TreeloomError } from '../dom/errors.ts';
import { readContent, type Content } from './content.ts';
import { finishPage } from './finish.ts';
import { Links } from './links.ts';
import { readManifest } from './manifest.ts';
import { Output } from './output.ts';
import { planSites, type Plan } from './plan.ts';
import { Report, type OnProgress } from './report.ts';
import { checkOptions, readSettings, type SiteSettings } from './settings.ts';
import { sitemapsOf } from './sitemap.ts';
import { sitesOf, type Address, type Site } from './sites.ts';
import { loadTheme, type Theme } from './themes/load.ts';
import { viewsOf } from './themes/view.ts';

/** The folders of a build, and any settings, which win over those in `config`. */
export interface BuildSiteOptions extends SiteSettings {
  /** The folder of Markdown, HTML and static files. The default is `content`. */
  content?: string;
  /** The folder to write to. The default is `output`. */
  out?: string;
  /** A JSON file of settings. Paths in it start from its folder. */
  config?: string;
  /** `true` makes each warning, such as a broken link, an error. */
  strict?: boolean;
  /** Called for each file that is read, and then for each page that is made. */
  onProgress?: OnProgress;
}

/** What a build did. Paths start from the output folder. */
export interface BuildSiteResult {
  /** The sites' languages, the main one's first. */
  languages: string[];
  /** The number of pages, in all languages. */
  pages: number;
  /** The files that are new or have changed. */
  written: string[];
  /** The files of the last build that are no longer needed. */
  removed: string[];
  /** What did not stop the build, such as broken links. */
  warnings: TreeloomError[];
}

/** Builds a site for each language from one tree of content. Several errors come as an `AggregateError`. */
export async function buildSite(options: BuildSiteOptions = {}): Promise<BuildSiteResult> {
  const {
    content: folder = 'content',
    out = 'output',
    config,
    strict = false,
    onProgress,
    ...given
  } = checkOptions(options);
  if (resolve(folder) === resolve(out)) {
    throw new TreeloomError('invalid-setting', 'The output needs a folder apart from the content.', {
      file: out,
    });
  }
  const report = new Report(strict, onProgress);
  const settings = { ...(config !== undefined && (await readSettings(config))), ...given };
  const sites = sitesOf(settings);
  if (!sites[0].origin) {
    report.warn(
      'no-site-url',
      'No sitemap is written, as "siteUrl" names no host. Set it like "https://example.org".',
    );
  }
  const themes = new Map<Site, Theme>();
  for (const site of sites) themes.set(site, await loadTheme(site, sites, report));

  const notContent = [
    out,
    config,
    ...sites.flatMap(({ settings: { theme, localeDir } }) => [theme, localeDir]),
  ];
  const content = await readContent(
    folder,
    {
      excluded: notContent.filter((path) => path !== undefined),
      staticPaths: settings.staticPaths ?? [],
      hideLanguageFolders: settings.hideLanguageFolders ?? false,
    },
    sites,
    report,
  );
  const plan = planSites(content.sources, sites, report);
  report.stopIfFailed();

  const lastBuild = await readManifest(out);
  const output = new Output(out, lastBuild, report);
  const close = (): void => output.close();
  process.once('exit', close);
  try {
    const links = new Links(plan, writeStatics(content, themes, output), report);
    const pages = await writePages(plan, themes, links, output, report);
    for (const [path, xml] of sitemapsOf(plan)) output.write(path, 'the sitemap', xml);
    return { languages: sites.map(({ lang }) => lang), pages, ...output.commit(), warnings: report.warnings };
  } finally {
    process.off('exit', close);
    close();
  }
}

/** Writes each static file once, with the first site that uses it. Gives the files that each site can link to. */
function writeStatics(
  { statics }: Content,
  themes: Map<Site, Theme>,
  output: Output,
): Map<Site, Map<string, Address>> {
  const [main] = themes.keys();
  const shared = new Map<string, Address>([['sitemap.xml', { site: main, path: 'sitemap.xml' }]]);
  for (const [path, file] of statics) {
    output.copy(path, file);
    shared.set(path.normalize(), { site: main, path });
  }

  const owners = new Map<string | undefined, Site>();
  const bySite = new Map<Site, Map<string, Address>>();
  for (const [site, theme] of themes) {
    const owner = owners.get(site.settings.theme) ?? site;
    owners.set(site.settings.theme, owner);
    const files = new Map(shared);
    for (const [path, asset] of theme.assets) {
      files.set(path.normalize(), { site: owner, path });
      if (owner !== site) continue;
      if ('file' in asset) output.copy(site.folder + path, asset.file);
      else output.write(site.folder + path, 'the built-in theme', asset.text);
    }
    bySite.set(site, files);
  }
  return bySite;
}

async function writePages(
  plan: Plan,
  themes: Map<Site, Theme>,
  links: Links,
  output: Output,
  report: Report,
): Promise<number> {
  const total = [...plan.values()].reduce((sum, { all }) => sum + all.length, 0);
  let done = 0;
  for (const [site, { all }] of plan) {
    const viewOf = viewsOf(site, plan, links);
    for (const page of all) {
      const path = site.folder + page.saveAs;
      const origin = page.source?.file ?? `the index of "${site.code}"`;
      await report.attempt(origin, () => {
        const view = viewOf(page);
        output.write(path, origin, finishPage(themes.get(site)!.render(view), page, view, links));
      });
      report.progress(++done, total, path);
      // Leaves room for a caller's other work.
      if (done % 50 === 0) await setImmediate();
    }
  }
  return done;
}
