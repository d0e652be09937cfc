import type { Board, Thread } from '../board.ts';
import { checkMessage, editor, editorModel } from '../components/editor.ts';
import { Form } from '../components/form.ts';
import { post, postModel } from '../components/post.ts';
import { countReplies, topicName } from '../format.ts';
import { gettext, translator } from '../i18n.ts';
import type { Page } from './page.ts';
import { withFilters, type Model } from './thread.html?template';

const template = withFilters(translator);

export function threadPage(board: Board, { id, title, topic }: Thread): Page {
  const posts = (): Thread['posts'] => board.thread(id)?.posts ?? [];
  const form = new Form(board, `reply.${id}`, { message: checkMessage }, ({ message }) =>
    board.reply(id, message),
  );

  const model: Model = {
    render_title: (node) => void (node.content = title),
    render_topic: (node) => void (node.content = topicName(topic)),
    render_replies: (node) => void (node.content = countReplies(posts().length - 1)),

    render_post(node) {
      node.repeat((row, each) => row.include(post, postModel(board, each)), posts(), {
        key: (each) => each.id,
      });
    },

    render_form(node) {
      form.attach(node);
      node.editor.include(editor, editorModel(form, gettext('Your reply')));
    },
  };
  return { title, template, model };
}
