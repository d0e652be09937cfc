// The parser is native code, and where its stack runs out the process dies without a word. So this estimates the
// depth of the tree first, from the tokens.
import { checkDepth } from '../../../dom/limits.ts';
import { rawTokens } from '../../../script/raw-tokens.ts';
import type { Scan } from './scan.ts';

/** Brackets and operators around one place in the code. */
const LIMIT = 3000;
/** The parser goes on after a stray backslash, and keeps a copy of the whole line for each. */
const MAX_STRAYS = 50;
/** Words that go on with what stands before them, even from another line. */
const INFIX = /^(else|catch|finally|as|satisfies|extends|in|instanceof)$/;
/** Words that need more after them, even on another line. */
const PREFIX = /^(@|do|new|typeof|void|delete|await|yield|class|function|keyof|readonly|unique)$/;

/** An open bracket, or the whole file. */
interface Level {
  /** The depth at which each statement in it starts. */
  depth: number;
  /** Levels that a comma does not end: that of an `else`, and of a `<` that may open a list of types. */
  lasting: number;
  /** Whether a statement must follow it, as after `if (…)`. */
  isHead?: boolean;
}

export function checkScriptDepth(scan: Scan, language: string): void {
  if (scan.source.length < LIMIT) return;
  checkOperators(scan, language !== 'jsx');
  if (language.endsWith('x') && scan.source.split('<', LIMIT / 2).length === LIMIT / 2) checkElements(scan);
}

/** Each open bracket is a level, and so is each operator of an unfinished statement. */
function checkOperators(scan: Scan, hasTypes: boolean): void {
  const outer: Level[] = [];
  let level: Level = { depth: 0, lasting: 0 };
  let depth = 0;
  let offset = 0;
  let strays = 0;
  let before = '';
  let followsValue = false;
  let followsBreak = false;
  for (const { type, value } of rawTokens(scan.source, (at) => scan.positionAt(at))) {
    offset += value.length;
    strays = type === 'LineTerminatorSequence' ? 0 : strays + Number(value === '\\');
    if (strays > MAX_STRAYS) scan.fail('This line has backslashes outside its strings.', offset - 1);
    if (/Space|Line|Comment/.test(type)) {
      followsBreak ||= value.includes('\n');
      continue;
    }
    const opens = type === 'TemplateHead' || /^[([{]$/.test(value);
    const closes = type === 'TemplateTail' || /^[)\]}]$/.test(value);
    const isInfix = opens || closes || type === 'Punctuator' || INFIX.test(value);
    const goesOn = isInfix || type === 'NoSubstitutionTemplate';

    const lacksSemicolon = followsValue && !goesOn && (followsBreak || before === '}');
    const endsStatement =
      before === ';' ? value !== 'else' : lacksSemicolon || (value === 'case' && before !== '.');
    const endsElement = (before === '<' && value[0] === '/') || (before === '/' && value === '>');
    if (endsStatement || endsElement) level.lasting = 0;
    if (endsStatement || endsElement || before === ',') depth = level.depth + level.lasting;
    const endsTypes = hasTypes && level.lasting > 0 && /^>+$/.test(value);
    if (value === 'else' || (hasTypes && value === '<')) level.lasting++;
    else if (endsTypes) level.lasting = Math.max(0, level.lasting - value.length);

    const isPrefix = PREFIX.test(value);
    // Of two words in a row one is a keyword, such as `asserts` or `declare`.
    const deepens = goesOn || isPrefix || (followsValue && /^[a-z]+$/.test(value));
    followsValue = closes ? !level.isHead : endsTypes || (!isInfix && !isPrefix);
    if (closes) {
      depth = level.depth;
      level = outer.pop() ?? level;
    } else if (deepens) depth++;
    if (opens) {
      outer.push(level);
      level = { depth, lasting: 0, isHead: /^(if|for|await|while|with)$/.test(before) };
    }
    if (depth > LIMIT) checkDepth(depth, LIMIT, scan.positionAt(offset - value.length));
    before = value;
    followsBreak = false;
  }
}

/** Text between JSX tags reads like the end of a statement, so elements are counted apart: two brackets each. */
function checkElements(scan: Scan): void {
  let depth = 0;
  let offset = 0;
  let before = '';
  // `<T,>` opens the types of an arrow function, and no element.
  const source = scan.source.replace(/<(?=\w+\s*(,|extends\s))/g, ' ');
  for (const { type, value } of rawTokens(source, (at) => scan.positionAt(at), true)) {
    if (type === 'JSXPunctuator' && value === '<') depth += 2;
    else if (type === 'JSXPunctuator' && value === '/') depth -= before === '<' ? 4 : 2;
    if (depth > LIMIT + 2) checkDepth(depth, LIMIT, scan.positionAt(offset));
    offset += value.length;
    if (!/Space|Line|Comment/.test(type)) before = value;
  }
}
