import { cssLanguage } from '@codemirror/lang-css';
import { htmlLanguage } from '@codemirror/lang-html';
import { javascriptLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import type { Parser } from '@lezer/common';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { tag, type Content } from 'treeloom';
import { pack } from '../playground/link.ts';
import { ENTRIES } from '../scratchpad/entries.ts';

const PARSERS: Record<string, Parser | undefined> = {
  css: cssLanguage.parser,
  html: htmlLanguage.parser.configure({ dialect: 'selfClosing' }),
  js: javascriptLanguage.parser,
  mjs: javascriptLanguage.parser,
  json: javascriptLanguage.parser.configure({ top: 'SingleExpression' }),
  ts: typescriptLanguage.parser,
};

/** A block of code in the playground's colours, with a link to the playground if it can run there. */
export async function codeBlock(pre: Element): Promise<Content> {
  const code = pre.textContent.trimEnd();
  const language = pre.firstElementChild?.getAttribute('class')?.replace('language-', '') ?? '';
  const block = tag.pre(tag.code(highlight(code, PARSERS[language])), { tabindex: 0 });
  // The `js` blocks are whole programs, which the tests run. A `ts` block is a part of an app.
  if (language !== 'js' || !runsInScratchpad(code)) return tag.div(block, { class: 'code' });
  const href = `../../#/scratchpad/link/${await pack({ script: code })}`;
  return tag.div(block, tag.a('Open in the playground', { href, class: 'try' }), { class: 'code' });
}

function highlight(code: string, parser: Parser | undefined): Content {
  if (!parser) return code;
  const pieces: Content[] = [];
  highlightCode(
    code,
    parser.parse(code),
    classHighlighter,
    (text, classes) => pieces.push(classes ? tag.span(text, { class: classes }) : text),
    () => pieces.push('\n'),
  );
  return pieces;
}

function runsInScratchpad(code: string): boolean {
  const imports = javascriptLanguage.parser.parse(code).topNode.getChildren('ImportDeclaration');
  return imports.every((declaration) => {
    const { from, to } = declaration.getChild('String')!;
    return ENTRIES.some((entry) => entry === code.slice(from + 1, to - 1));
  });
}
