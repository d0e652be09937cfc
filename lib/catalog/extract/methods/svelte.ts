import type { ExtractorContext, Found } from '../extractor.ts';
import { readComponent, scriptLang, type Code } from '../scan/components.ts';
import type { Scan } from '../scan/scan.ts';

/** A comment, or a script or a style sheet that starts a line or follows a tag. */
const BLOCK =
  /<!--[^]*?(?:-->|$)|(?<=^|[\n>])([ \t]*<(script|style)(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?(?<!\/)>)([^]*?)(?=<\/\2|$)/g;

export function extract(source: string, context: ExtractorContext): Found[] {
  return readComponent(source, context, 'svelte/compiler', split);
}

function split(compiler: { parse(source: string): { html: object } }, scan: Scan): Code[] {
  const pieces: Code[] = [];
  // The compiler expects a preprocessor to have dealt with SCSS and, before Svelte 5, with TypeScript.
  const markup = scan.source.replace(BLOCK, (all, tag, name, text, offset) => {
    if (!tag || /\stype=["']?[\w/+]*json/.test(tag)) return all;
    const lang = scriptLang(/\slang=["']?(\w+)/.exec(tag)?.[1]);
    if (name === 'script') pieces.push({ text, offset: offset + tag.length, lang });
    return tag + text.replace(/[^\n]/g, ' ');
  });

  let tree: object;
  try {
    tree = compiler.parse(markup);
  } catch (error) {
    const { message, position, pos } = error as Error & { position?: number[]; pos?: number };
    return scan.fail(`${message.split('\n')[0].replace(/\.$/, '')}.`, position?.[0] ?? pos ?? 0);
  }
  // Versions differ in their nodes for markup, but all have ESTree's for code.
  const nodes = new Set([tree]);
  for (const node of nodes) {
    const { type, start, end } = node as { type?: string; start: number; end: number };
    if (type === 'CallExpression' || type === 'TaggedTemplateExpression')
      pieces.push({ text: `(${markup.slice(start, end)})`, offset: start });
    else for (const child of Object.values(node)) if (child && typeof child === 'object') nodes.add(child);
  }
  return pieces;
}
