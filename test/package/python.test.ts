// Generated expressions, evaluated here and by Python.
import { spawnSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { DATA, pythonExpression } from './python-grammar.ts';
import { valueOf } from '../dialects/support.ts';

const EVALUATE = `
import json, sys
data, expressions = json.load(sys.stdin.buffer)
def outcome(expression):
    try:
        return json.dumps(eval(expression, dict(data)), allow_nan=False, default=lambda items: {'set': sorted(items)})
    except Exception:
        return None
print(json.dumps([outcome(expression) for expression in expressions]))`;

const expressions = fc.sample(pythonExpression, { ...seeded, numRuns: 4000 });
/** Each expression that has a value in Python, with that value. */
let cases: [string, unknown][];

beforeAll(() => {
  const { error, stdout, stderr } = spawnSync('python3', ['-W', 'ignore', '-c', EVALUATE], {
    input: JSON.stringify([DATA, expressions]),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error || !stdout)
    throw new Error(`This test needs python3 (3.9 or later) on PATH: ${error?.message ?? stderr}`);
  cases = JSON.parse(stdout).flatMap((json, index) => (json ? [[expressions[index], JSON.parse(json)]] : []));
});

/** The value as JSON would give it back, or the error. */
function outcomeOf(expression: string, python?: boolean): unknown {
  const plain = (_, value) => (value instanceof Set ? { set: [...value].sort((a, b) => a - b) } : value);
  try {
    return JSON.parse(JSON.stringify(valueOf(expression, DATA, { python }) ?? null, plain));
  } catch (error) {
    return error.code && error.line ? `error: ${error.message}` : error;
  }
}

const same = (got, wanted) => isDeepStrictEqual(got, JSON.parse(JSON.stringify(wanted)));

test("with the option python, each expression gives Python's value", () => {
  const wrong = cases
    .map(([expression, wanted]) => ({ expression, wanted, got: outcomeOf(expression, true) }))
    .filter(({ got, wanted }) => !same(got, wanted));
  expect(wrong).toEqual([]);
  expect(cases.length).toBeGreaterThan(expressions.length / 2);
});

test("without it, each gives Python's value, a warning or an error", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const silentlyWrong = cases.filter(([expression, wanted]) => {
    warn.mockClear();
    const got = outcomeOf(expression);
    return !same(got, wanted) && !warn.mock.calls.length && !String(got).startsWith('error: ');
  });
  expect(silentlyWrong).toEqual([]);
});

test('where Python has no value, there is no NaN, and each error has a place', () => {
  const valid = new Set(cases.map(([expression]) => expression));
  const bad = expressions.filter((expression) => {
    if (valid.has(expression)) return false;
    const outcome = outcomeOf(`repr(${expression})`, true);
    return typeof outcome !== 'string' || (!outcome.startsWith('error: ') && /\bnan\b/i.test(outcome));
  });
  expect(bad).toEqual([]);
});
