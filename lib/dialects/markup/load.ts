import { TreeloomError } from '../../dom/errors.ts';
import { HTML_NS, MATHML_NS, SVG_NS, type TreeFilter } from '../../dom/tree.ts';
import { sourceOf, type Slice } from '../source.ts';
import type { TemplateNode } from '../tree.ts';
import { runFilters } from './filters.ts';
import { DIRECTIVE_NAMESPACE, parseMarkup } from './parse.ts';
import { readTags, type WrittenNode } from './tags.ts';

export type Language = 'html' | 'xml';

const ROOT = /^(?:\s|<!--(?:(?!-->)[^])*-->|<[!?][^-][^>]*>)*<([^\s/>]+)((?:"[^"]*"|'[^']*'|[^>"'])*)/;

/** XML shows by its declaration, by its outermost element or by the file's name. */
export function languageOf(text: string, name: string): Language {
  const [, root, attributes = ''] = ROOT.exec(text.slice(0, 10_000)) ?? [];
  const namespace = /\sxmlns\s*=\s*["']([^"']+)/.exec(attributes)?.[1];
  const isOtherNamespace = namespace && ![HTML_NS, SVG_NS, MATHML_NS].includes(namespace);
  return /^\s*<\?xml\s/.test(text) ||
    root === 'rss' ||
    isOtherNamespace ||
    /\.(xml|rss|atom|svg)$/i.test(name)
    ? 'xml'
    : 'html';
}

/** A page written for Genshi or Kid is XML, even in its scripts, although it is meant to be sent as HTML. */
function readPorted(source: Slice): WrittenNode[] | undefined {
  const declarations = ROOT.exec(source.text.slice(0, 10_000))?.[2].matchAll(
    /\sxmlns:\w+\s*=\s*["']([^"']+)/g,
  );
  if (![...(declarations ?? [])].some(([, uri]) => DIRECTIVE_NAMESPACE.test(uri))) return undefined;
  try {
    return readTags(source, true);
  } catch (error) {
    if (error instanceof TreeloomError && error.code !== 'unknown-directive') return undefined;
    throw error;
  }
}

export function loadMarkup(
  text: string,
  name: string,
  language: Language,
  filters: readonly TreeFilter[] = [],
): TemplateNode[] {
  const source = sourceOf(text, name);
  const ported = language === 'html' && readPorted(source);
  const xml = language === 'xml' || !!ported;
  const tags = ported || readTags(source, xml);
  return parseMarkup(
    filters.length ? runFilters(tags, filters, language === 'xml', source.at(0)) : tags,
    xml,
    language === 'xml',
  );
}
