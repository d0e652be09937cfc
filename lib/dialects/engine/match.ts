// Match rules. Each is one pass over the output, so that a rule sees what the rules before it have made.
import type { StreamEvent } from '../../stream/events.ts';
import { bind, descend } from '../expression/scope.ts';
import { EVENTS } from '../output/events.ts';
import { itemsIn } from '../output/lazy.ts';
import { selectorFor, startsMatching } from '../output/selection.ts';
import { attempt } from '../source.ts';
import { runNodes } from './compile.ts';
import type { Context, Rule } from './types.ts';

/** Events that wait for the rules. There are many, so each of their fields is a list. */
class Held {
  readonly events: StreamEvent[] = [];
  readonly scopes: Context[] = [];
  /** How many rules were defined when the event was made. Later ones do not apply to it. */
  readonly known: number[] = [];

  add(event: StreamEvent, scope: Context, known: number): void {
    this.events.push(event);
    this.scopes.push(scope);
    this.known.push(known);
  }

  /** Takes off the events from an index on. */
  cut(start: number): StreamEvent[] {
    this.scopes.length = this.known.length = start;
    return this.events.splice(start);
  }
}

/** The events with all rules applied. Until a rule is defined, they pass as they come. */
export function* applyRules(events: Iterable<StreamEvent>, scope: Context): Generator<StreamEvent> {
  const { env } = scope;
  // The elements that are open already can match no rule, but a path may ask for them.
  let held = new Held();
  let passed: number | undefined;
  for (const event of events) {
    const known = env.rules.length;
    if (known) passed ??= held.events.length;
    if (known || event.kind === 'start') held.add(event, env.site ?? scope, known);
    else if (event.kind === 'end' && held.events.length) held.cut(held.events.length - 1);
    if (!known) yield event.kind === 'start' ? { ...event, attrs: { ...event.attrs } } : event;
  }
  if (passed === undefined) return;
  for (let index = 0; index < env.rules.length; index++) {
    const rule = env.rules[index];
    held = attempt(rule.node.pos, () => applyRule(rule, index, held, scope));
  }
  yield* held.cut(passed);
}

function applyRule({ node, unit }: Rule, index: number, held: Held, root: Context): Held {
  const { env } = root;
  const { events, scopes, known } = held;
  const matches = startsMatching(events, node, root);
  if (!matches.size) return held;
  const result = new Held();
  /** For each open element, where it starts in the result, or -1 if it does not match. */
  const open: number[] = [];
  let inside = 0;
  let count = 0;

  for (let at = 0; at < events.length; at++) {
    const { kind } = events[at];
    if (kind === 'start') {
      const applies =
        matches.has(at) && index < known[at] && !(node.once && count) && (node.recursive || !inside);
      open.push(applies ? result.events.length : -1);
      if (applies) [inside, count] = [inside + 1, count + 1];
    }
    result.add(events[at], scopes[at], known[at]);
    const start = kind === 'end' ? (open.pop() ?? -1) : -1;
    if (start < 0) continue;
    inside--;
    const site = result.scopes[start];
    const scope = bind(descend(site, node.pos), 'select', selectorFor(result.cut(start), node, site));
    const before = env.rules.length;
    env.site = scope;
    for (const event of itemsIn(() => runNodes(node.children, unit, EVENTS, scope)))
      result.add(event, env.site, env.rules.length > before ? env.rules.length : known[at]);
  }
  return result;
}
