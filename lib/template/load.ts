import { decode, type Source } from '../dom/decode.ts';
import { TemplateError, type Position } from '../dom/errors.ts';
import { VOID_ELEMENTS } from '../dom/html-syntax.ts';
import { afterLead, parseHTML } from '../dom/parse.ts';
import { isSelfClosed, scanTags, type Scanned } from '../dom/scan-tags.ts';
import { locator } from '../dom/scanning.ts';
import { writeNode } from '../dom/write.ts';
import { hasAnnotation, MARK, NEUTRAL_TAG } from './annotations.ts';

const LEADING_MARK = /* @__PURE__ */ RegExp(`^ ${MARK}="(.*?)"`);
const MARKED_TAG = /* @__PURE__ */ RegExp(`<[^\\s<>]+ ${MARK}="(.*?)"`, 'g');
// prettier-ignore
const SVG_STARTS = ['g', 'path', 'image', 'circle', 'ellipse', 'rect', 'line', 'polyline', 'polygon', 'text', 'use'];
const MATH_STARTS = ['mi', 'mn', 'mo', 'mrow', 'mfrac'];

/**
 * Parses a template's source. A pass before the parser adds what HTML lacks: self-closed tags, `<tdi>` in any
 * place, and on each annotated tag a mark, `tdi:at`, that holds its line, its column and its flags.
 */
export function load(source: Source, file: string, context?: string): Node {
  const text = decode(source).replace(/\r\n?/g, '\n');
  const { html, marks } = prepare(text);
  const tree = parseHTML(html, context ?? foreignContext(text));
  const stray = strayMark(tree, marks);
  if (stray) {
    const message =
      'HTML does not allow this tag here. Check its quotes, and the nesting of the tags around it.';
    throw new TemplateError('misplaced-tag', message, positionOf(stray, file));
  }
  return tree;
}

function prepare(text: string): { html: string; marks: Set<string> } {
  const marks = new Set<string>();
  const locate = locator(text);
  let html = '';
  let copied = 0;
  for (const tag of scanTags(text, true)) {
    if (tag.name === '!doctype') continue;
    const isMarked = !tag.isEnd && (tag.name === NEUTRAL_TAG || hasAnnotation(tag.rest));
    const mark = isMarked ? markFor(tag, locate(tag.start)) : undefined;
    if (mark) marks.add(mark);
    html += text.slice(copied, tag.start) + rewritten(tag, mark);
    copied = tag.end;
  }
  return { html: html + text.slice(copied), marks };
}

function markFor(tag: Scanned, { line, column }: Position): string {
  const flags = (isSelfClosed(tag) ? '/' : '') + (tag.name === NEUTRAL_TAG ? '-' : '');
  // A build tool that rewrites a source leaves the first marks in it.
  return LEADING_MARK.exec(tag.rest)?.[1] ?? `${line} ${column} ${flags}`;
}

function rewritten(tag: Scanned, mark?: string): string {
  const { name, rest, isEnd } = tag;
  // Only a `<template>` may stand anywhere and hold anything.
  const newName = name === NEUTRAL_TAG ? 'template' : name;
  if (isEnd) return `</${newName}${rest}>`;
  const opening = mark ? `<${newName} ${MARK}="${mark}"` : `<${newName}`;
  const needsEndTag = isSelfClosed(tag) && !VOID_ELEMENTS.has(name);
  return needsEndTag ? `${opening}${rest.slice(0, -1)}></${newName}>` : `${opening}${rest}>`;
}

/** A source that starts with a piece of a drawing or a formula is read as one. */
function foreignContext(text: string): string | undefined {
  let rest = afterLead(text);
  for (let neutral; (neutral = /^<tdi\s[^]*?>/i.exec(rest));) rest = afterLead(rest.slice(neutral[0].length));
  const name = /^<([a-z]{1,20})[\s/>]/i.exec(rest)?.[1].toLowerCase() ?? '';
  if (SVG_STARTS.includes(name)) return 'svg';
  return MATH_STARTS.includes(name) ? 'math' : undefined;
}

/** The parser drops a tag that is out of place, and copies one that is misnested. This gives the mark of the first. */
function strayMark(tree: Node, marks: Set<string>): string | undefined {
  const dropped = new Set(marks);
  let copied: string | undefined;
  for (const [, mark] of writeNode(tree).matchAll(MARKED_TAG)) if (!dropped.delete(mark)) copied ??= mark;
  return dropped.values().next().value ?? copied;
}

export function positionOf(mark: string, file: string): Position {
  const [line, column] = mark.split(' ');
  return mark ? { file, line: Number(line), column: Number(column) } : { file };
}
