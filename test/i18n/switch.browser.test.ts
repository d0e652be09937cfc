import { Template } from 'treeloom';
import { Translations, Translator } from 'treeloom/i18n';
import { expect, test } from 'vitest';
import { container } from '../support/dom.ts';

test.each([0, 1])('field %i keeps its focus and caret while a translation moves it', (index) => {
  const translator = new Translator();
  const element = container();
  const source = '<form i18n:msg>From <input name="from"> to <input><textarea>Note</textarea></form>';
  const view = Template.from(source, { filters: [translator] }).mount(element);
  const field = element.querySelectorAll('input')[index];
  const note = element.querySelector('textarea');
  field.value = note.value = 'typed';
  field.focus();
  field.setSelectionRange(1, 3);

  const messages = { 'From [1:] to [2:][3:]': '[3:][2:] ab [1:]', Note: 'Notiz' };
  translator.translations = new Translations({ messages });
  view.update();
  expect(element.textContent).toBe('Notiz ab ');
  expect([document.activeElement === field, field.selectionStart, field.selectionEnd]).toEqual([true, 1, 3]);
  expect(note.value).toBe('typed');
});
