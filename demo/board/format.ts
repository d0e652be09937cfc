import { HTMLSanitizer } from 'treeloom';
import { gettext, i18n, ngettext } from './i18n.ts';

/** The one policy for all that users write. */
export const sanitizer = new HTMLSanitizer({
  safeTags: ['a', 'b', 'blockquote', 'br', 'code', 'em', 'i', 'li', 'ol', 'p', 'pre', 'strong', 'ul'],
  safeAttrs: ['href'],
  links: { rel: 'nofollow noopener ugc' },
});

export const formatTime = (time: number): string =>
  `${i18n.formatDate(new Date(time))}, ${i18n.formatTime(new Date(time), { format: 'short' })}`;

export const countReplies = (count: number): string =>
  count ? ngettext('%(count)s reply', '%(count)s replies', count) : gettext('No replies');
