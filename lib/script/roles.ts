// What a name does in its place. A value can take the place only of a name that is read.
import { DECLARATION, type Bracket, type PlacedToken } from './outline.ts';

/**
 * - `value`: any literal may stand there.
 * - `key`: it names a member, as a string or a number can.
 * - `module`: only a string may stand there, as in `import x from "…"`.
 * - `shorthand`, `label`, `target`: it must stay a name. A target is declared or assigned to.
 */
export type Role = 'value' | 'key' | 'module' | 'shorthand' | 'label' | 'target';

const ASSIGNMENT = /^([-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/;
const STEP = /^(\+\+|--)$/;

/** Makes the function that gives the role of the name at an index. */
export function rolesIn(parts: readonly PlacedToken[]): (index: number) => Role {
  const wordAt = (index: number): string => parts[index]?.word ?? '';
  /** The brackets whose items are targets: patterns and parameters. */
  const patterns = new Set<Bracket>();

  /** Whether `function` or `function*` ends at this index. */
  const endsFunctionWord = (index: number): boolean =>
    wordAt(wordAt(index) === '*' ? index - 1 : index) === 'function';

  function holdsParameters({ open, close }: Bracket): boolean {
    if (wordAt(close + 1) === '=>' || parts[open].namesMember) return true;
    if (wordAt(open - 1) === 'catch' || endsFunctionWord(open - 1)) return true;
    return parts[open - 1]?.kind === 'name' && endsFunctionWord(open - 2);
  }

  /** Whether the tokens from `first` to `last` are declared or assigned to. */
  function isTarget(first: number, last: number): boolean {
    const { inside, inDeclaration } = parts[first];
    const [before, after] = [wordAt(first - 1), wordAt(last + 1)];
    if (ASSIGNMENT.test(after) || DECLARATION.test(before) || (before === ',' && inDeclaration)) return true;
    if (STEP.test(after) && !parts[last + 1].startsLine) return true;
    if (STEP.test(before) && !parts[first - 1].endsValue) return !/^[.[(`]/.test(parts[last + 1]?.text ?? '');
    const isFirst = inside.open === first - 1;
    if (inside.kind === 'head')
      return isFirst && /^(of|in)$/.test(after) && /^(for|await)$/.test(wordAt(first - 2));
    const startsItem = isFirst || before === ',' || before === '...' || parts[first - 1].colon === 'key';
    return patterns.has(inside) && startsItem && (after === ',' || inside.close === last + 1);
  }

  // Outer brackets come first, so each finds the answer for the one around it.
  for (const { opens } of parts) {
    if (!opens) continue;
    const mayBeTarget = /^(array|object|group)$/.test(opens.kind);
    const mayBeParameters = /^(call|group)$/.test(opens.kind);
    if ((mayBeParameters && holdsParameters(opens)) || (mayBeTarget && isTarget(opens.open, opens.close)))
      patterns.add(opens);
  }

  return (index) => {
    const { inside, namesMember, startsLine } = parts[index];
    const [before, after] = [parts[index - 1]?.text, parts[index + 1]?.text];
    const keyword = wordAt(index - 1);
    if (before === 'as' && (namesMember || wordAt(index - 2) === '*')) {
      return wordAt(namesMember ? inside.open - 1 : index - 3) === 'export' ? 'module' : 'target';
    }
    if (namesMember && after === 'as') return 'module';
    if (namesMember) return inside.kind === 'class' || after === ':' || after === '(' ? 'key' : 'shorthand';
    if (keyword === 'import') return after === 'from' || after === ',' ? 'target' : 'module';
    if (keyword === 'from' && !startsLine) return 'module';
    if (parts[index + 1]?.colon === 'label' || (/^(break|continue)$/.test(keyword) && !startsLine))
      return 'label';
    const isNamed = keyword === 'class' || endsFunctionWord(index - 1) || after === '=>';
    return isNamed || isTarget(index, index) ? 'target' : 'value';
  };
}
