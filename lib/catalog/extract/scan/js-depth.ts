import jsTokens from 'js-tokens';
import { checkDepth } from '../../../dom/limits.ts';
import type { Scan } from './scan.ts';

/** Brackets and operators around one place in the code. */
const LIMIT = 3000;

/**
 * The parser is native code, and where its stack runs out the process dies without a word. So this estimates the
 * depth of the tree first: each open bracket is a level, and so is each operator of an unfinished expression.
 */
export function checkScriptDepth(scan: Scan): void {
  if (scan.source.length < LIMIT) return;
  const outer: number[] = [];
  let depth = 0;
  let offset = 0;
  let before = '';
  let followsValue = false;
  for (const { type, value } of jsTokens(scan.source)) {
    offset += value.length;
    if (/Space|Line|Comment/.test(type)) continue;
    const isOperator = type === 'Punctuator' || /^(else|new|typeof|void|await|yield|as)$/.test(value);
    const startsAnew = before === ',' || before === ';' || (followsValue && !isOperator);
    // In JSX, `<` after `>` or `}` starts a sibling.
    if ((startsAnew && value !== 'else') || (value === '<' && /^[>}]$/.test(before)))
      depth = outer.at(-1) ?? 0;
    if (/^[([{]$/.test(value)) outer.push(++depth);
    else if (/^[)\]}]$/.test(value)) depth = outer.pop() ?? 0;
    else if (isOperator) depth++;
    if (depth > LIMIT) checkDepth(depth, LIMIT, scan.positionAt(offset - value.length));
    followsValue = !isOperator || /^[)\]}]$/.test(value);
    before = value;
  }
}
