import { stringEnd } from '../../../dom/scanning.ts';
import { trimLines } from '../../../i18n/translator/lines.ts';
import type { MessageKey } from '../../po/catalog.ts';
import type { Extractor, Found } from '../extractor.ts';
import { Blocks } from '../scan/blocks.ts';
import { jinjaTokens, jinjaString, type JinjaToken } from '../scan/jinja-tokens.ts';
import { flag, Scan } from '../scan/scan.ts';

const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export const extract: Extractor = (source, context) =>
  readTemplate(new Scan(source, context), /\.(njk|nunjucks)$/i.test(context.file));

export const extractNunjucks: Extractor = (source, context) => readTemplate(new Scan(source, context), true);

function readTemplate(scan: Scan, isNunjucks: boolean): Found[] {
  scan.commentReach = Infinity;
  const blocks = new Blocks(scan, 'if for block macro call filter trans');
  const tokens = jinjaTokens(scan, isNunjucks);
  for (const token of tokens) {
    if (token.kind !== 'block') continue;
    const name = nameOf(token);
    if (name === 'trans') readTrans(scan, token, tokens, isNunjucks);
    else blocks.tag(name, token.offset);
  }
  blocks.end();
  return scan.found;
}

const nameOf = ({ text }: JinjaToken): string => /^\w*/.exec(text)![0];

function readTrans(
  scan: Scan,
  { text, offset }: JinjaToken,
  tokens: Iterator<JinjaToken>,
  isNunjucks: boolean,
): void {
  const message = scan.add<MessageKey>({ id: '' }, offset);
  let head = text.slice('trans'.length).trim();
  if (/^["']/.test(head)) {
    const end = stringEnd(head, 0);
    message.context = jinjaString(scan, head.slice(1, end - 1), offset, isNunjucks);
    head = head.slice(end);
  }

  let forms = [''];
  let hasVariables = false;
  for (;;) {
    const token: JinjaToken = tokens.next().value ?? scan.fail('This "trans" has no "endtrans".', offset);
    if (token.kind === 'text') forms[forms.length - 1] += token.text.replaceAll('%', '%%');
    else if (token.kind === 'variable' && NAME.test(token.text)) {
      forms[forms.length - 1] += `%(${token.text})s`;
      hasVariables = true;
    } else if (nameOf(token) === 'endtrans') break;
    else if (nameOf(token) === 'pluralize' && forms.length === 1) forms.push('');
    else {
      const rule = 'A "trans" block holds only text, plain names and one "pluralize".';
      scan.fail(`${rule} Name a value first, as in {% trans name=user.name %}.`, token.offset);
    }
  }

  const trimming = /(?:^|[\s,])(no)?trimmed\b(?!\s*=)/.exec(head.replace(/"[^"]*"|'[^']*'/g, ''));
  if (trimming ? !trimming[1] : flag(scan.context, 'trimmed')) forms = forms.map(trimLines);
  // As in Jinja, a block that is never formatted keeps its single percent signs.
  if (!hasVariables && !flag(scan.context, 'newstyle_gettext'))
    forms = forms.map((form) => form.replaceAll('%%', '%'));
  [message.id, message.plural] = forms;
}
