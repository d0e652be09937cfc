import { describe, expect, test } from 'vitest';
import { LimitError, Markup, tag } from 'treeloom';
import { withCode } from '../support/dom.ts';
import { failure, markup, text, valueOf } from './support.ts';

class Account {
  #cents = 250;
  get balance() {
    return this.#cents / 100;
  }
  plus(cents) {
    return this.#cents + cents;
  }
}

const data = {
  n: 2,
  list: [1, 2, 3],
  user: { city: 'Köln', caller: 'phone', items: 4 },
  map: new Map([['a', 1]]),
  account: new Account(),
  echo: (...args) => args,
  blank: new Markup(''),
};

test.each([
  ['1 + 2 * 3 - 4 / 2', 5],
  ['[2 ** 3 ** 2, -2 ** 2, 7 // 2, 7 % 4]', [512, -4, 3, 3]],
  ['[0x1f, 1_000, .5, 1e3]', [31, 1000, 0.5, 1000]],
  [String.raw`'\u0041\x42\u{1F600}\n\'' + r'\n' + u"é"`, "AB😀\n'\\né"],
  [`'''a'\nb''' + """}"""`, "a'\nb}"],
  ['`${n} of ${list.length}`', '2 of 3'],
  ['[None, True, False, null, undefined]', [null, true, false, null, undefined]],
  ["{a: 1, 'b c': 2, [n]: 3, n}", { a: 1, 'b c': 2, 2: 3, n: 2 }],
  ['[(1, 2), (1,), (1), ()]', [[1, 2], [1], 1, []]],
  ['[0, ...list] + [4]', [0, 1, 2, 3, 4]],
  ['[list[-1], list[1:], list[:-1], user["city"][0]]', [3, [2, 3], [1, 2], 'K']],
  ['[user.none?.a.b, user.none?.(), user.none ?? 0, list?.[0], n?.5:1]', [undefined, undefined, 0, 1, 0.5]],
  ["[n > 1 ? 'a' : 'b', 'a' if n > 2 else 'b']", ['a', 'b']],
  ['[not n == 3, !n == false, not 1 in list, 4 not in list]', [true, true, false, true]],
  ["['city' in user, 'toString' in user, 'a' in map, 'öl' in user.city]", [true, false, true, true]],
  ['[0 or n and 5, 0 || n && 5]', [5, 5]],
  ["[1 == '1', null == undefined, list == [1, 2, 3], list === [1, 2, 3]]", [false, true, true, false]],
  ['[user.none is None, n is not None, typeof n]', [true, true, 'number']],
  [
    '[[], {}, "", 0, blank, [0], user, account].map(x => !!x).join()',
    'false,false,false,false,false,true,true,true',
  ],
  ['list.filter(x => x > 1).reduce((a, b) => a + b * n, 0)', 10],
  ['enumerate(list, 1).map(([i, x]) => i * x)', [1, 4, 9]],
  ['[range(3), range(1, 3), range(5, 0, -2), range(-1)]', [[0, 1, 2], [1, 2], [5, 3, 1], []]],
  ["[len(list), len('ab'), len(user), len(map)]", [3, 2, 3, 1]],
  ["[defined('n'), defined('x'), value_of('n'), value_of('x', 7)]", [true, false, 2, 7]],
  ["[user.items, user.items()[0], user.get('x', 1), user.caller]", [4, ['city', 'Köln'], 1, 'phone']],
  ['[account.balance, account.plus(1), list.map(account.plus)[0]]', [2.5, 251, 251]],
  ["echo(1, format='short')", [1, { format: 'short' }]],
  ["'Item %d' % 3.9", 'Item 3'],
  [
    "'%-3s|%3s|%05.1f|%+d|%X|%e|100%%' % ('a', 'b', -2.25, 1, 255, 1500)",
    'a  |  b|-02.2|+1|FF|1.500000e+03|100%',
  ],
  ["'%(city)s' % user", 'Köln'],
])('%s', (expression, expected) => expect(valueOf(expression, data, { python: false })).toEqual(expected));

test.each(['a b', '1 +', "'\\xZ'", '(1', 'new Date()', '1 < < 3', 'n = 1', '[x for x]', ''])(
  'refuses "%s"',
  (expression) => expect(() => text(`\${${expression}}`, data)).toThrow(withCode('invalid-expression')),
);

test.each(["'%d' % 'a'", "'%s %s' % 1", "'%s' % (1, 2)", "'5% q' % 1", "'%(x)s' % user"])(
  'refuses %s',
  (expression) => expect(() => valueOf(expression, data)).toThrow(withCode('invalid-format')),
);

