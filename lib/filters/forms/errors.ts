// Decides where each error message of a form goes.
import { has, isForm, type Control } from '../../path/controls.ts';
import { attributeValue, collect, lineage, rootOf, subtree } from '../../path/nodes.ts';
import { cached } from '../../path/program.ts';
import type { FormValues } from './data.ts';
import {
  addedIdOf,
  clearMessages,
  ERROR_FOR,
  holderAfter,
  isAdded,
  isShown,
  markInvalid,
  showMessages,
  unmark,
} from './error-markup.ts';
import { groupBy } from './group-by.ts';
import { messagesNamed, verdictsOn, type Verdict } from './messages.ts';
import { keysOf } from './names.ts';

type Form = Control['form'];

/** What one run of the filler covers. */
export interface Coverage {
  readonly node: Node;
  readonly forms: ReadonlyMap<Form, Control[]>;
  /** Whether an element of this form counts. */
  covers(element: Node, form: Form): boolean;
}

/** `tags[]` and `tags` are one name here, and so are `a[b]` and `a.b`. */
const plainName = (name: string): string => keysOf(name).filter(Boolean).join('.');
const nameOn = (holder: Element): string => attributeValue(holder, ERROR_FOR)!;
const formOf = (holder: Node): Form => collect(lineage, holder).find(isForm) ?? null;

/** Reads the errors, and gives the function that shows them. Without any, that only takes back earlier runs. */
export function planErrors({ node, forms, covers }: Coverage, errors: FormValues | undefined): () => void {
  const nodes = collect(subtree, rootOf(node)) as Element[];
  const holders = nodes.filter((each) => has(each, ERROR_FOR));
  const ownHolders = new Map<Form, Map<string, Element[]>>();
  for (const [form, inForm] of groupBy(
    holders.filter((holder) => !isAdded(holder)),
    formOf,
  ))
    ownHolders.set(
      form,
      groupBy(inForm, (holder) => plainName(nameOn(holder))),
    );

  /** The messages for each holder in the scope. */
  const texts = new Map<Element, string[]>();
  const wrong = new Map<Verdict, Element | undefined>();
  for (const [form, controls] of forms) {
    for (const [name, verdicts] of groupBy(verdictsOn(controls, errors ?? {}), (each) =>
      plainName(each.name),
    )) {
      const found = ownHolders.get(form)?.get(name) ?? ownHolders.get(null)?.get(name) ?? [];
      for (const holder of found) cached(texts, holder, () => []);
      verdicts.forEach((verdict, index) => {
        // Each row has its own holder, or all share the first.
        const holder = found.at(found.length === verdicts.length ? index : 0);
        if (holder) for (const message of verdict.messages) texts.get(holder)!.push(message);
        if (verdict.messages.length) wrong.set(verdict, holder);
      });
    }
  }
  const elements = [...forms.values()].flat().map(({ element }) => element);
  const addedIds = new Set(elements.map(addedIdOf).filter(Boolean));
  for (const holder of holders) {
    if (covers(holder, formOf(holder)) || addedIds.has(attributeValue(holder, 'id')))
      cached(texts, holder, () => (errors && !isAdded(holder) ? messagesNamed(errors, nameOn(holder)) : []));
  }

  return () => {
    for (const element of elements) {
      unmark(element);
      if (errors && attributeValue(element, 'aria-invalid') === 'true')
        element.removeAttribute('aria-invalid');
    }
    for (const [verdict, own] of wrong) {
      const added = own ? undefined : holderAfter(verdict.controls.at(-1)!);
      if (added) texts.set(added, verdict.messages);
      wrong.set(verdict, own ?? added);
    }
    const newId = idMaker(nodes);
    for (const [holder, messages] of texts) {
      if (messages.length) showMessages(holder, [...new Set(messages)], () => newId(holder));
      else if (errors || isShown(holder)) clearMessages(holder);
    }
    for (const [{ controls }, holder] of wrong)
      for (const { element } of controls) markInvalid(element, holder && attributeValue(holder, 'id'));
  };
}

/** Makes ids like `order-email-error`. With the form's id, forms that are filled apart can share a page. */
function idMaker(nodes: Node[]): (holder: Element) => string {
  let used: Set<string | undefined> | undefined;
  const counts = new Map<string, number>();
  return (holder) => {
    used ??= new Set(nodes.map((node) => attributeValue(node, 'id')));
    const form = formOf(holder);
    const prefix = form && (attributeValue(form, 'id') ?? attributeValue(form, 'name'));
    const base = `${prefix ?? ''} ${nameOn(holder)} error`.match(/[\p{L}\p{N}_]+/gu)!.join('-');
    let id = base;
    while (used.has(id)) id = `${base}-${counts.set(base, (counts.get(base) ?? 1) + 1).get(base)}`;
    used.add(id);
    return id;
  };
}
