import type { Command } from 'commander';
import { counted } from '../reporter.ts';

export function types(program: Command): void {
  program
    .command('types')
    .description('Write the TypeScript declarations of the templates that are imported with ?template.')
    .argument('[templates...]', 'files, folders or glob patterns (default: all annotated HTML files)')
    .option('-o, --out <file>', 'where to write (default: templates.d.ts, in src/ if that exists)')
    .option('--check', 'write nothing, and fail if the declarations are out of date')
    .action(async (include: string[], { out, check }: { out?: string; check?: boolean }) => {
      const { writeTypes } = await import('../../integrations/vite/types/write.ts');
      const { file, count, written, warnings } = await writeTypes(process.cwd(), { include, out, check });
      for (const warning of warnings) console.error(`warning: ${warning}`);
      console.log(`${file} ${written ? 'written' : 'is up to date'} (${counted(count, 'template')}).`);
    });
}
