import { sanitizer } from '../format.ts';
import { gettext, translator } from '../i18n.ts';
import { withFilters, type Model } from './editor.html?template';
import type { Form } from './form.ts';

export const editor = withFilters(translator);

const MAX_LENGTH = 5000;

export function checkMessage(html: string): true | string {
  if (html.length > MAX_LENGTH)
    return gettext('Keep the message under %(limit)s characters.', { limit: MAX_LENGTH });
  try {
    return sanitizer.toText(html).trim() !== '' || gettext('Write a message.');
  } catch {
    return gettext('This HTML is nested too deeply.');
  }
}

/** A form's field `message`, with a preview. */
export function editorModel(form: Form, label: string): Model {
  return {
    render_field(node) {
      node.label.content = label;
      form.showProblem('message', node.input, node.problem);
    },

    render_preview(node) {
      const html = form.value('message');
      if (checkMessage(html) === true) node.body.content = sanitizer.toMarkup(html);
      else node.remove();
    },
  };
}
