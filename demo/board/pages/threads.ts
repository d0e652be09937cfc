import { component, navigate, type PageProps } from 'treeloom/app';
import { href, threadRoute } from '../addresses.ts';
import { threads } from '../board.ts';
import { fade } from '../components/fade.ts';
import type { Thread } from '../data.ts';
import { countReplies, formatTime } from '../format.ts';
import { gettext, i18n, lazyGettext, ngettext, translator } from '../i18n.ts';
import { HEAD } from './head.ts';
import { withFilters, type Nodes } from './threads.html?template';

const latest = (thread: Thread): number => thread.posts.at(-1)!.time;

const ORDERS: Record<string, (a: Thread, b: Thread) => number> = {
  latest: (a, b) => latest(b) - latest(a),
  replies: (a, b) => b.posts.length - a.posts.length,
  title: (a, b) => a.title.localeCompare(b.title, i18n.locale),
};

function showThread(row: Nodes['thread'], thread: Thread): void {
  row.title.content = thread.title;
  row.title.setAttribute('href', href(threadRoute(thread.id)));
  row.topic.content = gettext(thread.topic);
  row.replies.content = countReplies(thread.posts.length - 1);
  row.time.content = formatTime(latest(thread));
  fade(row);
}

/** The list. Its search and its order are in the address, so they survive a reload and can be shared. */
export const Threads = component(withFilters(translator), (props: PageProps, self) => {
  self.inject(HEAD)!.value = { title: lazyGettext('Threads') };
  const search = (): string => props.query.search ?? '';
  const order = (): string => Object.keys(ORDERS).find((name) => name === props.query.sort) ?? 'latest';

  function matches(): Thread[] {
    const wanted = search().trim().toLowerCase();
    return threads.value
      .filter(({ title, topic }) => `${title} ${gettext(topic)}`.toLowerCase().includes(wanted))
      .sort(ORDERS[order()]);
  }

  return {
    render_filter(form) {
      form.search.setProperty('value', search());
      form.sort.setProperty('value', order());
      form.on('submit', (event) => event.preventDefault());
      form.on('input', ({ currentTarget: fields }) => {
        const query = new URLSearchParams({ search: fields.search.value, sort: fields.sort.value });
        navigate(`/?${query}`, { replace: true });
      });
    },
    render_count(node) {
      const { length } = matches();
      node.content = length
        ? ngettext('%(count)s thread', '%(count)s threads', length)
        : gettext('No thread matches.');
    },
    render_thread: (node) => node.repeat(showThread, matches(), { key: (thread) => thread.id }),
  };
});
