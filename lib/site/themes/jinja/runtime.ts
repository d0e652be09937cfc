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
import { groupby, sort } from './sorting.ts';
import { attributeOf, contains, equals, isText, member, plain, textOf, type Value } from './values.ts';

type Filter = (...args: Value[]) => unknown;

/** Nunjucks' filters that fail on a missing value, or on a date or a list of tags, where Jinja's do not. */
const TEXT_FILTERS = 'capitalize indent lower replace striptags title trim truncate upper urlize wordcount';
const LIST_FILTERS = 'batch first groupby join last list map slice sort sum';
/** Jinja's names for the parameters of filters. Nunjucks would take named arguments for the next positional one. */
const PARAMETERS: Record<string, string> = {
  batch: 'linecount fill_with',
  center: 'width',
  default: 'default_value boolean',
  dictsort: 'case_sensitive by',
  float: 'default',
  groupby: 'attribute',
  indent: 'width first',
  join: 'd attribute',
  replace: 'old new count',
  round: 'precision method',
  slice: 'slices fill_with',
  sort: 'reverse case_sensitive attribute',
  sum: 'attribute start',
  truncate: 'length killwords end',
};

/** Nunjucks puts named arguments last, in an object that it marks. */
function splitArguments(args: Value[]): [given: Value[], named?: Record<string, Value>] {
  if (!args.at(-1)?.['__keywords']) return [args];
  const { __keywords: _, ...named } = args.at(-1);
  return [args.slice(0, -1), named];
}

function byPosition(filter: string, args: Value[]): Value[] {
  const [given, named = {}] = splitArguments(args);
  const names = PARAMETERS[filter].split(' ');
  for (const [name, value] of Object.entries(named)) {
    if (!names.includes(name)) throw new Error(`${filter} has no "${name}", only ${names.join(', ')}`);
    given[names.indexOf(name)] = value;
  }
  return given;
}

/** Only a call finds Python's methods, so that `if page.items` still asks for data. */
function callMethod(object: Value, name: string, args: Value[]): unknown {
  if (object === undefined || object === null) throw new Error(`Unable to call "${name}" on a missing value`);
  const owner = isText(object) && !object[name] ? String(object) : plain(object);
  const hasOwn = typeof owner[name] === 'function';
  const [positional, named] = splitArguments(args);
  const given = positional.map(plain);
  const native = hasOwn ? sharedMethod(owner, name, given, named, PYTHON) : pythonMethod(owner, name);
  if (native) return callNative(name, native, given, named ?? {}, owner);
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
        return check(plain(attributeOf(item, name)), ...args.map(plain)) === wanted;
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
    sort,
    groupby,
    map(items, ...args) {
      const [[name], named] = splitArguments(args);
      return Array.from(items, (item) =>
        name
          ? environment.getFilter(name)(item, ...args.slice(1))
          : (attributeOf(item, named?.attribute) ?? named?.default),
      );
    },
    selectattr: select(true),
    rejectattr: select(false),
    strftime(date, pattern) {
      if (date instanceof ThemeDate) return date.strftime(pattern);
      throw new Error(`strftime needs a page's "date" or "modified", not "${textOf(date)}"`);
    },
  };
  for (const [name, filter] of Object.entries(filters)) environment.addFilter(name, filter);

  function adapt(name: string, convert: (...args: Value[]) => Value[]): void {
    const filter = environment.getFilter(name);
    environment.addFilter(name, function (this: unknown, ...args) {
      return filter.apply(this, convert(...args));
    });
  }
  function wrap(names: string, convert: Filter): void {
    for (const name of names.split(' ')) adapt(name, (value, ...args) => [convert(value), ...args]);
  }
  const pick = (items: Value, path: Value): Value[] => Array.from(items, (item) => attributeOf(item, path));
  adapt('join', (items, between, path) => [pick(items, path), between]);
  adapt('sum', (items, path, start) => [pick(items, path), undefined, start]);
  for (const name in PARAMETERS) adapt(name, (value, ...args) => [value, ...byPosition(name, args)]);
  wrap('join map sort', filters.$keys);
  wrap('dictsort', (value) => (Array.isArray(value) ? Object.fromEntries(value) : value));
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
