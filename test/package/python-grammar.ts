// Python expressions of every kind that the dialects read, as a grammar. A capital letter in `‹›` stands for a type.
import fc from 'fast-check';

export const DATA = {
  n: 7,
  m: -3,
  zero: 0,
  half: 2.5,
  s: ' Tea, mint  & lime ',
  digits: '12',
  yes: true,
  none: null,
  ns: [3, -1, 10, 9, 3],
  words: ['pear', 'Fig', '', 'éclair'],
  d: { a: 1, b: -2 },
};

const list = (text: string): string[] => text.trim().split(/\s*[¦\n]\s*/);

/** For each type its smallest expressions, and those that hold others. */
const GRAMMAR = {
  // Whole numbers
  I: [
    list('0 ¦ 1 ¦ 2 ¦ 3 ¦ 10 ¦ 25 ¦ -1 ¦ -2 ¦ n ¦ m ¦ zero'),
    list(`
      ‹I› + ‹I› ¦ ‹I› - ‹I› ¦ ‹I› * ‹I› ¦ ‹I› // ‹I› ¦ ‹I› % ‹I› ¦ ‹I› ** 2 ¦ -‹I› ¦ ‹B› + ‹I› ¦ ‹I› if ‹A› else ‹I›
      ‹I› and ‹I› ¦ ‹I› or ‹I› ¦ len(‹S›) ¦ len(‹L›) ¦ len(‹D›) ¦ len(‹E›) ¦ abs(‹I›) ¦ int(‹F›) ¦ int(‹S›) ¦ int(‹B›)
      int(‹S›, 16) ¦ round(‹F›) ¦ round(‹I›, -1) ¦ sum(‹L›) ¦ sum(x * ‹I› for x in ‹L›) ¦ sum(‹L›, ‹I›) ¦ min(‹L›)
      max(‹I›, ‹I›) ¦ max(‹L›, key=abs, default=‹I›) ¦ ‹L›[‹I›] ¦ (‹I›, ‹I›)[‹B›] ¦ ‹L›.count(‹I›) ¦ ‹L›.index(‹I›)
      list(‹L›).pop(‹I›) ¦ ‹S›.find(‹S›) ¦ ‹S›.rfind(‹S›, ‹I›) ¦ ‹S›.index(‹S›) ¦ ‹S›.count(‹S›) ¦ ‹S›.count(‹S›, ‹I›, ‹I›)
      ‹D›.get(‹S›, ‹I›) ¦ (lambda a, b=‹I›: a - b)(‹I›) ¦ (lambda a, b: a - b)(b=‹I›, a=‹I›) ¦ (lambda *a: len(a))(*‹L›, 1)
      (lambda **k: len(k))(**‹D›) ¦ ({True: 1, False: 2})[bool(‹A›)]`),
  ],
  // Fractions. Python writes a whole one as `2.0`, so they become text only through a format.
  F: [
    list('0.5 ¦ 1.5 ¦ half ¦ -2.5 ¦ 0.125 ¦ 2.675 ¦ 0.1 ¦ 1e-7 ¦ 1234567.891'),
    list(
      '‹I› / ‹I› ¦ ‹F› + ‹F› ¦ ‹F› * ‹I› ¦ ‹F› // ‹F› ¦ ‹F› % ‹F› ¦ round(‹F›, 2) ¦ float(‹S›) ¦ abs(‹F›) ¦ min(‹F›, ‹I›)',
    ),
  ],
  S: [
    list(String.raw`
      '' ¦ ' ' ¦ 'a' ¦ 'b' ¦ ',' ¦ 'a,b,,a' ¦ '-07' ¦ ' 1_0 ' ¦ '2.5' ¦ "it's" ¦ 'ßeta ÉCU' ¦ 'a😀b' ¦ 'x\ny\r\n' ¦ '\d\101'
      '$&' ¦ 'a' "b" ¦ s ¦ digits`),
    list(`
      ‹S› + ‹S› ¦ ‹S› * ‹N› ¦ ‹N› * ‹S› ¦ ‹S› or ‹S› ¦ ‹S›[‹I›] ¦ ‹S›[‹I›:] ¦ ‹S›[‹I›:‹I›] ¦ ‹S›[::‹I›] ¦ ‹S›[‹I›:‹I›:-1]
      str(‹I›) ¦ str(‹B›) ¦ str(none) ¦ str(‹W›) ¦ str(‹D›) ¦ repr(‹S›) ¦ str(1e-7) ¦ max(‹W›, key=len) ¦ min(‹S›, ‹S›)
      '%s|%5s|%-4r' % (‹I›, ‹S›, ‹S›) ¦ '%s %s' % (none, ‹B›) ¦ '%+04d %x' % (‹I›, ‹I›) ¦ '%.2f' % ‹P› ¦ '%.0f %.1e' % (‹P›, ‹P›)
      '%(a)s%%' % ‹D› ¦ '{} {!r:>6}'.format(‹B›, ‹S›) ¦ '{1:03d}{{{0:*^5.2}}}'.format(‹S›, ‹I›) ¦ '{x[a]}'.format(x=‹D›)
      '{:,.2f} {:.1%}'.format(‹P›, ‹P›) ¦ ‹S›.upper() ¦ ‹S›.lower() ¦ ‹S›.title() ¦ ‹S›.capitalize() ¦ ‹S›.swapcase()
      ‹S›.strip() ¦ ‹S›.lstrip(‹S›) ¦ ‹S›.rstrip(‹S›) ¦ ‹S›.replace(‹S›, ‹S›) ¦ ‹S›.replace(‹S›, ‹S›, ‹I›) ¦ ‹S›.join(‹W›)
      ‹S›.join(str(x) for x in ‹L›) ¦ ‹S›.zfill(‹N›) ¦ ‹S›.center(‹N›, '.') ¦ ‹S›.ljust(‹N›) ¦ ‹S›.rjust(‹N›, '0')
      ‹S›.removeprefix(‹S›) ¦ ‹S›.removesuffix(‹S›)`),
  ],
  B: [
    list('True ¦ False ¦ yes'),
    list(`
      not ‹A› ¦ bool(‹A›) ¦ ‹A› == ‹A› ¦ ‹I› != ‹B› ¦ ‹I› < ‹F› ¦ ‹S› <= ‹S› ¦ ‹L› < ‹L› ¦ ‹W› >= ‹W› ¦ ‹L› == ‹L› ¦ ‹D› == ‹D›
      (‹I›, ‹S›) > (‹I›, ‹S›) ¦ ‹E› <= ‹E› ¦ ‹E› == ‹E› ¦ ‹I› < ‹I› <= ‹I› ¦ ‹I› == ‹I› == ‹I› ¦ ‹I› != ‹I› > ‹I›
      ‹B› == ‹B› != ‹B› ¦ ‹I› < ‹I› == ‹I› < ‹I› ¦ ‹I› < ‹I› in ‹L› ¦ ‹I› in ‹L› == ‹B› ¦ ‹A› in ‹L› ¦ ‹S› not in ‹S› ¦ ‹S› in ‹D›
      ‹I› in ‹E› ¦ ‹D› in [‹D›, {}] ¦ (‹I›, 1) in {(1, 1), (2, 1)} ¦ ‹A› is None ¦ ‹B› is not True ¦ any(‹L›) ¦ all(‹W›)
      any(x > ‹I› for x in ‹L›) ¦ ‹S›.startswith(‹S›) ¦ ‹S›.endswith((‹S›, ‹S›)) ¦ ‹S›.startswith(‹S›, ‹I›) ¦ ‹S›.isdigit()
      ‹S›.isalpha() ¦ ‹S›.isalnum() ¦ ‹S›.isspace() ¦ ‹S›.islower() ¦ ‹S›.isupper()`),
  ],
  // Lists of numbers
  L: [
    list('[] ¦ [0] ¦ [1, 10] ¦ [1, 9, 2] ¦ ns'),
    list(`
      [‹I›, *‹L›] ¦ ‹L› + ‹L› ¦ ‹L› * ‹N› ¦ ‹L›[:‹I›] ¦ ‹L›[‹I›::‹I›] ¦ ‹L›[‹I›:‹I›:‹I›] ¦ list(range(‹N›)) ¦ list(range(‹N›, ‹N›, ‹I›))
      sorted(‹L›) ¦ sorted(‹E›) ¦ sorted(‹L›, key=lambda x: x % 3, reverse=‹B›) ¦ list(reversed(‹L›)) ¦ list(‹D›.values())
      [x + ‹I› for x in ‹L› if x > ‹I›] ¦ [x * y for x in ‹L› if x for y in range(2)] ¦ [a - b for a, b in zip(‹L›, ‹L›)]
      [i * x for i, x in enumerate(‹L›, ‹I›)] ¦ list(map(len, ‹W›)) ¦ list(filter(None, ‹L›)) ¦ sum([‹L›, ‹L›], [])`),
  ],
  // Lists of words
  W: [
    list("[] ¦ ['b', 'a'] ¦ words"),
    list(`
      ‹S›.split() ¦ ‹S›.split(‹S›) ¦ ‹S›.split(',', ‹I›) ¦ ‹S›.split(None, ‹I›) ¦ ‹S›.rsplit(‹S›, 1) ¦ ‹S›.rsplit(maxsplit=‹I›)
      ‹S›.splitlines() ¦ ‹S›.splitlines(True) ¦ list(‹S›.partition(‹S›)) ¦ list(‹S›.rpartition(‹S›)) ¦ list(‹S›) ¦ sorted(‹W›)
      sorted(‹D›) ¦ [k for k, v in sorted(‹D›.items())] ¦ list(map(str, ‹L›)) ¦ [w.strip() for w in ‹W› if w]`),
  ],
  // Dictionaries. JavaScript puts keys of digits first, so there are none.
  D: [
    list("{} ¦ {'a': 1} ¦ {'b': -2, 'a': 1} ¦ d"),
    list(
      "{'k' + ‹S›: ‹I›} ¦ dict(a=‹I›) ¦ dict(‹D›, b=‹I›) ¦ dict(zip('abc', ‹L›)) ¦ {k: v + ‹I› for k, v in ‹D›.items() if v}",
    ),
  ],
  // Sets
  E: [list('set() ¦ {1, 3}'), list('set(‹L›) ¦ {1, ‹I›} ¦ {x // 2 for x in ‹L›} ¦ ‹E› - ‹E›')],
  // Anything
  A: [list('None ¦ none'), list('‹I› ¦ ‹F› ¦ ‹S› ¦ ‹B› ¦ ‹L› ¦ ‹D› ¦ ‹E›')],
  // Small counts
  N: [list('0 ¦ 1 ¦ 2 ¦ 5 ¦ 6 ¦ -1 ¦ True'), list('len(‹D›)')],
  // Fractions other than zero, which has a sign in Python
  P: [list('0.5 ¦ 2.5 ¦ 0.125 ¦ -0.375 ¦ 2.675 ¦ 1250 ¦ -1e-7 ¦ 1e22'), list('(‹F› or 1)')],
};

function expressionOf(type: string, depth: number): fc.Arbitrary<string> {
  const [leaves, rules] = GRAMMAR[type];
  if (!depth) return fc.constantFrom(...leaves);
  return fc.constantFrom<string>(...rules).chain((rule) => {
    const parts = rule
      .split(/‹(.)›/)
      .map((part, index) => (index % 2 ? operandOf(part, depth - 1) : fc.constant(part)));
    return fc.tuple(...parts).map((texts) => texts.join(''));
  });
}

/** Some go without brackets, to try the precedence of operators. */
const operandOf = (type: string, depth: number): fc.Arbitrary<string> =>
  fc
    .tuple(
      fc.nat(depth).chain((inner) => expressionOf(type, inner)),
      fc.nat(4),
    )
    .map(([text, chance]) => (chance ? `(${text})` : text));

export const pythonExpression = fc.constantFrom(...'IIFSSSBBBLWDE').chain((type) => expressionOf(type, 3));
