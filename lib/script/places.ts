// Finds out what kind of place each gap in a script is. `values.ts` writes values for these places.
import { LINE_BREAK, scriptLocator, tokenize, type Token } from './tokens.ts';

export type Place = Readonly<
  /** A value goes in as a literal; as text; as text in `String.raw`; or as JSON. */
  | CodePlace
  | { kind: 'string' | 'raw' | 'json' }
  /** A comment, or a property's name after a dot: nothing goes in. */
  | { kind: 'inert' }
  | { kind: 'refused'; reason: string; line: number }
>;

export interface CodePlace {
  kind: 'code';
  /** The tokens on either side, or `''` for none. */
  before: string;
  after: string;
  /** Whether a `{` here would open a block. */
  startsStatement: boolean;
  /** Whether only a line break ends the statement before, which a `(` or `[` would continue. */
  needsSemicolon: boolean;
}

/** Stands for a value while the script is read. Like a literal, a name ends an expression. */
const GAP = '_';
const OPEN_ESCAPE = /(?<!\\)(\\\\)*\\(x\w?|u\w{0,3}|u\{\w*)?$/;
const OPERATOR_WORD =
  /^(await|case|default|delete|do|else|extends|in|instanceof|new|of|return|throw|typeof|void|yield)$/;

// Scripts differ so much in length that their number alone, as in `boundedCache`, would not bound the memory.
const MAX_CACHED_SCRIPTS = 1000;
const MAX_CACHED_CHARACTERS = 4_000_000;
const cache = /* @__PURE__ */ new Map<string, readonly Place[]>();
let cachedCharacters = 0;

/** The place between each two parts of a script, or of JSON. Results are kept, as templates ask on each render. */
export function placesBetween(parts: readonly string[], json: boolean = false): readonly Place[] {
  const script = parts.join(GAP);
  const key = `${json} ${parts.map((part) => part.length)} ${script}`;
  let places = cache.get(key);
  if (places) return places;
  places = findPlaces(script, parts, json);
  if (key.length > MAX_CACHED_CHARACTERS) return places;
  cache.set(key, places);
  cachedCharacters += key.length;
  for (const oldest of cache.keys()) {
    if (cache.size <= MAX_CACHED_SCRIPTS && cachedCharacters <= MAX_CACHED_CHARACTERS) break;
    cache.delete(oldest);
    cachedCharacters -= oldest.length;
  }
  return places;
}

function findPlaces(script: string, parts: readonly string[], json: boolean): Place[] {
  const code = tokenize(script).filter((token) => token.kind !== 'comment');
  const headEnds = endsOfHeads(code);
  const broken = code.find((token) => token.unclosed);
  const locate = scriptLocator(script);
  let index = 0;
  let offset = -GAP.length;

  return parts.slice(0, -1).map((part): Place => {
    offset += GAP.length + part.length;
    while (code[index]?.end <= offset) index++;
    const [previous, token, next] = [code[index - 1], code[index], code[index + 1]];
    const refused = (reason: string): Place => ({ kind: 'refused', reason, line: locate(offset).line });

    if (!token || token.start > offset) return { kind: 'inert' };
    if (broken && broken.start <= offset) {
      return refused('follows a quote or regular expression that is never closed. Close it');
    }
    if (token.kind === 'regex') return refused('is in a regular expression. Put it in a string for RegExp()');
    if (token.kind === 'string' || token.kind === 'raw') {
      return OPEN_ESCAPE.test(part)
        ? refused('follows a backslash. Double or remove that')
        : { kind: token.kind };
    }
    if (previous?.text === '.' || previous?.text === '?.') return { kind: 'inert' };
    if (token.text !== GAP || (previous?.kind === 'number' && previous.end === offset)) {
      return refused('is part of a longer name or number. Set it apart, or put it in a string');
    }
    if (json) return { kind: 'json' };

    const before = previous?.text ?? '';
    const needsSemicolon =
      previous !== undefined &&
      !headEnds.has(previous) &&
      endsExpression(previous, code[index - 2]) &&
      LINE_BREAK.test(script.slice(previous.end, offset));
    const startsStatement = needsSemicolon || (previous ? /^([;{})]|=>|else|do)$/.test(before) : !!next);
    return { kind: 'code', before, after: next?.text ?? '', startsStatement, needsSemicolon };
  });
}

/** Each `)` that closes the head of an `if`, `for`, `while` or `with`. */
function endsOfHeads(code: Token[]): Set<Token> {
  const ends = new Set<Token>();
  const open: boolean[] = [];
  code.forEach((token, index) => {
    if (token.text === ')' && open.pop()) ends.add(token);
    if (token.text !== '(') return;
    const keyword = index - (code[index - 1]?.text === 'await' ? 2 : 1);
    open.push(/^(if|for|while|with)$/.test(code[keyword]?.text) && code[keyword - 1]?.text !== '.');
  });
  return ends;
}

function endsExpression({ kind, text }: Token, previous: Token | undefined): boolean {
  if (kind === 'name') return previous?.text === '.' || !OPERATOR_WORD.test(text);
  return kind === 'other' ? /^([)\]}]|\+\+|--)$/.test(text) : !text.endsWith('${');
}
