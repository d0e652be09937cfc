// Copies of what the model has made of a node, for rows, `replace` and `render`.
import type { ModelRun } from './run.ts';
import { UNSET } from './setting.ts';
import { State } from './state.ts';
import type { ListenerOptions } from './types.ts';

/** Makes a state take on all that the model has made of another. It keeps its own name and place. */
export function become(state: State, other: State): State {
  state.reset(other.shape);
  state.shows = other.shows;
  state.repetition = other.repetition;
  state.callback = other.callback;
  for (let each = other.settings; each; each = each.next) {
    if (each.value === UNSET) continue;
    if (each.kind === 'handler') state.addHandler(each.name, each.value, each.detail as ListenerOptions);
    else {
      const setting = state.setting(each.kind, each.name);
      setting.value = each.value;
      if (each.kind === 'attribute') setting.detail = each.detail;
    }
  }
  if (other.children) for (const child of other.reachedChildren) become(state.child(child.origin), child);
  state.setContent(other.content, other.rows && copyRows(state, other.rows), other.inclusion);
  return state;
}

function copyRows(parent: State, rows: State[]): State[] {
  const list = parent.startRows();
  return rows.map((row) => {
    const copy = list.take(row.turn!.key, row.shape);
    copy.origin = row.origin;
    copy.turn = { ...row.turn! };
    return become(copy, row);
  });
}

/** A copy that stands for nothing in the page. */
export function copyOf(state: State, run: ModelRun<State> = state.run): State {
  const copy = new State(state.shape, state.parent, run);
  copy.origin = state.origin;
  copy.turn = state.turn && { ...state.turn };
  return become(copy, state);
}
