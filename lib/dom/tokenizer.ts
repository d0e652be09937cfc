// Changes to parse5's tokenizer, made through its protected members.
import { InsertionMode, Token, Tokenizer } from 'parse5';
import { checkAttributeCount } from './limits.ts';

interface Internals {
  handler: { insertionMode: InsertionMode };
  preprocessor: { html: string; pos: number };
  currentToken: Token.TagToken;
  currentCharacterToken: Token.CharacterToken | null;
  /** The end of the stretch of the source that is yet to be added to the current token. */
  runEnd: number;
  _leaveAttrName(): void;
  _ensureCharacterToken(type: Token.TokenType): void;
  _stateData(codePoint: number): void;
  _stateAttributeValueDoubleQuoted(codePoint: number): void;
}

const original = Tokenizer.prototype as unknown as Internals;

export function adaptTokenizer(tokenizer: Tokenizer): void {
  const internals = tokenizer as unknown as Internals;
  internals._leaveAttrName = leaveAttributeName;
  internals._ensureCharacterToken = ensureCharacterToken;
  internals._stateData = readText;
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

// Characters that stand for themselves, and that the preprocessor keeps no count of.
const PLAIN_TEXT = /[^<&\0\r\n\ud800-\udfff]+/y;
const PLAIN_VALUE = /[^"&\0\r\n\ud800-\udfff]+/y;

function readText(this: Internals, codePoint: number): void {
  original._stateData.call(this, codePoint);
  if (isInProse(this)) extendRun(this, PLAIN_TEXT);
}

function readAttributeValue(this: Internals, codePoint: number): void {
  original._stateAttributeValueDoubleQuoted.call(this, codePoint);
  extendRun(this, PLAIN_VALUE);
}

/** If a plain character has just been taken into the run, takes all that follow it in one step. */
function extendRun(tokenizer: Internals, plain: RegExp): void {
  const { preprocessor } = tokenizer;
  plain.lastIndex = preprocessor.pos;
  if (tokenizer.runEnd !== preprocessor.pos + 1 || !plain.test(preprocessor.html)) return;
  tokenizer.runEnd = plain.lastIndex;
  preprocessor.pos = plain.lastIndex - 1;
}
