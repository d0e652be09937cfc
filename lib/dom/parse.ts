import { forApp, parseDocument, parseFragment } from '#platform';
import { decode, type Source } from './decode.ts';
import { TreeloomError } from './errors.ts';
import { MAX_DEPTH, PARSE_LIMITS } from './limits.ts';
import { scanTags } from './scan-tags.ts';
import { checkAhead, checkTree } from './tree-limits.ts';
import { HTML_NS, MATHML_NS, SVG_NS, type Tag } from './tree.ts';

/** Where `parse` takes its source to stand. */
export interface ParseOptions {
  /** The element, or its name, whose content the source is: `tbody`, `svg`. The result is then a fragment. */
  context?: string | Element;
}

/** Parses HTML into an inert tree: a `Document` if it starts with a doctype or `<html>`, else a fragment. */
export function parseForApp(source: Source, options?: ParseOptions): Document | DocumentFragment {
  return forApp(parse(source, options));
}

/** The same for the library's own use, where a test runner's DOM plays no part. */
export function parse(source: Source, options: ParseOptions = {}): Document | DocumentFragment {
  const context = options.context == null ? undefined : contextTag(options.context);
  const html = decode(source);
  // The server's parser stops at the limits by itself; a browser's cannot be told to.
  if (typeof DOMParser === 'undefined' || html.length <= MAX_DEPTH) return parseHTML(html, context);
  checkAhead(html, PARSE_LIMITS, (start) => parseHTML(start, context));
  const tree = parseHTML(html, context);
  checkTree(tree, PARSE_LIMITS, html.length);
  return tree;
}

/** The kind of element that a user's `context` option names. */
export function contextTag(context: string | Tag): Tag {
  if (typeof context === 'string' ? !/^[a-z][\w-]*$/i.test(context) : !context?.localName) {
    throw new TreeloomError(
      'invalid-context',
      `The context "${context}" is not a tag name. Use one like "tbody".`,
    );
  }
  return typeof context === 'string' ? tagNamed(context) : context;
}

export function parseHTML(html: string, context?: string | Tag): Document | DocumentFragment {
  const opening = context ? undefined : openingOf(html);
  if (opening) return /^(!doctype|html)$/i.test(opening) ? parseDocument(html) : parseSections(html);
  return parseFragment(html, typeof context === 'object' ? context : tagNamed(context ?? 'template'));
}

/** The doctype, or the name of a page's part, if one comes first after white space and comments. */
function openingOf(html: string): string | undefined {
  return /^<(!doctype|(html|head|body|frameset)(?=[\s/>]))/i.exec(afterLead(html))?.[1];
}

/** The source from its first tag or text on. */
export function afterLead(html: string): string {
  for (let rest = html.trimStart(); ;) {
    const lead = /^<!--[^]*?-->|^<\?[^]*?>/.exec(rest);
    if (!lead) return rest;
    rest = rest.slice(lead[0].length).trimStart();
  }
}

/** A source that starts at `<head>` or `<body>` is the content of `<html>`, without the parts that it does not have. */
function parseSections(html: string): DocumentFragment {
  const fragment = parseFragment(html, tagNamed('html'));
  const written = new Set(Array.from(scanTags(html), ({ name }) => name));
  for (const section of Array.from(fragment.children))
    if (!written.has(section.localName) && !section.firstChild) section.remove();
  return fragment;
}

export function tagNamed(name: string): Tag {
  const localName = name.toLowerCase();
  return {
    localName,
    namespaceURI: localName === 'svg' ? SVG_NS : localName === 'math' ? MATHML_NS : HTML_NS,
  };
}
