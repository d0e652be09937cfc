import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { javascript, javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Editor, Problem } from '../page.ts';
import { nodeCompletion } from './completion/source.ts';
import { hangingIndent } from './hanging-indent.ts';

const LANGUAGES = {
  html: () => html({ selfClosingTags: true, autoCloseTags: false }),
  css,
  javascript,
  text: () => [],
};

/** Tab is not bound, so that it moves on to the next control. */
export function replaceTextArea(
  area: HTMLTextAreaElement,
  { label, language }: Editor,
  changed: (text: string) => void,
  templates: () => string[],
): { mark(problem: Problem | undefined): void; destroy(): void } {
  const focused = area.matches(':focus');
  const view = new EditorView({
    doc: area.value,
    selection: focused ? { anchor: area.selectionStart, head: area.selectionEnd } : undefined,
    extensions: [
      LANGUAGES[language](),
      javascriptLanguage.data.of({ autocomplete: nodeCompletion(templates) }),
      autocompletion({ icons: false }),
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      hangingIndent,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of((update) => update.docChanged && changed(update.state.doc.toString())),
    ],
  });
  area.replaceWith(view.dom);
  if (focused) view.focus();

  return {
    mark(problem) {
      const { doc } = view.state;
      const line = problem?.line && doc.line(Math.min(Math.max(Math.trunc(problem.line), 1), doc.lines));
      const marks = line
        ? [{ from: line.from, to: line.to, severity: 'error' as const, message: problem.message }]
        : [];
      view.dispatch(setDiagnostics(view.state, marks));
    },
    destroy: () => view.destroy(),
  };
}
