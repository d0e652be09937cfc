// Match rules. Each is one pass over the output, so that a rule sees what the rules before it have made.
import type { StreamEvent } from '../../stream/events.ts';
import { bind, descend } from '../expression/scope.ts';
import { EVENTS } from '../output/events.ts';
import { selectorFor, startsMatching } from '../output/selection.ts';
import { attempt } from '../source.ts';
import { runNodes } from './compile.ts';
import type { Context, Rule } from './types.ts';

interface Entry {
  event: StreamEvent;
  scope: Context;
  /** How many rules were defined when the event was made. Later ones do not apply to it. */
  known: number;
}

/** The events with all rules applied. Until a rule is defined, they pass as they come. */
export function* applyRules(events: Iterable<StreamEvent>, scope: Context): Generator<StreamEvent> {
  const { env } = scope;
  // The elements that are open already can match no rule, but a path may ask for them.
  let entries: Entry[] = [];
  let passed: number | undefined;
  for (const event of events) {
    const known = env.rules.length;
    if (known) passed ??= entries.length;
    if (known || event.kind === 'start') entries.push({ event, scope: env.site ?? scope, known });
    else if (event.kind === 'end') entries.pop();
    if (!known) yield event.kind === 'start' ? { ...event, attrs: { ...event.attrs } } : event;
  }
  if (passed === undefined) return;
  for (let index = 0; index < env.rules.length; index++) {
    const rule = env.rules[index];
    entries = attempt(rule.node.pos, () => applyRule(rule, index, entries, scope));
  }
  for (const { event } of entries.slice(passed)) yield event;
}

function applyRule({ node, unit }: Rule, index: number, entries: Entry[], root: Context): Entry[] {
  const { env } = root;
  const matches = startsMatching(
    entries.map(({ event }) => event),
    node,
    root,
  );
  if (!matches.size) return entries;
  const result: Entry[] = [];
  /** For each open element that matches, where it starts in the result. */
  const open: (number | undefined)[] = [];
  let inside = 0;
  let count = 0;

  for (const [at, entry] of entries.entries()) {
    if (entry.event.kind === 'start') {
      const applies =
        matches.has(at) && index < entry.known && !(node.once && count) && (node.recursive || !inside);
      open.push(applies ? result.length : undefined);
      if (applies) [inside, count] = [inside + 1, count + 1];
    }
    result.push(entry);
    const start = entry.event.kind === 'end' ? open.pop() : undefined;
    if (start === undefined) continue;
    inside--;
    const matched = result.splice(start);
    const select = selectorFor(
      matched.map(({ event }) => event),
      node,
      matched[0].scope,
    );
    const scope = bind(descend(matched[0].scope, node.pos), 'select', select);
    const before = env.rules.length;
    env.site = scope;
    for (const event of runNodes(node.children, unit, EVENTS, scope)) {
      result.push({
        event,
        scope: env.site,
        known: env.rules.length > before ? env.rules.length : entry.known,
      });
    }
  }
  return result;
}
