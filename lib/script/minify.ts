import { minify_sync as terser } from 'terser';
import { TreeloomError } from '../dom/errors.ts';
import { compactJSON } from './compact-json.ts';
import { checkedResult, JSInlineFilter, type ScriptFilterOptions } from './filters.ts';
import { escapeScript } from './inline.ts';
import { placeholderPattern } from './replace.ts';
import { scriptLocator, tokenize } from './tokens.ts';
import { codeRange } from './wrappers.ts';

/** What a minifier is told about a script. */
export interface MinifierInfo {
  module: boolean;
  /** The names that stand for placeholders. They must not be renamed, nor the strings that hold them evaluated. */
  placeholders: string[];
}

/** What `minify` takes a script for, and how it shortens it. */
export interface MinifyOptions {
  /** Whether the script is a module, whose top-level names no other script can use. */
  module?: boolean;
  /** Whether the text is JSON. */
  json?: boolean;
  /** Minifies JavaScript, in place of terser. */
  minifier?(script: string, info: MinifierInfo): string;
  /** The form of a placeholder, as given to `fill`. */
  pattern?: RegExp | string;
  /** Hears of a script that does not parse. The default is `console.warn`; throw the error to stop a build. */
  onError?(error: TreeloomError): void;
}

/** The options of `MinifyFilter`. */
export interface MinifyFilterOptions extends ScriptFilterOptions, Omit<MinifyOptions, 'module' | 'json'> {}

const LICENCE = /^[/*]*!|@preserve|licen[cs]e|copyright/i;

/** A shorter script that is safe to inline, with its placeholders and licences. One that does not parse stays. */
export function minify(script: string, options: MinifyOptions = {}): string {
  if (typeof script !== 'string') {
    throw new TreeloomError('invalid-argument', `Expected a script as a string, not ${typeof script}.`);
  }
  const { module = false, json } = options;
  const minifier = options.minifier || withTerser;
  const onError = options.onError || warn;
  if (typeof minifier !== 'function' || typeof onError !== 'function')
    throw new TreeloomError('invalid-option', '"minifier" and "onError" must be functions.');
  const [start, end] = codeRange(script);
  if (start === end) return '';
  const { code, placeholders, restore } = withPlainNames(script.slice(start, end), options.pattern);
  let minified;
  try {
    minified = json ? compactJSON(code, placeholders) : minifier(code, { module, placeholders });
  } catch (cause) {
    onError(parseError(cause, script, start));
    return script;
  }
  return escapeScript(restore(checkedResult(minified)));
}

/** A tree filter that minifies inline scripts, each as its `type` asks. */
export class MinifyFilter extends JSInlineFilter {
  constructor(options: MinifyFilterOptions = {}) {
    super(
      (script, { kind }) => minify(script, { ...options, module: kind === 'module', json: kind === 'json' }),
      {
        ...options,
        json: true,
      },
    );
  }
}

function withTerser(script: string, { module, placeholders }: MinifierInfo): string {
  const { code = '' } = terser(script, {
    module,
    // Compressing takes strings for constants: it would join them, compare them and drop branches.
    compress: placeholders.length ? false : {},
    mangle: { reserved: placeholders },
    format: { comments: LICENCE, inline_script: false, keep_quoted_props: placeholders.length > 0 },
  });
  if (!/!|@preserve|licen|copyright/i.test(script)) return code;
  // terser drops a comment along with the unused code that follows it.
  const lost = tokenize(script).filter(
    ({ kind, text }) => kind === 'comment' && text[0] === '/' && LICENCE.test(text) && !code.includes(text),
  );
  return lost.map(({ text }) => `${text}\n`).join('') + (lost.length ? code.replace(/^#!/, '//') : code);
}

/** Swaps each placeholder that is no JavaScript name, such as `{{user}}`, for one that is. */
function withPlainNames(
  script: string,
  pattern: MinifyOptions['pattern'],
): { code: string; placeholders: string[]; restore(minified: string): string } {
  let stem = '__held';
  for (let count = 0; script.includes(stem); count++) stem = `__held${count}x`;
  const names = new Map<string, string>();
  const code = script.replace(placeholderPattern(pattern), (text) => {
    if (!names.has(text)) names.set(text, /^[a-z_$][\w$]*$/i.test(text) ? text : `${stem}${names.size}__`);
    return names.get(text)!;
  });
  const texts = [...names.keys()];
  return {
    code,
    placeholders: [...names.values()],
    restore: (minified) => minified.replace(RegExp(`${stem}(\\d+)__`, 'g'), (_, index) => texts[index]),
  };
}

function parseError(cause: unknown, script: string, start: number): TreeloomError {
  const { message = String(cause), line: lineInCode } = Object(cause) as { message?: string; line?: number };
  const line = lineInCode && lineInCode + scriptLocator(script)(start).line - 1;
  const excerpt = line
    ? script
        .split(/\r\n?|\n/)
        [line - 1]?.trim()
        .slice(0, 80)
    : '';
  const text = `A script was left as it is. ${message}${excerpt ? `, in: ${excerpt}` : '.'}`;
  return new TreeloomError('invalid-script', text, { file: 'script', line }, { cause });
}

function warn(error: TreeloomError): void {
  console.warn(`treeloom: ${error.message}`);
}
