import type { Command } from 'commander';
import { addExamples } from '../examples.ts';
import { counted, Reporter, type RunMode } from '../reporter.ts';

interface Flags extends RunMode {
  out: string;
  config?: string;
  strict?: boolean;
}

export function site(program: Command): void {
  const command = program
    .command('site')
    .description('Build a static site for each language from one folder of content.')
    .argument('[content]', 'the folder of Markdown, HTML and static files', 'content')
    .option('-o, --out <folder>', 'where to write', 'output')
    .option('-c, --config <file>', 'the settings, in JSON')
    .option('--strict', 'fail on a warning, such as a broken link')
    .option('-v, --verbose', 'list each file that is written or removed')
    .option('-q, --quiet', 'print only errors')
    .action((content: string) => build(content, command.optsWithGlobals()));
  addExamples(command, {
    'Build a site': 'site content -o out -c site.json',
    'Let no broken link through': 'site content -o out -c site.json --strict',
  });
}

async function build(content: string, flags: Flags): Promise<void> {
  const { buildSite } = await import('../../site/index.ts');
  const { out, config, strict, quiet } = flags;
  const reporter = new Reporter('site', flags);
  // A handler runs only between steps, so Ctrl+C cannot stop the build while it puts its files in place.
  process.once('SIGINT', () => {
    reporter.progress.clear();
    process.exit(130);
  });
  await reporter.run(async () => {
    const { languages, pages, written, removed, warnings } = await buildSite({
      content,
      out,
      config,
      strict,
      onProgress: (done, total, file) => reporter.progress.show(done, total, file),
    });
    for (const path of written) reporter.detail(`wrote ${path}`);
    for (const path of removed) reporter.detail(`removed ${path}`);
    reporter.warn(warnings.map(({ message }) => message));
    const changes = `${counted(written.length, 'file')} written, ${removed.length} removed`;
    if (!quiet) reporter.print(`${out}: ${counted(pages, 'page')} in ${languages.join(', ')} (${changes}).`);
  });
}
