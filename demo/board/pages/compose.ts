import { component, navigate } from 'treeloom/app';
import { href, threadRoute } from '../addresses.ts';
import { startThread } from '../board.ts';
import { Draft } from '../components/draft.ts';
import { checkMessage, Editor } from '../components/editor.ts';
import { gettext, lazyGettext, translator } from '../i18n.ts';
import { withFilters } from './compose.html?template';
import { HEAD } from './head.ts';

function onPost({ title, topic, message }: Draft['values']): void {
  navigate(threadRoute(startThread(title.trim(), topic, message).id));
}

export default component(withFilters(translator), (_, self) => {
  self.inject(HEAD)!.value = { title: lazyGettext('New thread') };
  const draft = new Draft('thread', {
    title: (title) => /^.{5,100}$/.test(title.trim()) || gettext('Write a title of 5 to 100 characters.'),
    topic: (topic) => topic !== '' || gettext('Choose a topic.'),
    message: checkMessage,
  });
  return {
    render_back: (link) => link.setAttribute('href', href('/')),
    render_editor: (node) => node.include(Editor, { draft, onPost }),
    render_title: (node) => draft.show('title', node.input, node.problem),
    render_topic: (node) => draft.show('topic', node.select, node.problem),
  };
});
