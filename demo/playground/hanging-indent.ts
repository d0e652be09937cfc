import type { Range } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const EXTRA_COLUMNS = 2;
const MAX_COLUMNS = 16;

/** The rest of a wrapped line starts further in than the line, so that code keeps its shape in a narrow pane. */
export const hangingIndent = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const marks: Range<Decoration>[] = [];
  for (let number = 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    const columns = Math.min(text.search(/[^ ]|$/) + EXTRA_COLUMNS, MAX_COLUMNS);
    marks.push(Decoration.line({ attributes: { style: `--hang: ${columns}ch` } }).range(from));
  }
  return Decoration.set(marks);
});
