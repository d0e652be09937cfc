// Nunjucks reads Jinja's syntax, but gives it JavaScript's meaning and loses the places of errors. So each template
// goes through one custom tag, which rewrites its tree. Only this file knows Nunjucks' parser and nodes.
import type { Environment } from 'nunjucks';
import { TemplateError, TreeloomError, type Position } from '../../../dom/errors.ts';

interface Token {
  type: string;
  value: string;
  lineno: number;
}

type Field =
  | 'args'
  | 'arr'
  | 'body'
  | 'cond'
  | 'else_'
  | 'expr'
  | 'left'
  | 'name'
  | 'right'
  | 'target'
  | 'val'
  | 'value';

/** Each kind of node has only some of these fields. */
interface Node extends Record<Field, Node>, Record<'children' | 'ops' | 'targets', Node[]> {
  typename: string;
  type: string;
  lineno?: number;
}

interface Parser {
  tokens: { lineno: number };
  nextToken(): Token;
  peekToken(): Token | null;
  skip(type: string): boolean;
  advanceAfterBlockEnd(name?: string): void;
  parseAggregate(): Node | null;
  parseExpression(): Node;
  parsePrimary(noPostfix?: boolean): Node;
  parseSignature(isTolerant: null, hasNoParentheses: true): Node;
  parseStatement(): Node | null;
  parseUntilBlocks(...names: string[]): Node;
}

type Nodes = Record<string, new (line?: number, column?: number, ...fields: unknown[]) => Node>;

const TAG = 'treeloom_theme';
/** The fields in which statements hold an expression. */
const EXPRESSIONS = ['cond', 'arr', 'template'];

/** What the extension needs at the start of a template. */
export const opening = (file: string): string => `{% ${TAG} ${JSON.stringify(file)} %}`;

/** Adds the tag. Its trees call the filters of `runtime.ts`, and give `$at` indexes of `places`. */
export function addSyntax(environment: Environment, places: Position[]): void {
  environment.addExtension(TAG, {
    tags: [TAG],
    parse: (parser, nodes) => parseTemplate(parser, nodes, places),
  });
  try {
    if (environment.renderString(`${opening('')}{{ [] or (1, 2)[1:] }}`, {}) === '2') return;
  } catch {
    // The parser is not the one that this file knows.
  }
  throw new TreeloomError(
    'missing-package',
    'This theme needs another Nunjucks. Run: npm install nunjucks@3.2',
  );
}

function parseTemplate(parser: Parser, nodes: Nodes, places: Position[]): Node {
  parser.nextToken();
  const file = parser.nextToken().value;
  try {
    parser.advanceAfterBlockEnd(TAG);
    widenStatements(parser, nodes);
    widenExpressions(parser, nodes);
    return rewrite(parser.parseUntilBlocks(), nodes, (line) => places.push({ file, line }) - 1);
  } catch (cause) {
    const { message, lineno } = cause as Error & { lineno?: number };
    // The parser reads past the end of a template that ends too soon.
    const reason =
      cause instanceof TypeError ? 'a tag or block is not closed' : message.replace(/^parse\w+: /, '');
    const text = `This cannot be read: ${reason}. Mend it, or take it out if it is for a plugin of Pelican.`;
    throw new TemplateError('invalid-theme', text, { file, line: lineno || parser.tokens.lineno + 1 });
  }
}

/** Teaches one parser `{% with %}`, and to give a block that never ends the line where it starts. */
function widenStatements(parser: Parser, nodes: Nodes): void {
  const parseStatement = parser.parseStatement.bind(parser);
  const blocks = new Set<unknown>();
  function parseWith(line: number): Node {
    parser.nextToken();
    const names = parser.parseSignature(null, true);
    parser.advanceAfterBlockEnd('with');
    const body = macro(nodes, names.children, parser.parseUntilBlocks('endwith'));
    parser.advanceAfterBlockEnd();
    return new nodes.Output(line, 0, [new nodes.FunCall(line, 0, body, new nodes.NodeList())]);
  }
  parser.parseStatement = () => {
    const { value, lineno } = parser.peekToken()!;
    try {
      const node = value === 'with' ? parseWith(lineno) : parseStatement();
      if (node) node.lineno ??= lineno;
      // The compiler would refuse these without a line.
      if (node?.targets?.some(({ typename }) => typename !== 'Symbol'))
        throw new Error('"set" takes only plain names');
      if (node?.typename !== 'Block') return node;
      if (blocks.has(node.name.value)) throw new Error(`there is a block "${node.name.value}" already`);
      blocks.add(node.name.value);
      return node;
    } catch (error) {
      (error as { lineno?: number }).lineno ??= lineno + 1;
      throw error;
    }
  };
}

