// All that uses parse5's private parts: its `Parser`, and changes to its tokenizer that make it faster. They are tried
// on first use. Where they fail, parse5's public functions do the work.
import {
  InsertionMode,
  parse,
  parseFragment,
  Parser,
  serialize,
  Token,
  Tokenizer,
  type DefaultTreeAdapterMap,
  type ParserOptions,
  type TreeAdapterTypeMap,
} from 'parse5';
import { checkAttributeCount } from './limits.ts';

interface Internals {
  handler: { insertionMode: InsertionMode };
  preprocessor: { html: string; pos: number };
  currentToken: Token.TagToken;
  currentAttr: Token.Attribute;
  currentCharacterToken: Token.CharacterToken | null;
  /** The end of the stretch of the source that is yet to be added to the current token. */
  runEnd: number;
  _extendRun(codePoint: number): void;
  _leaveAttrName(): void;
  _ensureCharacterToken(type: Token.TokenType): void;
  _stateData(codePoint: number): void;
  _stateRawtext(codePoint: number): void;
  _stateScriptData(codePoint: number): void;
  _stateComment(codePoint: number): void;
  _stateTagName(codePoint: number): void;
  _stateAttributeName(codePoint: number): void;
  _stateAttributeValueDoubleQuoted(codePoint: number): void;
}

const LESS_THAN = 0x3c;

const original = Tokenizer.prototype as unknown as Internals;

/** Parses a whole page. */
export function readPage<T extends TreeAdapterTypeMap>(
  html: string,
  options: ParserOptions<T>,
): T['document'] {
  return isAdaptable() ? feed(new Parser(options), html).document : parse(html, options);
}

/** Parses the content of an element. Without `asFragment`, the nodes may stay in an element, which saves time. */
export function readContent<T extends TreeAdapterTypeMap>(
  html: string,
  context: T['parentNode'],
  options: ParserOptions<T>,
  asFragment?: boolean,
): T['parentNode'] {
  if (!isAdaptable()) return parseFragment(context, html, options);
  const parser = feed(Parser.getFragmentParser(context, options), html);
  return asFragment ? parser.getFragment() : options.treeAdapter!.getFirstChild(parser.document);
}

/** It passes through each changed state, and is written back as it stands. */
const SAMPLE =
  '<a-very-long-name data-b="c &amp; d">e f &lt; g<!--h <i - j--><style>k l<m</style><script>n o<p</script></a-very-long-name>';

let adaptable: boolean | undefined;

function isAdaptable(): boolean {
  try {
    return (adaptable ??=
      serialize(feed(Parser.getFragmentParser<DefaultTreeAdapterMap>(), SAMPLE).getFragment()) === SAMPLE);
  } catch {
    return (adaptable = false);
  }
}

function feed<T extends TreeAdapterTypeMap>(parser: Parser<T>, html: string): Parser<T> {
  adaptTokenizer(parser.tokenizer);
  parser.tokenizer.write(html, true);
  return parser;
}

function adaptTokenizer(tokenizer: Tokenizer): void {
  const internals = tokenizer as unknown as Internals;
  internals._leaveAttrName = leaveAttributeName;
  internals._ensureCharacterToken = ensureCharacterToken;
  internals._stateData = readText;
  internals._stateRawtext = readRawText;
  internals._stateScriptData = readScript;
  internals._stateComment = readComment;
  internals._stateTagName = readTagName;
  internals._stateAttributeName = readAttributeName;
  internals._stateAttributeValueDoubleQuoted = readAttributeValue;
}

/** parse5 compares each attribute with all before it, so their limit must hold while it reads a tag. */
function leaveAttributeName(this: Internals): void {
  original._leaveAttrName.call(this);
  checkAttributeCount(this.currentToken.attrs.length);
}

/** Whether white space may join the text before it. parse5 makes a token of each word, which few places need. */
function isInProse({ currentCharacterToken, handler: { insertionMode } }: Internals): boolean {
  return (
    currentCharacterToken?.type === Token.TokenType.CHARACTER &&
    (insertionMode === InsertionMode.IN_BODY ||
      insertionMode === InsertionMode.IN_CELL ||
      insertionMode === InsertionMode.IN_TEMPLATE ||
      insertionMode === InsertionMode.TEXT)
  );
}

function ensureCharacterToken(this: Internals, type: Token.TokenType): void {
  if (type !== Token.TokenType.WHITESPACE_CHARACTER || !isInProse(this))
    original._ensureCharacterToken.call(this, type);
}

// A plain character stands for itself, and the preprocessor keeps no count of it. These find the first that is not
// plain. To match the run itself could overflow the stack, once a long-lived V8 has stopped optimizing patterns.
const END_OF_TEXT = /[<&\0\r\n\ud800-\udfff]/g;
const END_OF_VALUE = /["&\0\r\n\ud800-\udfff]/g;
const END_OF_COMMENT = /[-\0\r\n\ud800-\udfff]/g;

function readText(this: Internals, codePoint: number): void {
  original._stateData.call(this, codePoint);
  if (isInProse(this)) extendRun(this, END_OF_TEXT);
}

function readRawText(this: Internals, codePoint: number): void {
  original._stateRawtext.call(this, codePoint);
  if (isInProse(this)) extendRun(this, END_OF_TEXT);
}

function readScript(this: Internals, codePoint: number): void {
  original._stateScriptData.call(this, codePoint);
  if (isInProse(this)) extendRun(this, END_OF_TEXT);
}

/** In a comment, a `<` leads only to states that report errors, so it is as plain as a letter. */
function readComment(this: Internals, codePoint: number): void {
  if (codePoint === LESS_THAN) this._extendRun(codePoint);
  else original._stateComment.call(this, codePoint);
  extendRun(this, END_OF_COMMENT);
}

const isInPlainName = (code: number): boolean => (code >= 0x61 && code <= 0x7a) || code === 0x2d;

/** Takes the small letters and hyphens from the current one on. parse5 would make a string of each. */
function takeName({ preprocessor }: Internals): string {
  const { html, pos } = preprocessor;
  let end = pos + 1;
  // V8 copies a slice this short. A longer one would keep the whole source alive.
  const limit = Math.min(html.length, pos + 12);
  while (end < limit && isInPlainName(html.charCodeAt(end))) end++;
  preprocessor.pos = end - 1;
  return html.slice(pos, end);
}

function readTagName(this: Internals, codePoint: number): void {
  if (isInPlainName(codePoint)) this.currentToken.tagName += takeName(this);
  else original._stateTagName.call(this, codePoint);
}

function readAttributeName(this: Internals, codePoint: number): void {
  if (isInPlainName(codePoint)) this.currentAttr.name += takeName(this);
  else original._stateAttributeName.call(this, codePoint);
}

function readAttributeValue(this: Internals, codePoint: number): void {
  original._stateAttributeValueDoubleQuoted.call(this, codePoint);
  extendRun(this, END_OF_VALUE);
}

/** If a plain character has just been taken into the run, takes all that follow it in one step. */
function extendRun(tokenizer: Internals, endOfRun: RegExp): void {
  const { preprocessor } = tokenizer;
  const { html, pos } = preprocessor;
  if (tokenizer.runEnd !== pos + 1) return;
  endOfRun.lastIndex = pos;
  const end = endOfRun.test(html) ? endOfRun.lastIndex - 1 : html.length;
  if (end <= pos) return;
  tokenizer.runEnd = end;
  preprocessor.pos = end - 1;
}
