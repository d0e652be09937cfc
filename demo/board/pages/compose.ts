import { TOPICS, type Board } from '../board.ts';
import { checkMessage, editor, editorModel } from '../components/editor.ts';
import { Form, type Rules } from '../components/form.ts';
import template, { type Model } from './compose.html?template';
import type { Navigate, Page } from './page.ts';

const RULES: Rules = {
  title: (title) => /^.{5,100}$/.test(title.trim()) || 'Write a title of 5 to 100 characters.',
  topic: (topic) => TOPICS.includes(topic) || 'Choose a topic.',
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
      node.topic.option.repeat((option, topic) => void (option.content = topic), TOPICS);
      node.editor.include(editor, editorModel(form, 'Message'));
    },
  };
  return { title: 'New thread', template, model, isComposing: true };
}
