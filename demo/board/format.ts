import { HTMLSanitizer } from 'treeloom';

/** The one policy for all that users write. */
export const sanitizer = new HTMLSanitizer({
  safeTags: ['a', 'b', 'blockquote', 'br', 'code', 'em', 'i', 'li', 'ol', 'p', 'pre', 'strong', 'ul'],
  safeAttrs: ['href'],
  links: { rel: 'nofollow noopener ugc' },
});

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

export const formatTime = (time: number): string => dates.format(time);

export const countReplies = (count: number): string =>
  `${count || 'No'} ${count === 1 ? 'reply' : 'replies'}`;
