// Finds out what kind of place each gap in a script is. `values.ts` writes values for these places.
import { outline, startsStatement } from './outline.ts';
import { rolesIn, type Role } from './roles.ts';
import { scriptLocator, tokenize } from './tokens.ts';

export type ValuePlace = Readonly<
  /** A value goes in as a literal; as text; as text in `String.raw`; or as JSON. */
  | CodePlace
  | { kind: 'string' }
  | { kind: 'raw' }
  | { kind: 'json'; isKey: boolean }
  /** A comment, or a property's name after a dot: nothing goes in. */
  | { kind: 'inert' }
  | { kind: 'refused'; reason: string; line: number }
>;

export interface CodePlace {
  kind: 'code';
  role: Role;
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
const NAMES_ONLY: Record<string, string> = {
  shorthand: 'stands for both a key and its value. Write the key before it, as in { key: … }',
  label: 'is used as a label, so a value cannot replace it. Give the label another name',
  target: 'is declared or assigned to, so a value cannot replace it. Give the variable another name',
};

// Scripts differ so much in length that their number alone, as in `boundedCache`, would not bound the memory.
const MAX_CACHED_SCRIPTS = 1000;
const MAX_CACHED_CHARACTERS = 4_000_000;
const cache = /* @__PURE__ */ new Map<string, readonly ValuePlace[]>();
let cachedCharacters = 0;

/** The place between each two parts of a script, or of JSON. Results are kept, as templates ask on each render. */
export function placesBetween(parts: readonly string[], json: boolean = false): readonly ValuePlace[] {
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

function findPlaces(script: string, parts: readonly string[], json: boolean): ValuePlace[] {
  const code = outline(
    script,
    tokenize(script).filter((token) => token.kind !== 'comment'),
  );
  const roleAt = rolesIn(code);
  const broken = code.find((token) => token.unclosed);
  const locate = scriptLocator(script);
  let index = 0;
  let offset = -GAP.length;

  return parts.slice(0, -1).map((part): ValuePlace => {
    offset += GAP.length + part.length;
    while (code[index]?.end <= offset) index++;
    const [previous, token, next] = [code[index - 1], code[index], code[index + 1]];
    const refused = (reason: string): ValuePlace => ({ kind: 'refused', reason, line: locate(offset).line });

    if (!token || token.start > offset) return { kind: 'inert' };
    if (broken && broken.start <= offset) {
      return refused('follows a quote or regular expression that is never closed. Close it');
    }
    if (token.kind === 'regex') return refused('is in a regular expression. Put it in a string for RegExp()');
    if (token.kind === 'string' || token.kind === 'raw') {
      return OPEN_ESCAPE.test(part)
        ? refused('follows a backslash. Double the backslash, or remove it')
        : { kind: token.kind };
    }
    if (previous?.text === '.' || previous?.text === '?.') return { kind: 'inert' };
    if (token.text !== GAP || (previous?.kind === 'number' && previous.end === offset)) {
      return refused('is part of a longer name or number. Set it apart, or put it in a string');
    }
    if (json) return { kind: 'json', isKey: next?.text === ':' };

    const role = roleAt(index);
    if (role in NAMES_ONLY) return refused(NAMES_ONLY[role]);
    const before = previous?.text ?? '';
    const needsSemicolon = token.startsLine && previous.endsValue;
    return {
      kind: 'code',
      role,
      before,
      after: next?.text ?? '',
      startsStatement:
        needsSemicolon || (previous ? before === '=>' || startsStatement(code, index) : !!next),
      needsSemicolon,
    };
  });
}
