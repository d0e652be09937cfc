import type { ExtractorContext, Found } from '../extractor.ts';
import { hasAnnotation } from '../../../template/annotations.ts';
import { extract as extractAnnotated } from './annotated.ts';
import { extract as extractGenshi } from './genshi.ts';
import { extract as extractView } from './view.ts';

const SCRIPT_OR_COMMENT = /<script\b[^]*?(?:<\/script|$)|<!--[^]*?(?:-->|$)/gi;

/** All kinds of template share the extension `.html`, so the content decides. */
export function extract(source: string, context: ExtractorContext): Found[] {
  const markup = source.replace(SCRIPT_OR_COMMENT, '');
  if (hasAnnotation(markup)) return extractAnnotated(source, context);
  if (/[<\s](t|py|xi):[a-z]+[\s=>]|\sxmlns:py=|\$\{/.test(markup)) return extractGenshi(source, context);
  if (!/\{%-?\s*[a-z]|\{\{-?\s*(_|n?p?gettext)\(/.test(markup)) {
    const isView = /\{\{\s*(=|(extend|include|block|pass)\b)/.test(source);
    return (isView ? extractView : extractAnnotated)(source, context);
  }
  context.warn(
    'This file is left out. Say in a mapping whether it is for jinja2, nunjucks, django or liquid.',
  );
  return [];
}
