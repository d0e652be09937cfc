import { escapeRegExp, matchAt, stringEnd } from '../../../dom/scanning.ts';
import type { ExtractorContext } from '../extractor.ts';
import { CallReader } from './calls.ts';
import { unescapePython } from './python-escapes.ts';
import { flag, type Scan } from './scan.ts';

export interface JinjaToken {
  kind: 'text' | 'variable' | 'block';
  /** A tag's is what stands between its delimiters. */
  text: string;
  offset: number;
}

const NUNJUCKS_ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };

/** Splits a template, and on its way adds the comments and the calls in expressions to the scan. */
export function* jinjaTokens(scan: Scan, isNunjucks: boolean): Generator<JinjaToken> {
  const { source, context } = scan;
  const { starts, ends, opening, rawEnd } = syntaxOf(context);
  const [trimsBlocks, stripsBlocks] = [flag(context, 'trim_blocks'), flag(context, 'lstrip_blocks')];
  let at = 0;
  let isRaw = false;

  for (;;) {
    const match: RegExpExecArray | null = matchAt(isRaw ? rawEnd : opening, source, at);
    if (!match && isRaw) scan.fail('This raw block is never closed.', at);
    const offset = match?.index ?? source.length;
    const { statement, remark, sign } = match?.groups ?? {};
    const kind = KINDS.find((each) => match?.groups![each] !== undefined);
    let text = source.slice(at, offset);
    if (sign === '-') text = text.trimEnd();
    else if (stripsBlocks && kind && kind !== 'variable' && !sign) text = text.replace(/(?<=\n)[ \t]+$/, '');
    yield { kind: 'text', text, offset: at };
    if (!match) return;

    const start = offset + match[0].length;
    const closer = kind ? ends[kind] : '\n';
    const isComment = kind === 'comment' || remark !== undefined;
    let end = !isComment ? readExpression(scan, start, closer, isNunjucks) : source.indexOf(closer, start);
    if (end < 0) end = kind ? scan.fail(`This "${starts[kind]}" has no "${closer}".`, offset) : source.length;
    const endSign = kind && end > start && '-+'.includes(source[end - 1]) ? source[end - 1] : '';
    const inside = source.slice(start, end - endSign.length).trim();
    at = remark === undefined ? end + closer.length : end;
    // A line statement takes the empty lines after it.
    if (statement !== undefined) at = end + matchAt(/\s*$|\s*\n/y, source, end)![0].length;
    if (endSign === '-') at += matchAt(/\s*/y, source, at)![0].length;
    if (trimsBlocks && kind && kind !== 'variable' && !endSign && source[at] === '\n') at++;
    isRaw = kind === 'block' && (inside === 'raw' || (isNunjucks && inside === 'verbatim'));
    if (isComment) scan.comment(inside, offset, end);
    else if (statement !== undefined) yield { kind: 'block', text: inside.replace(/:$/, ''), offset };
    else if (!isRaw && !/^end(raw|verbatim)$/.test(inside))
      yield { kind: kind as 'block', text: inside, offset };
  }
}

const KINDS = ['block', 'variable', 'comment'] as const;
type Delimiters = Record<(typeof KINDS)[number], string>;

function syntaxOf({
  options,
}: ExtractorContext): Record<'starts' | 'ends', Delimiters> & Record<'opening' | 'rawEnd', RegExp> {
  const delimiters = (side: string, defaults: string[]): Delimiters =>
    Object.fromEntries(
      KINDS.map((kind, index) => [kind, options[`${kind}_${side}_string`] || defaults[index]]),
    ) as Delimiters;
  const starts = delimiters('start', ['{%', '{{', '{#']);
  const ends = delimiters('end', ['%}', '}}', '#}']);
  const { line_comment_prefix: remark, line_statement_prefix: statement } = options;
  // As in Jinja, the longest opener wins.
  const openers = [
    [statement, `^[ \\t\\v]*(?<statement>${escapeRegExp(statement ?? '')})`],
    [remark, `(?<![ \\t])[ \\t]*(?<remark>${escapeRegExp(remark ?? '')})`],
    ...KINDS.map((kind) => [starts[kind], `(?<${kind}>${escapeRegExp(starts[kind])})`]),
  ].filter(([opener]) => opener);
  const patterns = openers.sort(([a], [b]) => b.length - a.length).map(([, pattern]) => pattern);
  const rawEnd = `(?<block>${escapeRegExp(starts.block)})(?<sign>[-+]?)(?=\\s*end(raw|verbatim)\\b)`;
  return {
    starts,
    ends,
    opening: RegExp(`(?:${patterns.join('|')})(?<sign>[-+]?)`, 'gm'),
    rawEnd: RegExp(rawEnd, 'g'),
  };
}

/** Returns where `closer` stands, outside all strings and brackets, or -1. */
function readExpression(scan: Scan, start: number, closer: string, isNunjucks: boolean): number {
  const { source } = scan;
  const calls = new CallReader(scan);
  let codeStart = start;
  for (let at = start; at < source.length;) {
    const mark = source[at];
    if (!calls.depth && source.startsWith(closer, at)) return at;
    const isPattern = isNunjucks && mark === '/' && /\Wr$/.test(source.slice(at - 2, at));
    if (!isPattern && !`'"()[]{},`.includes(mark)) {
      at++;
      continue;
    }
    const offset = at;
    calls.code(source.slice(codeStart, offset));
    if (isPattern || mark === '"' || mark === "'") {
      at = stringEnd(source, offset);
      if (at < 0) scan.fail('This string is never closed.', offset);
      const quoted = source.slice(offset + 1, at - 1);
      calls.string(() => jinjaString(scan, quoted, offset, isNunjucks), offset);
    } else calls.punctuation(at++);
    codeStart = at;
  }
  calls.end();
  return -1;
}

/** The value of what stands between quotes. Nunjucks knows fewer escapes than Jinja. */
export function jinjaString(scan: Scan, quoted: string, offset: number, isNunjucks: boolean): string {
  if (isNunjucks) return quoted.replace(/\\([^])/g, (_, letter) => NUNJUCKS_ESCAPES[letter] ?? letter);
  return unescapePython(quoted, (message) => scan.fail(message, offset));
}
