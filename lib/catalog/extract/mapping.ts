import { dirname, resolve } from 'node:path';
import { CatalogError, type Position } from '../../dom/errors.ts';
import { escapeRegExp } from '../../dom/scanning.ts';
import { readBytes } from '../../files/read.ts';
import { readIni } from '../ini.ts';
import { readKeywords, type Keywords } from './keywords.ts';
import { Methods, type OwnMethod } from './methods.ts';
import type { ExtractOptions, Mapping } from './options.ts';

/** How to read the files that match a pattern. */
export interface Rule {
  pattern: string;
  method: string;
  options: Record<string, string>;
  /** More of each, for these files alone. */
  keywords: Keywords;
  commentTags: string[];
  position?: Position;
}

/** The rules in their order, or none if the extension decides, and the methods that they may name. */
export async function readMapping(
  { mapping, extractors = {} }: ExtractOptions,
  cwd: string,
): Promise<{ rules?: Rule[]; methods: Methods }> {
  const own = new Map<string, OwnMethod>();
  const rules =
    typeof mapping === 'string' ? await rulesOfFile(mapping, cwd, own) : mapping && rulesOfObject(mapping);
  for (const [name, target] of Object.entries(extractors)) own.set(name, { target, base: cwd });
  const methods = new Methods(own);
  for (const rule of rules ?? []) {
    rule.method = methods.resolve(rule.method, rule.position);
    rule.pattern = rule.pattern.replaceAll('\\', '/').replace(/^(\^|\.\/)/, '');
  }
  return { rules, methods };
}

async function rulesOfFile(file: string, cwd: string, own: Map<string, OwnMethod>): Promise<Rule[]> {
  const path = resolve(cwd, file);
  const bytes = await readBytes(path, file);
  if (/\.toml$/i.test(file)) {
    const { extractors, mappings } = (await import('./mapping-toml.ts')).readTomlMapping(bytes, file);
    for (const [method, target] of Object.entries(extractors))
      own.set(method, { target, base: dirname(path), position: { file } });
    return mappings.flatMap(({ method, pattern, ...options }) =>
      [pattern].flat().map((each) => ruleOf(each, method, Object.entries(options), { file })),
    );
  }
  const rules: Rule[] = [];
  for (const { name, line, options } of readIni(bytes, file)) {
    if (name.trim().toLowerCase() === 'extractors') {
      for (const [method, option] of options) {
        own.set(method, { target: option.value, base: dirname(path), position: { file, line: option.line } });
      }
      continue;
    }
    const colon = name.indexOf(':');
    const [method, pattern] = [name.slice(0, colon).trim(), name.slice(colon + 1).trim()];
    if (colon < 0 || !pattern) {
      const message = `[${name}] needs a method and a pattern, as in [python: **.py].`;
      throw new CatalogError('invalid-mapping', message, { file, line });
    }
    const values = [...options].map(([key, { value }]): Option => [
      key,
      /^add.comments$/.test(key) ? value.split(/[\s,]+/).filter(Boolean) : value,
    ]);
    rules.push(ruleOf(pattern, method, values, { file, line }));
  }
  if (rules.length) return rules;
  throw new CatalogError(
    'invalid-mapping',
    'This mapping is empty. Add a section, such as [python: **.py].',
    { file },
  );
}

function rulesOfObject(mapping: Mapping): Rule[] {
  return Object.entries(mapping).map(([pattern, rule]) => {
    const { method, ...options } = typeof rule === 'string' ? { method: rule } : { ...rule };
    if (typeof method !== 'string' || Array.isArray(mapping)) {
      const message = `The mapping of "${pattern}" names no method. Write, for example, { "**.py": "python" }.`;
      throw new CatalogError('invalid-mapping', message);
    }
    return ruleOf(pattern, method, Object.entries(options));
  });
}

type Option = [name: string, value: unknown];

function ruleOf(pattern: string, method: string, given: Option[], position?: Position): Rule {
  const lists = new Map(
    given.map(([name, value]) => [
      name.replace(/-|(?=[A-Z])/g, '_').toLowerCase(),
      [value ?? []].flat().map(String),
    ]),
  );
  return {
    pattern,
    method,
    options: Object.fromEntries([...lists].map(([name, list]) => [name, list.join(' ')])),
    keywords: readKeywords(lists.get('keywords') ?? [], false, position),
    commentTags: lists.get('add_comments') ?? [],
    position,
  };
}

/** Babel's patterns: `*` is at least one character of a name, and `**` goes through folders as well. */
export function globOf(pattern: string, repeat: '+' | '*' = '+'): RegExp {
  const parts = pattern.split(/(\*{2,}\/?|[*?])/).map((part, index) => {
    if (index % 2 === 0) return escapeRegExp(part);
    if (part.length === 1) return part === '*' ? `[^/]${repeat}` : '[^/]';
    return part.endsWith('/') ? '(?:[^/]+/)*' : '(?:[^/]+/)*[^/]+';
  });
  return RegExp(`^${parts.join('')}$`, 'u');
}
