// The steps of a call: read, check the limits, apply the policy, let DOMPurify judge, write.
import { parseInto } from '#sanitizer-host';
import { LimitError, TreeloomError } from '../dom/errors.ts';
import { htmlElements } from '../dom/html-syntax.ts';
import { isTrusted, TO_HTML } from '../dom/markup.ts';
import { contextTag } from '../dom/parse.ts';
import { checkTree } from '../dom/tree-limits.ts';
import type { Tag } from '../dom/tree.ts';
import { writeInside } from '../dom/write.ts';
import { DROPS_CONTENT } from './defaults.ts';
import { cleanChildren, freeMembers } from './elements.ts';
import { createJudge, type Judge } from './judge.ts';
import { createPolicy, ignore, type Pass, type Policy } from './policy.ts';
import type { DirtyHTML, SanitizeContext, SanitizerOptions } from './types.ts';

/** A policy, and the DOMPurify that is set up for it. */
export interface Cleaner {
  policy: Policy;
  judge: Judge;
}

const MAX_ROUNDS = 10;

export function createCleaner(options: SanitizerOptions): Cleaner {
  const policy = createPolicy(options);
  return { policy, judge: createJudge(policy) };
}

let byDefault: Cleaner | undefined;

/** Cleans untrusted HTML. To use the same options often, make an `HTMLSanitizer`. */
export function sanitize(html: DirtyHTML, options?: SanitizerOptions & SanitizeContext): string {
  const { context, ...rest } = options ?? {};
  const cleaner = Object.keys(rest).length ? createCleaner(rest) : (byDefault ??= createCleaner({}));
  return writeContent(clean(cleaner, read(cleaner.policy, html), safeContext(context)));
}

export function read({ limits }: Policy, html: DirtyHTML): string {
  const source = isTrusted(html) ? html[TO_HTML]() : (html ?? '');
  if (typeof source !== 'string') throw new TreeloomError('invalid-source', 'Expected a string or Markup.');
  if (source.length > limits.length) {
    throw new LimitError('too-long', `More than ${limits.length} characters. Raise limits.length.`);
  }
  return source.replace(/^\ufeff/, '');
}

export function safeContext(context: string | Tag = 'div'): Tag {
  const tag = contextTag(context);
  const name = tag.localName.toLowerCase();
  if (name !== 'template' && (DROPS_CONTENT.test(name) || /^(textarea|html|head)$/.test(name))) {
    throw new TreeloomError('unsafe-context', `The context "${name}" is never safe. Use one like "tbody".`);
  }
  return tag;
}

/** Parses within the limits, into a tree whose members can be trusted. */
export function parseDirty(pass: Pass, html: string, context: Tag): Node {
  const { limits } = pass.policy;
  const root = parseInto(context, html, limits);
  const hasForm = context.localName === 'form' || /<form/i.test(html);
  // A short source cannot reach a limit.
  if (hasForm || html.length > limits.depth || html.length ** 2 > limits.nodes) {
    const elements = checkTree(root, limits, html.length);
    if (hasForm) freeMembers(pass, elements);
  }
  return root;
}

/** Gives a node that holds the clean content. Where a parser would read that as another tree, it goes round again. */
export function clean(
  { policy, judge }: Cleaner,
  html: string,
  context: Tag,
  report: Pass['report'] = ignore,
): Node {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    // The app's `url` must not see its own results.
    const pass: Pass = { policy: round ? { ...policy, url: undefined } : policy, report };
    const root = parseDirty(pass, html, context);

    cleanChildren(pass, root, context.localName);
    judge(root, pass);
    if (!pass.unsettled || html === (html = writeContent(root))) return root;
  }
  throw new TreeloomError('cannot-sanitize', 'The markup changes on each parse.');
}

export function writeContent(root: Node): string {
  // At the start, this character would be taken for a byte order mark.
  return writeInside(root, htmlElements).replace(/^\ufeff/, '&#65279;');
}
