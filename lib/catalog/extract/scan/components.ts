// What the extractors for Vue and Svelte files share.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { ExtractorContext, Found } from '../extractor.ts';
import { messageSigns } from '../left-out.ts';
import { readScript } from '../methods/javascript.ts';
import { Scan } from './scan.ts';
import { HTML_COMMENT, withComments } from './tree-messages.ts';

/** JavaScript or TypeScript in a component. */
export interface Code {
  text: string;
  offset: number;
  /** A script's. An expression in the markup has none. */
  lang?: string;
}

/** Finds the calls in the pieces of code that `split` gets from the project's own compiler. */
export function readComponent<Compiler>(
  source: string,
  context: ExtractorContext,
  specifier: string,
  split: (compiler: Compiler, scan: Scan) => Code[],
): Found[] {
  const compiler = load(specifier, resolve(context.cwd ?? '.', context.file));
  if (!compiler) {
    if (messageSigns(context.keywords).test(source))
      context.warn(
        `This file seems to hold messages, but is left out. Install ${specifier.split('/')[0]} to read it.`,
      );
    return [];
  }
  // Vue's plugins give `$gettext`, and `$_` is the value of Svelte's store `_`.
  const keywords = new Set([...context.keywords].flatMap((name) => [name, `$${name}`]));
  const scan = new Scan(source, context);
  const read = ({ text, offset, lang }: Code): Found[] =>
    readScript(new Scan(text, { ...context, keywords }, scan.positionAt(offset)), lang ?? 'ts');
  const pieces = split(compiler as Compiler, scan).sort((a, b) => a.offset - b.offset);
  const inMarkup = pieces.filter(({ lang, text }) => !lang && /[(`]/.test(text)).flatMap(read);
  return [...pieces.filter(({ lang }) => lang).flatMap(read), ...withComments(scan, inMarkup, HTML_COMMENT)]
    .map((find) =>
      'keyword' in find && !context.keywords.has(find.keyword)
        ? { ...find, keyword: find.keyword.slice(1) }
        : find,
    )
    .sort((a, b) => a.line! - b.line!);
}

function load(specifier: string, file: string): unknown {
  for (const base of [file, import.meta.url]) {
    try {
      return createRequire(base)(specifier);
    } catch (error) {
      if (!/MODULE_NOT_FOUND|PATH_NOT_EXPORTED/.test((error as NodeJS.ErrnoException).code ?? ''))
        throw error;
    }
  }
  return undefined;
}

/** A script's `lang`, as the parser names it. */
export const scriptLang = (lang: string = ''): string =>
  lang === 'tsx' ? lang : /^(ts|typescript)$/.test(lang) ? 'ts' : 'jsx';
