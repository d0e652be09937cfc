import { locating } from '#platform';
import type { Source } from '../../dom/decode.ts';
import { isNode, TEXT } from '../../dom/tree.ts';
import type { Stream } from '../../stream/stream.ts';
import { places } from '../../stream/walk.ts';
import { load } from '../../template/load.ts';
import { MESSAGE_TREE } from '../../template/keys.ts';
import { leadingBreaks } from './lines.ts';
import { unitsOf, type TranslatorOptions, type Unit } from './units.ts';

/** An annotated template's text or bytes, a tree, a stream or a `MarkupTemplate`. */
export type Extractable = Source | Node | Stream | { [MESSAGE_TREE](): Node };

/** How a `Translator` lists the messages of a template. */
export interface ExtractOptions extends TranslatorOptions {
  /** The name that errors give. */
  file?: string;
}

/** A message, in one of the places where it stands. */
export interface ExtractedMessage {
  id: string;
  plural?: string;
  context?: string;
  domain?: string;
  /** For translators, from `i18n:comment`. */
  comments: string[];
  /** A browser's parser tells no lines. */
  line?: number;
}

export function extract(source: Extractable, options: ExtractOptions): ExtractedMessage[] {
  let units: Unit[] = [];
  const run = (tree: Node): unknown => (units = unitsOf(tree, options));
  const read = (): Node => load(source as Source, options.file ?? 'template');
  // A stream runs its filters when its first event is asked for.
  if ((source as Stream)?.pipe) (source as Stream).pipe({ run })[Symbol.iterator]().next();
  else if (MESSAGE_TREE in Object(source)) run((source as { [MESSAGE_TREE](): Node })[MESSAGE_TREE]());
  else run(isNode(source) ? source : (locating?.(read, places, options.file) ?? read()));
  return units.filter(({ scope }) => !scope.off).map(messageOf);
}

function messageOf({ id, text, node, forms, scope: { context, domain, comment } }: Unit): ExtractedMessage {
  const start = places.get(node)?.[0].line;
  const line = start && start + (node.nodeType === TEXT ? leadingBreaks(text) : 0);
  return { id, plural: forms?.[1].id, context, domain, comments: comment ? [comment] : [], line };
}
