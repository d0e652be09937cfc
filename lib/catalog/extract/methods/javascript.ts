import { parseSync, visitorKeys, type Node, type ParseResult, type ParserOptions } from 'oxc-parser';
import type { Argument, ExtractorContext, Found } from '../extractor.ts';
import { combine, keywordIn } from '../scan/calls.ts';
import { checkScriptDepth } from '../scan/js-depth.ts';
import { Scan } from '../scan/scan.ts';

interface Call {
  keyword: string;
  args: Node[];
  /** Where the function's name ends. */
  offset: number;
}

export function extract(source: string, context: ExtractorContext): Found[] {
  return readScript(new Scan(source, context));
}

/** `lang` is for code in a component. Otherwise the file's extension decides. */
export function readScript(scan: Scan, lang?: string): Found[] {
  const result = parse(scan, lang);
  const { keywords } = scan.context;
  // Handing the tree over from native code costs more than parsing does.
  if (![...keywords].some((keyword) => scan.source.includes(keyword.split('.').at(-1)!))) return [];
  const { comments } = result;
  let next = 0;
  const readCommentsTo = (offset: number): void => {
    for (; next < comments.length && comments[next].end <= offset; next++) {
      const { value, start, end } = comments[next];
      scan.comment(value.replace(/^[ \t]*\*+/gm, ''), start, end);
    }
  };
  for (const { keyword, args, offset } of callsIn(result.program, keywords)) {
    readCommentsTo(offset);
    const call = scan.add({ keyword, args: args.map(valueOf) }, offset);
    if (typeof call.args[0] !== 'string') continue;
    readCommentsTo(args[0].start);
    scan.addCommentsTo(call, args[0].start);
  }
  return scan.found;
}

function parse(scan: Scan, given?: string): ParseResult {
  const { file } = scan.context;
  const extension = /\.(d\.)?[cm]?(tsx?)$/i.exec(file);
  const lang = (given ??
    (extension?.[1] ? 'dts' : (extension?.[2].toLowerCase() ?? 'jsx'))) as ParserOptions['lang'];
  checkScriptDepth(scan, lang!);
  const parseAs = (sourceType: ParserOptions['sourceType']): ParseResult =>
    parseSync(file, scan.source, { lang, sourceType, preserveParens: false });
  const result = parseAs('unambiguous');
  const error = result.errors.find(({ severity }) => severity === 'Error');
  if (!error) return result;
  // Only CommonJS may return at the top level, and only a module may wait there.
  for (const sourceType of ['commonjs', 'module'] as const) {
    const other = parseAs(sourceType);
    if (!other.errors.length) return other;
  }
  return scan.fail(`${error.message.replace(/\.$/, '')}.`, error.labels[0]?.start ?? 0);
}

/** In the order of the source. A long chain makes a deep tree, so this does not recurse. */
function callsIn(program: Node, keywords: ReadonlySet<string>): Call[] {
  const calls: Call[] = [];
  const pending = [program];
  for (let node; (node = pending.pop());) {
    if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') {
      const [callee, args] =
        node.type === 'CallExpression' ? [node.callee, node.arguments] : [node.tag, [node.quasi]];
      const keyword = keywordIn(nameOf(callee), keywords);
      if (keyword) calls.push({ keyword, args, offset: callee.end });
    }
    for (const key of visitorKeys[node.type] ?? []) {
      const value = (node as unknown as Record<string, Node | null | (Node | null)[]>)[key];
      for (const child of Array.isArray(value) ? value : [value]) if (child) pending.push(child);
    }
  }
  return calls.sort((a, b) => a.offset - b.offset);
}

/** Without what only TypeScript sees, and without the `(0, f)` of compiled imports. */
function bare(node: Node): Node {
  for (;;) {
    if (node.type === 'SequenceExpression') node = node.expressions.at(-1)!;
    else if (/^(TS|Chain)/.test(node.type) && 'expression' in node) node = node.expression as Node;
    else return node;
  }
}

/** Such as `i18n.gettext`. */
function nameOf(callee: Node): string {
  const node = bare(callee);
  if (node.type === 'Identifier' || node.type === 'PrivateIdentifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression') return '';
  return `${nameOf(node.object)}.${node.computed ? (valueOf(node.property) ?? '') : nameOf(node.property)}`;
}

function valueOf(argument: Node): Argument {
  const node = bare(argument);
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type === 'TemplateLiteral') return node.expressions.length ? null : node.quasis[0].value.cooked;
  if (node.type === 'BinaryExpression')
    return combine(valueOf(node.left), valueOf(node.right), node.operator);
  return node.type === 'ConditionalExpression'
    ? combine(valueOf(node.consequent), valueOf(node.alternate), '?')
    : undefined;
}
