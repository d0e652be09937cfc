import jsTokens from 'js-tokens';
import { checkDepth } from '../../../dom/limits.ts';
import type { Scan } from './scan.ts';

/** Brackets and operators around one place in the code. */
const LIMIT = 3000;
/** The parser goes on after a stray backslash, and keeps a copy of the whole line for each. */
const MAX_STRAYS = 50;
const WORD_OPERATOR = /^(else|do|new|typeof|void|delete|await|yield|as|in|instanceof)$/;

/**
 * The parser is native code, and where its stack runs out the process dies without a word. So this estimates the
 * depth of the tree first: each open bracket is a level, and so is each operator of an unfinished expression.
 */
export function checkScriptDepth(scan: Scan): void {
  if (scan.source.length < LIMIT) return;
  const open: { depth: number; isHead: boolean }[] = [];
  let depth = 0;
  let offset = 0;
  let strays = 0;
  let before = '';
  let followsValue = false;
  for (const { type, value } of jsTokens(scan.source)) {
    offset += value.length;
    strays = type === 'LineTerminatorSequence' ? 0 : strays + Number(value === '\\');
    if (strays > MAX_STRAYS) scan.fail('This line has backslashes outside its strings.', offset - 1);
    if (/Space|Line|Comment/.test(type)) continue;
    const opens = type === 'TemplateHead' || /^[([{]$/.test(value);
    const closes = type === 'TemplateTail' || /^[)\]}]$/.test(value);
    const isOperator = opens || closes || type === 'Punctuator' || WORD_OPERATOR.test(value);
    const startsAnew = before === ',' || before === ';' || (followsValue && !isOperator);
    const endsElement = (before === '<' && value[0] === '/') || (before === '/' && value === '>');
    if ((startsAnew && value !== 'else') || endsElement) depth = open.at(-1)?.depth ?? 0;
    const closed = closes ? open.pop() : undefined;
    depth = closes ? (closed?.depth ?? 0) : depth + Number(isOperator);
    if (opens) open.push({ depth, isHead: /^(if|for|while|with)$/.test(before) });
    if (depth > LIMIT) checkDepth(depth, LIMIT, scan.positionAt(offset - value.length));
    followsValue = closes ? !closed?.isHead : !isOperator;
    before = value;
  }
}
