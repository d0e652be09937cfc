import { TOPICS, type Board } from '../board.ts';
import { checkMessage, editor, editorModel } from '../components/editor.ts';
import { Form, type Rules } from '../components/form.ts';
import { topicName } from '../format.ts';
import { gettext, lazyGettext, translator } from '../i18n.ts';
import { withFilters, type Model } from './compose.html?template';
import type { Navigate, Page } from './page.ts';

const template = withFilters(translator);

const RULES: Rules = {
  title: (title) => /^.{5,100}$/.test(title.trim()) || gettext('Write a title of 5 to 100 characters.'),
  topic: (topic) => TOPICS.includes(topic) || gettext('Choose a topic.'),
  message: checkMessage,
};

export function composePage(board: Board, navigate: Navigate): Page {
  const form = new Form(board, 'thread', RULES, ({ title, topic, message }) => {
    navigate(`?thread=${board.start(title.trim(), topic, message).id}`);
  });

  const model: Model = {
    render_form(node) {
      form.attach(node);
      form.showProblem('title', node.title, node.titleProblem);
      form.showProblem('topic', node.topic, node.topicProblem);
      node.topic.option.repeat((option, topic) => {
        option.content = topicName(topic);
        option.setAttribute('value', topic);
      }, TOPICS);
      node.editor.include(editor, editorModel(form, gettext('Message')));
    },
  };
  return { title: lazyGettext('New thread'), template, model, isComposing: true };
}
