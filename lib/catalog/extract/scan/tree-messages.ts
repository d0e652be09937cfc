// What the extractors for treeloom's own templates share.
import { getAttribute } from '#platform';
import type { Position } from '../../../dom/errors.ts';
import { isMockUp } from '../../../i18n/translator/markers.ts';
import { Translator } from '../../../i18n/translator/translator.ts';
import { inlineScripts, scriptKind, type ScriptKind } from '../../../script/elements.ts';
import { places } from '../../../stream/walk.ts';
import type { MessageKey } from '../../po/catalog.ts';
import type { ExtractorContext, Found } from '../extractor.ts';
import { readScript } from '../methods/javascript.ts';
import { HOLE } from './outline.ts';
import { flag, Scan } from './scan.ts';

export const HTML_COMMENT = /<!--\s*!?([^]*?)(?:-->|$)/g;

export type FoundText = Found & MessageKey;

/** What a `Translator` with the mapping's options looks up in a tree. */
export function textsIn(tree: Node, context: ExtractorContext): FoundText[] {
  const list = (name: string): string[] | undefined => context.options[name]?.split(/[\s,]+/).filter(Boolean);
  return Translator.extract(tree, {
    attributes: list('include_attrs') ?? list('attributes'),
    ignoreTags: list('ignore_tags'),
    extractText: flag(context, 'extract_text'),
    collapseWhitespace: flag(context, 'collapse_whitespace'),
  });
}

interface Script {
  code: string;
  kind: ScriptKind;
  start?: Position;
  /** Whether it is all there before the template is rendered. */
  isWhole: boolean;
}

export function scriptCalls({ code, kind, start, isWhole }: Script, context: ExtractorContext): Found[] {
  if (kind !== 'classic' && kind !== 'module') return [];
  const scan = new Scan(code, context, start);
  try {
    readScript(scan);
  } catch (error) {
    // A script may parse only once it is rendered. That matters only if it has messages.
    if (isWhole || [...context.keywords].some((keyword) => code.includes(`${keyword}(`))) throw error;
  }
  return scan.found.map((find) =>
    'args' in find ? { ...find, args: find.args.map((arg) => (arg?.includes(HOLE) ? null : arg)) } : find,
  );
}

/** The calls in a tree's inline scripts. `statements` matches what is left there of a view's own. */
export function scriptCallsIn(tree: Node, context: ExtractorContext, statements?: RegExp): Found[] {
  return inlineScripts(tree).flatMap((script) => {
    if (!script.firstChild || isInMockUp(script)) return [];
    const kind = scriptKind(getAttribute(script, 'type'), getAttribute(script, 'language'));
    const text = Array.from(script.childNodes, (node) => (node as Text).data).join('');
    const code = statements ? text.replace(statements, ' ') : text;
    const start = places.get(script.firstChild)?.[0];
    return scriptCalls({ code, kind, start, isWhole: code === text && !code.includes(HOLE) }, context);
  });
}

function isInMockUp(script: Element): boolean {
  for (let node: Node | null = script; node; node = node.parentNode) if (isMockUp(node)) return true;
  return false;
}

/** The finds by line, with the translator comments that `pattern` finds in the source. */
export function withComments(scan: Scan, finds: Found[], pattern: RegExp): Found[] {
  const comments = scan.context.commentTags.length ? [...scan.source.matchAll(pattern)].reverse() : [];
  return finds
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
    .map((find) => {
      const { line = 0, comments: own = [] } = find;
      while (comments.length && scan.lineAt(comments.at(-1)!.index) <= line) {
        const match = comments.pop()!;
        scan.comment(match.slice(1).join(''), match.index, match.index + match[0].length);
      }
      return { ...find, comments: [...scan.takeComments(line), ...own] };
    });
}
