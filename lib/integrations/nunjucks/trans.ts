import { trimLines } from '../../i18n/translator/lines.ts';
import type { Trans } from '../engine-messages.ts';
import type { Node, Nodes, Parser } from './types.ts';

/** The expression for each name. */
type Variables = Map<string, Node>;

/** Parses Jinja's `{% trans %}`. Gives the arguments for the run: a `Trans`, and the values. */
export function parseTrans(parser: Parser, nodes: Nodes, trimsByDefault: boolean): Node {
  const { lineno, colno } = parser.nextToken();
  const context = parser.peekToken()?.type === 'string' ? parser.nextToken().value : undefined;
  const variables: Variables = new Map();
  const trims = readHead(parser, nodes, variables) ?? trimsByDefault;
  const trans: Trans = { context, id: readBody(parser, variables, trims) };
  if (parser.skipSymbol('pluralize')) {
    const named = parser.peekToken()?.type === 'symbol' ? parser.nextToken().value : undefined;
    parser.advanceAfterBlockEnd('pluralize');
    trans.plural = readBody(parser, variables, trims);
    trans.counter = named ?? variables.keys().next().value;
    if (!trans.counter || !variables.has(trans.counter)) {
      parser.fail(
        `pluralize needs a count: name one, as in {% trans ${named ?? 'count'}=items|length %}`,
        lineno,
        colno,
      );
    }
  }
  if (!parser.skipSymbol('endtrans'))
    parser.fail('trans has no {% endtrans %}, or a second pluralize', lineno, colno);
  parser.advanceAfterBlockEnd('endtrans');

  const literal = (text: string): Node => new nodes.Literal(lineno, colno, text);
  const dict = (entries: [string, Node][]): Node =>
    new nodes.Dict(
      lineno,
      colno,
      entries.map(([name, value]) => new nodes.Pair(lineno, colno, literal(name), value)),
    );
  const fields = Object.entries(trans).filter(([, text]) => text !== undefined);
  return new nodes.NodeList(lineno, colno, [
    dict(fields.map(([name, text]) => [name, literal(text)])),
    dict([...variables]),
  ]);
}

/** Reads the variables that the tag names. Gives whether it asks for trimming, if it says. */
function readHead(parser: Parser, nodes: Nodes, variables: Variables): boolean | undefined {
  let trims: boolean | undefined;
  while (parser.peekToken()?.type === 'symbol') {
    const { value: name, lineno, colno } = parser.nextToken();
    if (variables.has(name)) parser.fail(`trans names "${name}" twice`, lineno, colno);
    if (parser.skipValue('operator', '=')) variables.set(name, parser.parseExpression());
    else if (name === 'trimmed' || name === 'notrimmed') trims = name === 'trimmed';
    else variables.set(name, new nodes.Symbol(lineno, colno, name));
    parser.skip('comma');
  }
  parser.skip('colon');
  parser.advanceAfterBlockEnd('trans');
  return trims;
}

function readBody(parser: Parser, variables: Variables, trims: boolean): string {
  let text = '';
  for (const statement of parser.parseUntilBlocks('pluralize', 'endtrans').children) {
    const node = statement.typename === 'Output' ? statement.children![0] : statement;
    if (node.typename === 'TemplateData') {
      text += node.value.replaceAll('%', '%%').replace(/\r\n?/g, '\n');
    } else if (node.typename === 'Symbol') {
      text += `%(${node.value})s`;
      if (!variables.has(node.value)) variables.set(node.value, node);
    } else {
      const message =
        'trans holds only text and plain names: name a value first, as in {% trans name=user.name %}';
      parser.fail(message, statement.lineno, statement.colno);
    }
  }
  return trims ? trimLines(text) : text;
}
