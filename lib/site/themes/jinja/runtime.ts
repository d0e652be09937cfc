// Python's meaning for the operators, methods and filters that themes use. `syntax.ts` calls those that start with `$`.
import type { Environment } from 'nunjucks';
import { callNative } from '../../../dialects/expression/arguments.ts';
import { PYTHON } from '../../../dialects/expression/choice.ts';
import { sliceOf } from '../../../dialects/expression/python/collections.ts';
import { format } from '../../../dialects/expression/python/format.ts';
import { pythonMethod, sharedMethod } from '../../../dialects/expression/python/methods.ts';
import { isPlain } from '../../../dialects/expression/reach.ts';
import { describe, isTrue } from '../../../dialects/expression/values.ts';
import type { Addresses } from './addresses.ts';
import { ThemeDate } from './dates.ts';

// oxlint-disable-next-line typescript/no-explicit-any -- A theme may pass any value to any filter.
type Value = any;
type Filter = (...args: Value[]) => unknown;

/** Nunjucks' filters that fail on a missing value, or on a date or a list of tags, where Jinja's do not. */
const TEXT_FILTERS = 'capitalize indent lower replace striptags title trim truncate upper urlize wordcount';
const LIST_FILTERS = 'batch first groupby join last list slice sum';

/** Text that is marked as safe, and a tag, are objects that inherit from `String`. */
const plain = (value: Value): Value => (value instanceof String ? String(value) : value);
const textOf = (value: Value): string => String(value ?? '');

function equals(a: Value, b: Value): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each, i) => equals(each, b[i]));
  // oxlint-disable-next-line eqeqeq -- Metadata is text, and themes compare it with numbers.
  return plain(a) == plain(b);
}

function contains(part: Value, whole: Value): boolean {
  if (Array.isArray(whole)) return whole.some((each) => equals(each, part));
  return typeof plain(whole) === 'string' ? whole.includes(part) : part in Object(whole);
}

/** A date or a list of tags from the metadata also serves as the text that it was written as. */
const isText = (value: Value): boolean =>
  typeof plain(value) === 'string' || Object.hasOwn(Object(value), 'toString');

function member(object: Value, key: Value): unknown {
  const found = key < 0 ? object?.at?.(key) : (object?.[key] ?? plain(object)?.[key]);
  return typeof found === 'function' ? found.bind(object) : found;
}

/** Only a call finds Python's methods, so that `if page.items` still asks for data. */
function callMethod(object: Value, name: string, args: Value[]): unknown {
  if (object === undefined || object === null) throw new Error(`Unable to call "${name}" on a missing value`);
  const owner = isText(object) && !object[name] ? String(object) : plain(object);
  const hasOwn = typeof owner[name] === 'function';
  // Nunjucks puts named arguments last, in an object that it marks.
  const { __keywords: hasNames, ...named } = args.at(-1)?.['__keywords'] ? args.at(-1) : ({} as Value);
  const given = (hasNames ? args.slice(0, -1) : args).map(plain);
  const native = hasOwn
    ? sharedMethod(owner, name, given, hasNames && named, PYTHON)
    : pythonMethod(owner, name);
  if (native) return callNative(name, native, given, named, owner);
  if (hasOwn) return owner[name](...args);
  throw new Error(`Unable to call "${name}": ${describe(owner)} has no such method`);
}

/** Adds the filters to an environment. */
export function addRuntime(environment: Environment, addresses: Addresses): void {
  const safe = environment.getFilter('safe') as Filter;
  const SafeString = safe('')!.constructor;
  const glue = (...parts: Value[]): string =>
    addresses.settle(parts.map((part) => addresses.mark(textOf(part))).join(''));
  const marked = (value: Value): Value => (typeof value === 'string' ? addresses.mark(value) : (value ?? ''));
  const fill = (pattern: Value, values: Value): string =>
    glue(format(textOf(pattern), Array.isArray(values) ? values.map(marked) : marked(values)));
  const truth = (value: Value): boolean => isTrue(plain(value));
  const select =
    (wanted: boolean): Filter =>
    (items, name, test, ...args) =>
      (items ?? []).filter((item: Value) => {
        const check = test ? (environment as Value).getTest(test) : truth;
        return check(plain(member(item, name)), ...args.map(plain)) === wanted;
      });
  let tested: unknown;

  const filters: Record<string, Filter> = {
    $test: (value) => truth((tested = value)),
    $tested: () => tested,
    '$==': equals,
    '$!=': (a, b) => !equals(a, b),
    '$===': (a, b) => plain(a) === plain(b),
    '$!==': (a, b) => plain(a) !== plain(b),
    $in: contains,
    $concat: glue,
    $add(a, b) {
      if (Array.isArray(a) && Array.isArray(b)) return [...a, ...b];
      return typeof (a + b) === 'string' ? glue(a, b) : a + b;
    },
    $mod: (a, b) => (typeof plain(a) === 'string' && a.includes('%') ? fill(a, b) : a % b),
    $keys: (items) => (isPlain(items) ? Object.keys(items) : items),
    $where: (items, test, unpacks) =>
      [...(items ?? [])].filter((item) => truth(unpacks ? test(...item) : test(item))),
    $slice: (whole, ...bounds) => sliceOf(plain(whole) ?? [], ...bounds),
    $member: member,
    $method:
      (object, name) =>
      (...args: Value[]) =>
        callMethod(object, name, args),
    $written: (value) => (value instanceof SafeString ? safe(addresses.settle(String(value))) : value),
    $captured: (text) => safe(addresses.settle(text)),
    $show(value) {
      if (!(value instanceof SafeString)) return addresses.mark(textOf(value));
      return String(value).includes('<') ? value : safe(addresses.mark(String(value)));
    },
    default: (value, fallback, ifFalse) =>
      (ifFalse ? truth(value) : value !== undefined) ? value : fallback,
    count: environment.getFilter('length'),
    format: (pattern, ...values) => fill(pattern, values[0]?.['__keywords'] ? values[0] : values),
    selectattr: select(true),
    rejectattr: select(false),
    strftime(date, pattern) {
      if (date instanceof ThemeDate) return date.strftime(pattern);
      throw new Error(`strftime needs a page's "date" or "modified", not "${textOf(date)}"`);
    },
  };
  for (const [name, filter] of Object.entries(filters)) environment.addFilter(name, filter);

  function wrap(names: string, convert: Filter): void {
    for (const name of names.split(' ')) {
      const filter = environment.getFilter(name);
      environment.addFilter(name, function (this: unknown, value, ...args) {
        return filter.call(this, convert(value), ...args);
      });
    }
  }
  wrap(TEXT_FILTERS, (value) => (value instanceof SafeString ? value : textOf(value === false ? '' : value)));
  wrap(LIST_FILTERS, (value) => value ?? []);
  wrap('urlencode', (value) => plain(value) ?? '');
  // Themes put stripped content into attributes.
  wrap('striptags', (value) =>
    value instanceof SafeString ? safe(String(value).replaceAll('"', '&quot;')) : value,
  );
  for (const [name, value] of Object.entries({ True: true, False: false, None: null, null: null }))
    environment.addGlobal(name, value);
}
