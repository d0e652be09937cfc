import type { Board, Thread } from '../board.ts';
import { countReplies, formatTime, topicName } from '../format.ts';
import { gettext, i18n, lazyGettext, ngettext, translator } from '../i18n.ts';
import type { Navigate, Page } from './page.ts';
import { withFilters, type Model } from './threads.html?template';

const template = withFilters(translator);

const latest = (thread: Thread): number => thread.posts.at(-1)!.time;

const ORDERS: Record<string, (a: Thread, b: Thread) => number> = {
  latest: (a, b) => latest(b) - latest(a),
  replies: (a, b) => b.posts.length - a.posts.length,
  title: (a, b) => a.title.localeCompare(b.title, i18n.locale),
};

/** The list. Its search and its order are in the address, so they survive a reload and can be shared. */
export function threadsPage(board: Board, query: URLSearchParams, navigate: Navigate): Page {
  const search = (): string => query.get('search') ?? '';
  const order = (): string => Object.keys(ORDERS).find((name) => name === query.get('sort')) ?? 'latest';

  function matches(): Thread[] {
    const wanted = search().trim().toLowerCase();
    return board.threads
      .filter(({ title, topic }) => `${title} ${topicName(topic)}`.toLowerCase().includes(wanted))
      .sort(ORDERS[order()]);
  }

  function remember(event: Event): void {
    const { name, value } = event.target as HTMLInputElement;
    query.set(name, value);
    navigate(`?${query}`, { keepPage: true });
  }

  const model: Model = {
    render_filter(form) {
      form.on('submit', (event) => event.preventDefault());
      form.on('input', remember);
      form.search.setProperty('value', search());
      form.sort.setProperty('value', order());
    },

    render_count(node) {
      const { length } = matches();
      node.content = length
        ? ngettext('%(count)s thread', '%(count)s threads', length)
        : gettext('No thread matches.');
    },

    render_thread(node) {
      node.repeat(
        (row, thread) => {
          row.title.content = thread.title;
          row.title.setAttribute('href', `?${new URLSearchParams({ thread: thread.id })}`);
          row.topic.content = topicName(thread.topic);
          row.replies.content = countReplies(thread.posts.length - 1);
          row.time.content = formatTime(latest(thread));
        },
        matches(),
        { key: (thread) => thread.id },
      );
    },
  };
  return { title: lazyGettext('Threads'), template, model };
}
