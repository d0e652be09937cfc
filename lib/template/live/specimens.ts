import { nodeOf } from '../node.ts';
import { Rows } from '../rows.ts';
import { ModelRun } from '../run.ts';
import type { Shape } from '../shape.ts';
import { doNothing, type State } from '../state.ts';
import { Pass } from './pass.ts';
import { Live } from './record.ts';

let specimens: object[] | undefined;
let emptyRecord: Live | undefined;
const others = new Map<object, object>();

/**
 * Keeps one empty object of each kind that an update makes. When a garbage collection finds none of a kind, V8
 * forgets its layout and drops all optimized code that knew it. The next update would take five times as long.
 */
export function keepSpecimens(shape: Shape, document: Document): void {
  if (specimens) return;
  const run = new ModelRun<State>(undefined, { strict: false, host: undefined, isIdle: true, write: String });
  const record = (emptyRecord = new Live(shape, undefined, 0, run));
  const rows = new Rows(record, { items: [], callback: doNothing, shows: 'element' });
  specimens = [
    nodeOf(record),
    record.setting('ref', ''),
    record.extend(),
    rows,
    new Pass(document, () => {}),
  ];
}

/** The same for one more kind, which is made from an empty record. */
export function keepSpecimen(make: (record: Live) => object): void {
  if (emptyRecord && !others.has(make)) others.set(make, make(emptyRecord));
}
