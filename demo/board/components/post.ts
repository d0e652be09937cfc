import { component } from 'treeloom/app';
import { toggleLike } from '../board.ts';
import type { Post } from '../data.ts';
import { formatTime, sanitizer } from '../format.ts';
import { translator } from '../i18n.ts';
import { withFilters } from './post.html?template';

export const PostCard = component(withFilters(translator), (post: Post) => ({
  // It reads only `html`, so a click on the button does not sanitize the text again.
  render_body: (node) => (node.content = sanitizer.toMarkup(post.html)),
  render_time(node) {
    node.content = formatTime(post.time);
    node.setAttribute('datetime', new Date(post.time).toISOString());
  },
  render_like(button) {
    button.setAttribute('aria-pressed', Boolean(post.liked));
    button.on('click', () => toggleLike(post.id));
  },
}));
