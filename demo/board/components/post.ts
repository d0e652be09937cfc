import type { Board, Post } from '../board.ts';
import { formatTime, sanitizer } from '../format.ts';
import { translator } from '../i18n.ts';
import { withFilters, type Model } from './post.html?template';

export const post = withFilters(translator);

export function postModel(board: Board, { id, html, time, liked }: Post): Model {
  return {
    render_body(node) {
      // The text never changes, so it need not be sanitized again on each update.
      if (!node.memo(html)) node.content = sanitizer.toMarkup(html);
    },

    render_time(node) {
      node.content = formatTime(time);
      node.setAttribute('datetime', new Date(time).toISOString());
    },

    render_like(node) {
      node.setAttribute('aria-pressed', Boolean(liked));
      node.on('click', () => board.toggleLike(id));
    },
  };
}
