import { Option, type Command } from 'commander';
import type { RenderFileOptions } from '../../integrations/server/render-file.ts';
import { addExamples } from '../examples.ts';

export function render(program: Command): void {
  const command = program
    .command('render')
    .description('Render a markup, text or view template with data from JSON.')
    .argument('<template>', 'the template file')
    .option('-d, --data <file>', 'a JSON object of names and values, or - for standard input')
    .option('-o, --out <file>', 'where to write (default: standard output)')
    .option(
      '-p, --path <folder>',
      "where to find includes; may be repeated (default: the template's folder)",
      (folder: string, earlier: string[] = []) => [...earlier, folder],
    )
    .addOption(
      new Option('--dialect <name>', 'the syntax (default: by name and content)').choices([
        'markup',
        'text',
        'view',
      ]),
    )
    .option(
      '--delimiters <list>',
      'two for a view, or four for text, with spaces between them',
      (list: string) => list.trim().split(/\s+/),
    )
    .option('--python', "give Python's result where JavaScript's is another")
    .option('--no-python', "give JavaScript's result there, without a warning")
    .addOption(new Option('--method <name>', 'the output method').choices(['html', 'xhtml', 'xml', 'text']))
    .option('--encoding <name>', 'the encoding of the output (default: utf-8)')
    .option('--fragment', 'leave out the doctype and the XML declaration')
    .option('--lenient', 'write nothing for a name that is not defined')
    .action(async (template: string, options: RenderFileOptions) => {
      const { renderFile } = await import('../../integrations/server/render-file.ts');
      const output = await renderFile(template, options);
      if (!options.out) process.stdout.write(output);
    });
  addExamples(command, {
    'Render a page': 'render page.html --data page.json',
    'Render a view that has its own delimiters': 'render page.html --delimiters "[[ ]]"',
    'Take the data from standard input, and includes from views/':
      'render views/blog/post.html --path views --data - --out post.html < post.json',
  });
}
