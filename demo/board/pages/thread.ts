import { Template } from 'treeloom';
import { component, type PageProps } from 'treeloom/app';
import { href } from '../addresses.ts';
import { reply, threads } from '../board.ts';
import { Draft } from '../components/draft.ts';
import { checkMessage, Editor } from '../components/editor.ts';
import { fade } from '../components/fade.ts';
import { PostCard } from '../components/post.ts';
import type { Post, Thread } from '../data.ts';
import { countReplies } from '../format.ts';
import { gettext, translator } from '../i18n.ts';
import { HEAD } from './head.ts';
import { Missing } from './missing.ts';
import { withFilters, type Nodes } from './thread.html?template';

function showPost(row: Nodes['post'], post: Post): void {
  row.include(PostCard, post);
  fade(row);
}

const Discussion = component(withFilters(translator), (thread: Thread, self) => {
  self.inject(HEAD)!.value = { title: thread.title };
  const draft = new Draft(`reply.${thread.id}`, { message: checkMessage });
  return {
    render_back: (link) => link.setAttribute('href', href('/')),
    render_title: (node) => (node.content = thread.title),
    render_topic: (node) => (node.content = gettext(thread.topic)),
    render_replies: (node) => (node.content = countReplies(thread.posts.length - 1)),
    render_post: (node) => node.repeat(showPost, thread.posts, { key: (post) => post.id }),
    render_editor: (node) =>
      node.include(Editor, { draft, onPost: ({ message }) => reply(thread.id, message) }),
  };
});

const outlet = Template.from('<tdi tdi="page"/>');

export const ThreadPage = component(outlet, (props: PageProps<'/threads/:id'>) => ({
  render_page(node) {
    const thread = threads.value.find(({ id }) => id === props.params.id);
    // The key gives each thread a draft of its own.
    if (thread) node.include(Discussion, thread, { key: thread.id });
    else node.include(Missing);
  },
}));
