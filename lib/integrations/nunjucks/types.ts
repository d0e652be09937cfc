// Nunjucks ships no types, and @types/nunjucks leaves out the parser. These are the parts that we use.

/** A `nunjucks.Environment`. */
export interface Environment {
  addExtension(name: string, extension: never): unknown;
}

export interface Engine {
  opts: { autoescape?: boolean };
  getFilter(name: string): (value: unknown) => object;
  addFilter(name: string, filter: unknown): unknown;
  addGlobal(name: string, value: unknown): unknown;
  addExtension(name: string, extension: Record<string, unknown>): unknown;
}

export interface Context {
  lookup(name: string): unknown;
}

export interface Token {
  type: string;
  value: string;
  lineno: number;
  colno: number;
}

export interface Node {
  typename: string;
  value: string;
  children?: Node[];
  lineno: number;
  colno: number;
}

export interface Parser {
  nextToken(): Token;
  peekToken(): Token | null;
  skip(type: string): boolean;
  skipValue(type: string, value: string): boolean;
  skipSymbol(name: string): boolean;
  advanceAfterBlockEnd(name: string): unknown;
  parseExpression(): Node;
  parseUntilBlocks(...names: string[]): Required<Node>;
  fail(message: string, lineno?: number, colno?: number): never;
}

type NodeClass = new (lineno: number, colno: number, ...fields: unknown[]) => Node;

export type Nodes = Record<'NodeList' | 'Dict' | 'Pair' | 'Literal' | 'Symbol', NodeClass> & {
  CallExtension: new (extension: object, method: string, args: Node) => Node;
};
