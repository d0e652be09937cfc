// Tells a script's brackets and colons apart. This is as much of its grammar as `roles.ts` needs.
import { LINE_BREAK, type Token } from './tokens.ts';

/**
 * - `{` opens a `block`, a `class` body, or an `object`, which may be a pattern or a list of imports.
 * - `[` opens an `array`, which may be a pattern, or an `index`, which may be a computed key.
 * - `(` opens the `head` of a statement, a `call` or a `group`. The last two may turn out to be parameters.
 */
type BracketKind = 'block' | 'class' | 'object' | 'array' | 'index' | 'head' | 'call' | 'group' | 'template';

export interface Bracket {
  readonly kind: BracketKind;
  /** The indexes of its own two tokens. */
  readonly open: number;
  close: number;
}

/** A token in its surroundings. A bracket's own tokens count as outside it. */
export interface PlacedToken extends Token {
  readonly inside: Bracket;
  readonly startsLine: boolean;
  /** Its text if that is syntax, and `''` for a string or for the name of a property. */
  readonly word: string;
  /** Whether it stands where an object or a class names a member. */
  readonly namesMember: boolean;
  /** Whether a `var`, `let` or `const` is under way, so that a name follows each comma. */
  readonly inDeclaration: boolean;
  /** Whether an expression can end with it. */
  endsValue: boolean;
  opens?: Bracket;
  readonly closes: Bracket | undefined;
  colon?: 'choice' | 'key' | 'case' | 'label';
}

/** What is under way directly inside one bracket. */
interface Level {
  readonly bracket: Bracket;
  choices: number;
  classes: number;
  inCase: boolean;
  inDeclaration: boolean;
  /** In an object or a class: whether a member's name is past, and its value has begun. */
  inValue: boolean;
}

export const DECLARATION = /^(var|let|const)$/;
const OPERATOR_WORD =
  /^(await|case|default|delete|do|else|extends|in|instanceof|new|of|return|throw|typeof|void|yield)$/;

const levelOf = (bracket: Bracket): Level => ({
  bracket,
  choices: 0,
  classes: 0,
  inCase: false,
  inDeclaration: false,
  inValue: false,
});

/** The tokens of a script, which must be without comments, in their surroundings. */
export function outline(script: string, tokens: readonly Token[]): PlacedToken[] {
  const parts: PlacedToken[] = [];
  const levels = [levelOf({ kind: 'block', open: -1, close: tokens.length })];

  tokens.forEach((token, index) => {
    const { kind, text } = token;
    const previous = parts.at(-1);
    const isText = kind === 'string' || kind === 'raw';
    const closes =
      levels.length > 1 && (isText ? text[0] === '}' : kind === 'other' && /^[)\]}]$/.test(text));
    const closed = closes ? levels.pop()!.bracket : undefined;
    if (closed) closed.close = index;

    const level = levels.at(-1)!;
    const startsLine = !!previous && LINE_BREAK.test(script.slice(previous.end, token.start));
    const startsValue = kind !== 'other' && !/^(in|instanceof|[`}].*)$/s.test(text);
    // A line break between two values ends the statement or the field.
    if (text === ';' || (startsLine && previous.endsValue && startsValue && !DECLARATION.test(previous.word)))
      level.inDeclaration = level.inValue = false;

    const namesMember = /^(object|class)$/.test(level.bracket.kind) && !level.inValue;
    const isProperty = kind === 'name' && (namesMember || /^\??\.$/.test(previous?.word ?? ''));
    const word = isText || isProperty ? '' : text;
    const part: PlacedToken = {
      // Spreading the token would take several times as long.
      kind,
      text,
      start: token.start,
      end: token.end,
      unclosed: token.unclosed,
      inside: level.bracket,
      startsLine,
      word,
      closes: closed,
      namesMember,
      inDeclaration: level.inDeclaration,
      endsValue: kind === 'name' ? !OPERATOR_WORD.test(word) : kind !== 'other' && !text.endsWith('${'),
    };
    if (closed && !isText) part.endsValue = closed.kind !== 'head';
    if (word === '++' || word === '--') part.endsValue = !!previous?.endsValue && !startsLine;
    parts.push(part);
    follow(level, part);

    const opened = isText && text.endsWith('${') ? 'template' : kindOpenedAt(parts, level, tokens);
    if (!opened) return;
    part.opens = { kind: opened, open: index, close: tokens.length };
    levels.push(levelOf(part.opens));
  });
  return parts;
}

function follow(level: Level, part: PlacedToken): void {
  const { word } = part;
  const inObject = level.bracket.kind === 'object';
  if (word === '?') level.choices++;
  else if (word === 'class') level.classes++;
  else if (word === 'case' || word === 'default') level.inCase = level.bracket.open >= 0;
  else if (DECLARATION.test(word)) level.inDeclaration = true;
  else if (word === 'in' && level.bracket.kind === 'head') level.inDeclaration = false;
  else if (word === '=' || word === '...') level.inValue = true;
  else if (word === ',' && inObject) level.inValue = false;
  else if (word === ':' && level.choices) {
    part.colon = 'choice';
    level.choices--;
  } else if (word === ':') {
    part.colon = inObject ? 'key' : level.inCase ? 'case' : 'label';
    level.inValue = true;
    level.inCase = false;
  }
}

/** The kind of bracket that the latest part opens, if any. */
function kindOpenedAt(
  parts: readonly PlacedToken[],
  level: Level,
  tokens: readonly Token[],
): BracketKind | undefined {
  const { word, namesMember } = parts.at(-1)!;
  const previous = parts.at(-2);
  const before = previous?.word ?? '';
  const followsBlock = level.bracket.kind === 'block' && /^(block|class)$/.test(previous?.closes?.kind ?? '');
  const followsValue = !!previous?.endsValue && !followsBlock && !DECLARATION.test(before);
  if (word === '[') return followsValue || namesMember ? 'index' : 'array';
  if (word === '(') {
    const keyword = before === 'await' ? parts.at(-3)?.word : before;
    if (/^(if|for|while|with|switch)$/.test(keyword ?? '')) return 'head';
    return followsValue ? 'call' : 'group';
  }
  if (word !== '{') return undefined;
  if (level.classes && previous?.endsValue) {
    level.classes--;
    return 'class';
  }
  // An attribute's script may be one object, as in `{ open: true }`.
  if (!previous) return tokens[2]?.text === ':' && tokens.at(-1)!.text === '}' ? 'object' : 'block';
  if (DECLARATION.test(before) || before === 'import' || before === 'export') return 'object';
  return previous.endsValue || before === '=>' || startsStatement(parts, parts.length - 1)
    ? 'block'
    : 'object';
}

/** Whether the token before this one leaves nothing but a statement to follow. */
export function startsStatement(parts: readonly PlacedToken[], index: number): boolean {
  const { inside, startsLine } = parts[index];
  const { word, colon } = parts[index - 1];
  if (inside.kind !== 'block') return false;
  if (colon) return colon !== 'choice';
  return /^([;{})]|else|do)$/.test(word) || (startsLine && /^(return|yield)$/.test(word));
}
