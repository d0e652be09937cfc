// Holds all that a page can import, dependencies included, to the oldest browsers that the manual names.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync, transformSync } from 'esbuild';
import { parseSync, Visitor } from 'oxc-parser';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS, TARGETS } from './support/oldest-browsers.ts';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const ENTRIES = ['', '/app', '/policies', '/script', '/dialects', '/i18n'];

/** Newer members that the code does without where they are missing. */
// prettier-ignore
const OPTIONAL = [
  '.createPolicy', '.getAttributeType', '.getWeekInfo', '.initialize', '.moveBefore', '.responseStatus',
  // In dependencies.
  '.fromHex', '.toHex', 'Uint8Array.fromHex', 'Symbol.dispose',
];
/** Old members that the data lists only for a newer interface. A match of a pattern has `indices`. */
const UNLISTED = ['.indices'];

const [{ text: library }] = buildSync({
  stdin: {
    contents: ENTRIES.map((entry, index) => `export * as entry${index} from 'treeloom${entry}';`).join(''),
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  format: 'esm',
  conditions: ['treeloom-source'],
  write: false,
}).outputFiles;

function isOldEnough({ __compat: { support } }) {
  return Object.entries(OLDEST_BROWSERS).every(([browser, oldest]) =>
    [support[browser]]
      .flat()
      .filter(({ flags, prefix, alternative_name }) => !flags && !prefix && !alternative_name)
      .some(({ version_added: since }) => Number.parseFloat(String(since).replace('≤', '')) <= oldest),
  );
}

/** Whether the oldest browsers have each global, each `Owner.member`, and some member of each `.name`. */
const known = new Map();
function note(key, feature) {
  if (feature.__compat) known.set(key, known.get(key) || isOldEnough(feature));
}
for (const [owner, feature] of [api, javascript.builtins, javascript.builtins.Intl].flatMap(Object.entries)) {
  note(owner, feature);
  for (const [key, member] of Object.entries(feature)) {
    const name = key.replace(/_static$/, '');
    note(`${owner}.${name}`, member);
    note(`.${name}`, member);
  }
}

/** The code has no types, so this goes by names, and passes over those that the code defines itself. */
function tooNewIn(code) {
  const used = new Set();
  const own = new Set();
  const define = ({ key }) => own.add(`.${key.name}`);
  const declare = ({ id }) => own.add(id?.name);
  new Visitor({
    Identifier: ({ name }) => /^[A-Z]/.test(name) && used.add(name),
    MemberExpression({ object, property, computed }) {
      if (!computed) used.add(`.${property.name}`).add(`${object.name}.${property.name}`);
    },
    ObjectExpression: ({ properties }) => properties.filter(({ key }) => key).forEach(define),
    MethodDefinition: define,
    PropertyDefinition: define,
    VariableDeclarator: declare,
    FunctionDeclaration: declare,
    ClassDeclaration: declare,
  }).visit(parseSync('library.js', code).program);
  return [...used].filter((name) => known.get(name) === false && !own.has(name)).toSorted();
}

test('the check knows what is too new', () => {
  expect(tooNewIn('URL.canParse(a.toSorted()); Object.groupBy(b.isSubsetOf(new Highlight()))')).toEqual([
    '.canParse',
    '.groupBy',
    '.isSubsetOf',
    'Highlight',
    'Object.groupBy',
    'URL.canParse',
  ]);
});

test('the oldest browsers have each global and member that is needed', () => {
  expect(tooNewIn(library).filter((name) => ![...OPTIONAL, ...UNLISTED].includes(name))).toEqual([]);
});

test('they read all of the syntax', () => {
  // esbuild counts these as missing from a browser that lacks the newest Unicode.
  const supported = { 'regexp-unicode-property-escapes': true };
  const lines = (target) => transformSync(library, { target, supported }).code.split('\n');
  const lowered = new Set(lines(TARGETS));
  expect(lines('esnext').filter((line) => !lowered.has(line))).toEqual([]);
});

test('the manual names them', () => {
  const manual = readFileSync('docs/installing.md', 'utf8').toLowerCase();
  for (const [name, version] of Object.entries(OLDEST_BROWSERS))
    expect(manual).toContain(`${name} ${version}`);
});