describe('lookup', () => {
  test('strict names a near match', () => {
    expect(() => text('$lsit', data)).toThrow('template:1:2: "lsit" is not defined. Did you mean "list"?');
    expect(() => text('$user.ctiy', data)).toThrow('user has no "ctiy". Did you mean "city"?');
    expect(failure(() => text('${none.a}', { none: null }))).toBe('template:1:8 undefined-value');
    expect(text('${user?.nick}{% if user.nick %}x{% end %}', data)).toBe('');
  });

  test('lenient gives nothing, and a function gives what it likes', () => {
    expect(text('[$a$a.b.c${a.b()}{% for x in a %}x{% end %}]', {}, { lookup: 'lenient' })).toBe('[]');
    expect(text('$a $n', data, { lookup: (name) => `<${name}>` })).toBe('<a> 2');
    expect(() => text('', {}, { lookup: 'loose' })).toThrow(withCode('invalid-option'));
  });

  test('data wins over globals, and both over the helpers', () => {
    expect(text('$a $b $len', { a: 1 }, { globals: { a: 0, b: 2, len: 3 } })).toBe('1 2 3');
    expect(text('$balance ${plus(1)}', new Account())).toBe('2.5 251');
  });

  test("a function's error keeps its cause and gains a place", () => {
    const cause = new Error('No.');
    const run = () =>
      text('\n ${1 + f()}', {
        f: () => {
          throw cause;
        },
      });
    expect(run).toThrow(expect.objectContaining({ code: 'expression-failed', line: 2, column: 8, cause }));
  });
});

describe('reach', () => {
  test.each([
    'constructor',
    'user.constructor',
    'user.__proto__',
    'echo.prototype',
    "user['constr' + 'uctor']",
    "user[['constructor']]",
    "user?.[{toString: () => '__proto__'}]",
    "user.__lookupGetter__('__proto__')",
    "user['__define' + 'Getter__']('a', echo)",
    'echo.caller',
    'echo.arguments',
    'list.map.call(list, echo)',
    'echo.apply(null, [])',
    "echo['bi' + 'nd']()",
    '{__proto__: user}',
    "{['__pro' + 'to__']: user}",
    "user.get('constructor')",
    "value_of('constructor')",
    "'%(constructor)s' % user",
    'constructor => 1',
    "getattr(user, 'constructor')",
    "getattr(echo, 'call')",
    "'{0.constructor}'.format(user)",
    "dict([('__proto__', user)])",
    "{k: 1 for k in ['__proto__']}",
    "user.update([('__proto__', user)])",
    'echo(__proto__=1)',
    "[sorted('a', key=f) for f in leak.values()[1:]]",
    'max(leak.values()[:1])',
    'leak.window',
    'leak.maker',
    'leak.asyncMaker',
    'echo(leak).map(x => x.window)',
    'leak.args.callee',
    'leak.values().map(x => x.Object)',
    "leak.values().slice(1).map(f => f('1'))",
  ])('refuses %s', (expression) => {
    const leak = {
      window: globalThis,
      maker: Function,
      asyncMaker: (async () => {}).constructor,
      args: { callee() {} },
    };
    expect(() => valueOf(expression, { ...data, leak })).toThrow(withCode('forbidden-name'));
  });

  test.each(['globalThis', 'Object', 'process', 'window', 'this', 'toString', 'eval'])('has no %s', (name) =>
    expect(() => valueOf(name, data)).toThrow(withCode('undefined-name')),
  );

  test('a key is converted once', () => {
    expect(
      valueOf('user[{toString: () => names.shift()}]', { ...data, names: ['city', 'constructor'] }),
    ).toBe('Köln');
  });

  test('a method cannot be turned on a shared object', () => {
    valueOf('[1].forEach([].push, [].map), [1].forEach([].push, len), {push: [].push}.push(1)');
    expect(Object.keys([].map)).toEqual([]);
    expect(valueOf('len[0]')).toBeUndefined();
  });

  test('the tag builder works as data', () => {
    expect(markup("<p>${tag.b('<')}</p>", { tag })).toBe('<p><b>&lt;</b></p>');
  });
});

test.each(
  [
    '(f => f(f))(f => f(f))',
    'range(1e9)',
    '(lambda f: f(f))(lambda f: f(f))',
    '[0 for a in big for b in big]',
    '[range(1000) for a in big]',
    '[0] * 10 ** 9',
    "'ab' * 10 ** 8",
    "''.center(10 ** 8)",
    'sum(endless)',
    'all(endless)',
    'zip(endless, endless)',
    'str(loop)',
    'set(zip(big, big))',
    '('.repeat(5000) + '1' + ')'.repeat(5000),
    '-'.repeat(50_000) + '1',
    '1' + '+1'.repeat(50_000),
    'n' + '.a'.repeat(50_000),
    "'x'.repeat(2 ** 32)",
  ].map((expression) => [expression.slice(0, 24), expression]),
)('%s is past a limit', (_, expression) => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  const loop = [];
  loop.push(loop);
  const big = Array.from({ length: 2000 }, (_, index) => index);
  expect(() => valueOf(expression, { ...data, endless, loop, big })).toThrow(LimitError);
});
