import type { ExtractorContext, Found } from '../extractor.ts';
import { messageSigns } from '../left-out.ts';
import { readComponent, scriptLang, type Code } from '../scan/components.ts';
import type { Scan } from '../scan/scan.ts';

/** What is needed of a node in Vue's tree: an element, an attribute, an interpolation or an expression. */
interface VueNode {
  loc: { start: { offset: number } };
  name?: string;
  tag?: string;
  content?: string | VueNode;
  exp?: VueNode;
  props?: VueNode[];
  children?: VueNode[];
}

export function extract(source: string, context: ExtractorContext): Found[] {
  return readComponent(source, context, 'vue/compiler-sfc', split);
}

function split(compiler: typeof import('vue/compiler-sfc'), scan: Scan): Code[] {
  const { source, context } = scan;
  const { descriptor, errors = [] } = compiler.parse(source, { sourceMap: false });
  if (!descriptor) {
    context.warn(
      'This file is left out: only the compiler of Vue 3 is known. Give your own extractor for it.',
    );
    return [];
  }
  // An error without a place is about a file with no blocks, which has no messages either.
  const error = errors.find((each) => 'loc' in each);
  if (error) scan.fail(error.message.split('\n')[0], (error as unknown as VueNode).loc?.start.offset ?? 0);

  const { script, scriptSetup, template } = descriptor;
  const pieces: Code[] = [script, scriptSetup].flatMap((block) =>
    block ? [{ text: block.content, offset: block.loc.start.offset, lang: scriptLang(block.lang) }] : [],
  );
  if (template?.lang && template.lang !== 'html' && messageSigns(context.keywords).test(template.content))
    context.warn(
      `The template is in ${template.lang}, so its messages are left out.`,
      template.loc.start.line,
    );

  const pending = template?.ast ? [template.ast as VueNode] : [];
  for (let node; (node = pending.pop());) {
    const { name, tag, content, exp = typeof content === 'object' ? content : undefined } = node;
    if (exp) pieces.push({ text: asScript(String(exp.content), name), offset: exp.loc.start.offset });
    if ((tag ?? name) === 'translate' && content === undefined && !('value' in node))
      context.warn(
        'The text of "translate" is left out. Call $gettext instead.',
        scan.lineAt(node.loc.start.offset),
      );
    for (const child of [...(node.props ?? []), ...(node.children ?? [])]) pending.push(child);
  }
  return pieces;
}

/** A directive's value as a whole script, on the same lines. */
function asScript(text: string, directive: string | undefined): string {
  if (directive === 'for')
    return `(${text.replace(/^[^]*?\s(in|of)\s/, (head) => head.replace(/./g, ' '))}\n)`;
  if (directive === 'slot') return `(${text}\n) => {}`;
  return directive === 'on' && !/^\s*(\{|(async\s+)?function\b)/.test(text) ? text : `(${text}\n)`;
}
