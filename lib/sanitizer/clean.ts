// The steps of a call: read, check the limits, apply the policy, let DOMPurify judge, write.
import { checkParsed, parseInto } from '#sanitizer-host';
import { LimitError, TreeloomError } from '../dom/errors.ts';
import { htmlElements } from '../dom/html-syntax.ts';
import { isTrusted, TO_HTML } from '../dom/markup.ts';
import { contextTag } from '../dom/parse.ts';
import { checkTree } from '../dom/tree-limits.ts';
import { openAt, type Tag } from '../dom/tree.ts';
import { writeInside } from '../dom/write.ts';
import { DROPS_CONTENT } from './defaults.ts';
import { cleanTree, freeMembers } from './elements.ts';
import { escapeRefusedTags } from './escape-tags.ts';
import { fit, placeIn, takes, type Surroundings } from './fit.ts';
import { createJudge, type Judge } from './judge.ts';
import { isConstant } from './options.ts';
import { createPolicy, forOwnResult, ignore, type Pass, type Policy } from './policy.ts';
import type { DirtyHTML, SanitizeContext, SanitizerOptions } from './types.ts';

/** A policy, and the DOMPurify that is set up for it. */
export interface Cleaner {
  policy: Policy;
  judge: Judge;
}

/** Where a result is going to stand. */
export interface Target {
  /** The element as whose content the result is parsed. */
  context: Tag;
  place: Surroundings;
  /** The element as whose content the source is parsed, if that is another. */
  madeFor?: Tag;
}

const MAX_ROUNDS = 10;
const UNSAFE_CONTEXTS = ['head', 'html', 'textarea'];

export function createCleaner(options: SanitizerOptions): Cleaner {
  const policy = createPolicy(options);
  return { policy, judge: createJudge(policy) };
}

const NO_OPTIONS = /* @__PURE__ */ Object.freeze({});
const cleaners = /* @__PURE__ */ new WeakMap<object, Cleaner>();

function cleanerFor(options: SanitizerOptions & SanitizeContext): Cleaner {
  const known = cleaners.get(options);
  if (known) return known;
  const { context: _, ...rest } = options;
  if (options !== NO_OPTIONS && !Object.keys(rest).length) return cleanerFor(NO_OPTIONS);
  const cleaner = createCleaner(rest);
  if (isConstant(options)) cleaners.set(options, cleaner);
  return cleaner;
}

/**
 * Cleans untrusted HTML. To use the same options often, freeze them or make an `HTMLSanitizer`.
 *
 * @example
 * sanitize('<p onclick="steal()">Hello<script>steal()</script>'); // '<p>Hello</p>'
 */
export function sanitize(html: DirtyHTML, options?: SanitizerOptions & SanitizeContext): string {
  const cleaner = cleanerFor(options ?? NO_OPTIONS);
  const target = targetOf(options?.context);
  const { policy } = cleaner;
  return writeContent(policy, clean(cleaner, read({ policy, report: ignore }, html, target.context), target));
}

/** The HTML to parse for an input. */
export function read(pass: Pass, html: DirtyHTML, context: Tag): string {
  const { limits, confinement, disallowed } = pass.policy;
  let source = isTrusted(html) ? html[TO_HTML]() : (html ?? '');
  if (typeof source !== 'string') throw new TreeloomError('invalid-source', 'Expected a string or Markup.');
  if (source.length > limits.length) {
    throw new LimitError('too-long', `More than ${limits.length} characters. Raise limits.length.`);
  }
  if (source[0] === '\ufeff') source = source.slice(1);
  source = confinement?.read?.(source, pass) ?? source;
  return disallowed === 'escape' ? escapeRefusedTags(pass, source, context) : source;
}

let inDiv: Target | undefined;

export function targetOf(option?: string | Tag): Target {
  if (option === undefined) return (inDiv ??= targetOf('div'));
  const context = contextTag(option);
  const name = context.localName.toLowerCase();
  if (name !== 'template' && (DROPS_CONTENT.includes(name) || UNSAFE_CONTEXTS.includes(name))) {
    throw new TreeloomError('unsafe-context', `The context "${name}" is never safe. Use one like "tbody".`);
  }
  return { context, place: placeIn(openAt(context)) };
}

/** Parses within the limits, into a tree whose members can be trusted. */
export function parseDirty(pass: Pass, html: string, context: Tag): Node {
  const { limits } = pass.policy;
  const root = parseInto(context, html, limits);
  if (context.localName === 'form' || /<form/i.test(html))
    freeMembers(pass, checkTree(root, limits, html.length));
  // A short source cannot reach a limit.
  else if (html.length > limits.depth || html.length ** 2 > limits.nodes)
    checkParsed(root, limits, html.length);
  return root;
}

/** Gives a node that holds the clean content. Where a parser would read that as another tree, it goes round again. */
export function clean(
  { policy, judge }: Cleaner,
  html: string,
  { context, place, madeFor = context }: Target,
  report: Pass['report'] = ignore,
): Node {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const parent = round ? context : madeFor;
    const pass: Pass = { policy: round ? forOwnResult(policy) : policy, report };
    const root = parseDirty(pass, html, parent);

    pass.unsettled = parent !== context;
    pass.scope = policy.confinement?.begin(pass, root, place.parent, html);
    cleanTree(pass, root, parent.localName);
    fit(pass, root, place);
    pass.scope?.finish(takes(place, 'div'));
    judge(root, pass);
    if (!pass.unsettled || html === (html = writeContent(policy, root))) return root;
  }
  throw new TreeloomError(
    'cannot-sanitize',
    'This HTML reads differently each time that it is parsed. Show it as text.',
  );
}

export function writeContent({ confinement }: Policy, root: Node): string {
  const html = writeInside(root, confinement?.syntax?.() ?? htmlElements);
  // At the start, this character would be taken for a byte order mark.
  return html[0] === '\ufeff' ? `&#65279;${html.slice(1)}` : html;
}
