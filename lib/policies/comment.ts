import { frozen, type FrozenPolicy } from './frozen.ts';

/**
 * For what visitors write: inline text, links with `rel="nofollow ugc"`, lists, quotes and code.
 *
 * @example sanitize('<h1>Buy <a href="/figs">figs</a></h1>', comment)
 */
export const comment: FrozenPolicy = /* @__PURE__ */ frozen({
  // prettier-ignore
  safeTags: [
    'a', 'abbr', 'b', 'bdi', 'blockquote', 'br', 'cite', 'code', 'dd', 'del', 'dl', 'dt', 'em', 'i', 'ins',
    'kbd', 'li', 'mark', 'ol', 'p', 'pre', 'q', 's', 'samp', 'small', 'strike', 'strong', 'sub', 'sup', 'u',
    'ul', 'var',
  ],
  safeAttrs: ['dir', 'lang'],
  tagAttrs: {
    a: ['href', 'title'],
    abbr: ['title'],
    blockquote: ['cite'],
    ol: ['reversed', 'start'],
    q: ['cite'],
  },
  safeClasses: ['language-*'],
  safeSchemes: ['http', 'https', 'mailto'],
  links: { rel: 'nofollow ugc' },
});
