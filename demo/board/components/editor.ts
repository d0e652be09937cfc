import { component } from 'treeloom/app';
import { sanitizer } from '../format.ts';
import { gettext, translator } from '../i18n.ts';
import { Confirm } from './confirm.ts';
import type { Draft } from './draft.ts';
import { withFilters } from './editor.html?template';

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

interface Props {
  draft: Draft;
  onPost(values: Draft['values']): void;
}

/** A form for a message, with a preview. Further fields come through its slot. */
export const Editor = component(withFilters(translator), ({ draft, onPost }: Props) => ({
  render_form(form) {
    form.on('input', () => draft.save());
    form.on('submit', (event) => {
      event.preventDefault();
      const wrong = draft.validate();
      if (wrong) return event.currentTarget[wrong].focus();
      onPost(draft.values);
      draft.clear();
    });
  },
  render_field: (node) => draft.show('message', node.input, node.problem),
  render_preview(node) {
    const html = draft.fields.message.value;
    if (checkMessage(html) === true) node.body.content = sanitizer.toMarkup(html);
    else node.remove();
  },
  render_discard: (node) => node.include(Confirm, { onConfirm: () => draft.clear() }),
}));
