import { decode, type Source } from '../dom/decode.ts';
import { TemplateError, type Position } from '../dom/errors.ts';
import { VOID_ELEMENTS } from '../dom/html-syntax.ts';
import { parseHTML } from '../dom/parse.ts';
import { scanTags } from '../dom/scan-tags.ts';
import { locator } from '../dom/scanning.ts';
import { writeNode } from '../dom/write.ts';
import { hasAnnotation, MARK, NEUTRAL_TAG } from './annotations.ts';

const LEADING_MARK = /* @__PURE__ */ RegExp(`^ ${MARK}="(.*?)"`);
const MARKED_TAG = /* @__PURE__ */ RegExp(`<[^\\s<>]+ ${MARK}="(.*?)"`, 'g');
const FOREIGN_START =
  /^\s*(?:(?:<tdi\s[^>]*>|<!--(?:[^-]|-(?!->))*-->)\s*)*<(?:(g|path|image|circle|ellipse|rect|(?:poly)?line|polygon|text|use)|m(?:[ino]|row|frac))[\s/>]/i;

/**
 * Parses a template's source. A pass before the parser adds what HTML lacks: self-closed tags, `<tdi>` in any
 * place, and on each annotated tag a mark, `tdi:at`, that holds its line, its column and its flags.
 */
export function load(source: Source, file: string, context?: string): Node {
  const text = decode(source).replace(/\r\n?/g, '\n');
  const marks = new Set<string>();
  const locate = locator(text);
  let html = '';
  let copied = 0;

  for (const { start, end, slash, name, rest, closed } of scanTags(text, true)) {
    const neutral = name === NEUTRAL_TAG;
    // Only a `<template>` may stand anywhere and hold anything.
    const tag = neutral ? 'template' : name;
    let mark = '';
    if (!slash && (neutral || hasAnnotation(rest))) {
      const { line, column } = locate(start);
      // A build tool that rewrites a source leaves the first marks in it.
      mark = LEADING_MARK.exec(rest)?.[1] ?? `${line} ${column} ${closed ? '/' : ''}${neutral ? '-' : ''}`;
      marks.add(mark);
    }
    html += `${text.slice(copied, start)}<${slash}${tag}${mark && ` ${MARK}="${mark}"`}`;
    html += closed && !slash && !VOID_ELEMENTS.has(name) ? `${rest.slice(0, -1)}></${tag}>` : `${rest}>`;
    copied = end;
  }

  const foreign = FOREIGN_START.exec(text);
  const tree = parseHTML(
    html + text.slice(copied),
    context ?? (foreign ? (foreign[1] ? 'svg' : 'math') : undefined),
  );
  // The parser drops a tag that is out of place, and copies one that is misnested.
  const copy = [...writeNode(tree).matchAll(MARKED_TAG)].find(([, mark]) => !marks.delete(mark));
  const [stray = copy?.[1]] = marks;
  if (stray) {
    const message = 'HTML does not allow this tag here. Check the nesting of the tags around it.';
    throw new TemplateError('misplaced-tag', message, positionOf(stray, file));
  }
  return tree;
}

export function positionOf(mark: string, file: string): Position {
  const [line, column] = mark.split(' ');
  return mark ? { file, line: Number(line), column: Number(column) } : { file };
}