/** Teaches one parser tuples, slices, commas at the end of a list, and `null` as a loop's variable. */
function widenExpressions(parser: Parser, nodes: Nodes): void {
  const [parseAggregate, parsePrimary] = [
    parser.parseAggregate.bind(parser),
    parser.parsePrimary.bind(parser),
  ];
  parser.parsePrimary = (noPostfix) => {
    const { value, lineno, type } = parser.peekToken() ?? {};
    if (type !== 'none' || value !== 'null') return parsePrimary(noPostfix);
    return new nodes.Symbol(lineno, 0, parser.nextToken().value);
  };
  parser.parseAggregate = () => {
    const { type, lineno } = parser.peekToken()!;
    if (type !== 'left-paren' && type !== 'left-bracket') return parseAggregate();
    const end = parser.nextToken().type.replace('left', 'right');
    const items: Node[] = [];
    let separator: string | undefined;
    while (!parser.skip(end)) {
      const isOmitted = parser.peekToken()!.type === 'colon';
      items.push(isOmitted ? new nodes.Literal(lineno, 0, null) : parser.parseExpression());
      if (parser.peekToken()!.type === end) continue;
      separator = ['comma', 'colon'].find((each) => parser.skip(each));
      if (!separator) throw new Error('expected a comma or a closing bracket');
    }
    if (separator === 'colon') return new nodes.Array(lineno, 0, [filter(nodes, '$slice', ...items)]);
    const isGroup = type === 'left-paren' && items.length === 1 && !separator;
    return new nodes[isGroup ? 'Group' : 'Array'](lineno, 0, items);
  };
}

function filter(nodes: Nodes, name: string, ...args: Node[]): Node {
  return new nodes.Filter(0, 0, new nodes.Symbol(0, 0, name), new nodes.NodeList(0, 0, args));
}

/** A macro without a name, which sees the variables around it. */
function macro(nodes: Nodes, parameters: Node[], body: Node): Node {
  return new nodes.Caller(0, 0, new nodes.Symbol(0, 0, 'caller'), new nodes.NodeList(0, 0, parameters), body);
}

function mendLoop(loop: Node, nodes: Nodes): void {
  const names = loop.name.children ?? [loop.name];
  // The compiler takes these nodes for their names, where it hands them to included templates.
  for (const name of names) name.toString = () => `${name.value}`;
  const { typename, cond, body, else_, lineno } = loop.arr;
  const hasCondition = typename === 'InlineIf' && !else_;
  if (hasCondition) loop.arr = body;
  if (names.length === 1) loop.arr = filter(nodes, '$keys', loop.arr);
  if (!hasCondition) return;
  // In `for a in articles if a.draft`, the condition is for each item.
  const yes = new nodes.Output(lineno, 0, [new nodes.TemplateData(lineno, 0, 'yes')]);
  const test = macro(nodes, names, new nodes.If(lineno, 0, cond, yes));
  loop.arr = filter(nodes, '$where', loop.arr, test, new nodes.Literal(0, 0, names.length > 1));
}

function rewrite(root: Node, nodes: Nodes, placeAt: (line: number) => number): Node {
  const call = (name: string, ...args: Node[]): Node => filter(nodes, name, ...args);
  const choose = (...fields: Node[]): Node => new nodes.InlineIf(0, 0, ...fields);
  /** Notes the place before the expression runs, and again after it, since a macro has places of its own. */
  function placed(expression: Node, line: number): Node {
    const place = new nodes.Literal(0, 0, placeAt(line + 1));
    return new nodes.Group(0, 0, [call('$at', place), call('$at', place, expression)]);
  }

  function visit(node: Node, isInProduct: boolean = false): Node {
    if (!(node instanceof nodes.Node)) return node;
    const line = node.lineno ?? 0;
    // Nunjucks looks for this call later, as it is.
    if (node.typename === 'FunCall' && `${node.name.value}` === 'super') return node;
    if (node.typename === 'For') mendLoop(node, nodes);
    const isMethod = node.typename === 'FunCall' && node.name.typename === 'LookupVal';
    if (isMethod) node.name = call('$method', node.name.target, node.name.val);
    const isProduct = /^(Mul|Div)$/.test(node.typename) || (isInProduct && node.typename === 'Mod');
    for (const [field, child] of Object.entries(node)) {
      // The name of a test may look like a call.
      if (node.typename === 'Is' && field === 'right') continue;
      const visited = Array.isArray(child) ? child.map((each) => visit(each)) : visit(child, isProduct);
      const isPlaced = EXPRESSIONS.includes(field) || (node.typename === 'Set' && field === 'value' && child);
      Object.assign(node, { [field]: isPlaced ? placed(visited as Node, line) : visited });
    }
    switch (node.typename) {
      case 'Output':
        node.children = node.children.map((each) =>
          each.typename === 'TemplateData' ? each : call('$show', placed(each, line)),
        );
        return node;
      case 'If':
      case 'InlineIf':
        return Object.assign(node, { cond: call('$test', node.cond) });
      case 'Not':
        return Object.assign(node, { target: call('$test', node.target) });
      case 'And':
        return choose(call('$test', node.left), node.right, call('$tested'));
      case 'Or':
        return choose(call('$test', node.left), call('$tested'), node.right);
      case 'Compare': {
        const [{ type, expr }] = node.ops;
        return node.ops.length === 1 && /^[=!]=/.test(type) ? call(`$${type}`, node.expr, expr) : node;
      }
      case 'In':
      case 'Add':
      case 'Concat':
        return call(`$${node.typename.toLowerCase()}`, node.left, node.right);
      case 'Mod':
        // Nunjucks reads `2 * 7 % 4` as `2 * (7 % 4)`, and relies on JavaScript to read it again.
        return isInProduct ? node : call('$mod', node.left, node.right);
      case 'LookupVal':
        if (`${node.val.name?.value}` === '$slice')
          return call('$slice', node.target, ...node.val.args.children);
        return call('$member', node.target, node.val);
      case 'FunCall':
        return placed(call('$written', node), line);
      case 'CallExtension':
        node.args.children = node.args.children.map((each) => placed(each, line));
        return node;
      case 'Capture':
        return call('$captured', node);
      default:
        return node;
    }
  }
  return visit(root);
}
