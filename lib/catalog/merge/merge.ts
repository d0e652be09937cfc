import { isTranslated, keyOf, type Message } from '../po/catalog.ts';
import { SimilarTexts } from './similar.ts';

export interface MergeOptions {
  /** With `false`, a new message never starts from the translation of a similar one. */
  fuzzyMatching?: boolean;
  /** Notes in `#|` lines which text a fuzzy translation was made for. */
  previous?: boolean;
  /** Drops the messages that are no longer in the template. */
  ignoreObsolete?: boolean;
}

/** What an update did, in numbers of messages. */
export interface MergeCounts {
  /** New to the catalog, the fuzzy ones included. */
  added: number;
  /** Given a translation that was made for another text. */
  fuzzy: number;
  /** Obsolete before, and in use again. */
  revived: number;
  /** No longer in the template. */
  removed: number;
}

/**
 * A catalog's messages, brought in line with a template's. Those that stay keep their order, a new one follows its
 * neighbour in the template, and one that has left goes to the end.
 */
export function mergeMessages(
  old: Message[],
  template: Message[],
  forms: number,
  options: MergeOptions,
): { messages: Message[]; counts: MergeCounts } {
  const counts = { added: 0, fuzzy: 0, revived: 0, removed: 0 };
  const byKey = (obsolete: boolean): Map<string, Message> =>
    new Map(old.filter((each) => each.obsolete === obsolete).map((each) => [keyOf(each), each]));
  const [live, obsolete] = [byKey(false), byKey(true)];
  const findSimilar = options.fuzzyMatching === false ? undefined : similarFinder(old);

  let run: Message[] = [];
  const start = run;
  /** What takes the place of an old entry: itself, updated, and the new ones that follow it. */
  const replacements = new Map<Message, Message[]>();

  for (const wanted of template) {
    if (wanted.obsolete) continue;
    const [own, former] = [live.get(keyOf(wanted)), obsolete.get(keyOf(wanted))];
    const revived = own && holdsWork(own) ? undefined : former;
    const known = revived ?? own;
    const similar = known ? undefined : findSimilar?.(wanted);
    const source = known ?? similar;
    const message = source ? carryOver(source, wanted, forms, options) : untranslated(wanted, forms);

    if (own) replacements.set(own, (run = []));
    if (revived) replacements.set(revived, []);
    run.push(message);
    if (revived) counts.revived++;
    if (!known) counts.added++;
    if (source && !isSameText(source, wanted) && isTranslated(source)) counts.fuzzy++;
  }

  const left = old.filter((each) => !each.obsolete && !replacements.has(each));
  counts.removed = left.length;
  const messages = [
    ...start,
    ...old.flatMap((each) => replacements.get(each) ?? (each.obsolete ? [each] : [])),
    ...left.filter(holdsWork).map((each) => ({ ...each, locations: [], obsolete: true })),
  ];
  return { messages: options.ignoreObsolete ? messages.filter((each) => !each.obsolete) : messages, counts };
}

/** A template's message, ready to be translated. */
export function untranslated(wanted: Message, forms: number): Message {
  const strings = Array<string>(wanted.plural === undefined ? 1 : forms).fill('');
  return { ...wanted, strings, flags: wanted.flags.filter((flag) => flag !== 'fuzzy'), previous: undefined };
}

const holdsWork = (message: Message): boolean => message.strings.some(Boolean) || message.comments.length > 0;

const isSameText = (a: Message, b: Message): boolean => keyOf(a) === keyOf(b) && a.plural === b.plural;

/** The template's message, with all that translators gave to `source`. */
function carryOver(source: Message, wanted: Message, forms: number, options: MergeOptions): Message {
  const message = untranslated(wanted, forms);
  const isOwn = keyOf(source) === keyOf(wanted);
  message.comments = source.comments;
  if (isOwn)
    Object.assign(message, { flags: joinFlags(source.flags, message.flags), previous: source.previous });
  if (isSameText(source, wanted)) return { ...message, strings: source.strings };
  if (!source.strings.some(Boolean)) return message;

  const { id, plural, context, strings, flags } = source;
  const keepsForms = plural !== undefined && wanted.plural !== undefined;
  message.strings = keepsForms ? strings : message.strings.fill(strings[0]);
  if (isOwn && !keepsForms) {
    // A key may stand in a file only once, so no obsolete entry can keep these.
    const dropped = strings.slice(1).filter(Boolean);
    message.comments = [...message.comments, ...dropped.map((text) => `Former plural form: ${text}`)];
  }
  message.flags = [...new Set(['fuzzy', ...message.flags])];
  if (options.previous)
    message.previous = (flags.includes('fuzzy') && source.previous) || { id, plural, context };
  return message;
}

/** The flags of both sides, where `no-c-format` overrules `c-format`. */
function joinFlags(own: string[], wanted: string[]): string[] {
  const all = new Set([...own, ...wanted]);
  return [...all].filter((flag) => !all.has(`no-${flag}`));
}

function similarFinder(old: Message[]): (wanted: Message) => Message | undefined {
  let texts: SimilarTexts<Message> | undefined;
  return (wanted) => {
    if (!texts) {
      texts = new SimilarTexts();
      for (const message of old) if (isTranslated(message)) texts.add(message, message.id);
    }
    const bonus = ({ context, flags }: Message): number =>
      (context === wanted.context ? 0.002 : 0) + (flags.includes('fuzzy') ? 0 : 0.001);
    return texts.nearest(wanted.id, bonus);
  };
}
