import type { Position } from '../dom/errors.ts';

interface Placed {
  /** Where it stands in the source, if the parser knows. */
  pos?: Position;
}

/** A start tag. Without a `namespace`, the element takes the one that its place and its `xmlns` imply. */
export interface StartEvent extends Placed {
  kind: 'start';
  name: string;
  attrs: Record<string, string>;
  namespace?: string | null;
}

export interface EndEvent extends Placed {
  kind: 'end';
  name: string;
}

export interface CharactersEvent extends Placed {
  kind: 'text' | 'comment' | 'cdata';
  text: string;
}

/** A processing instruction. The XML declaration is one, with the target `xml`. */
export interface InstructionEvent extends Placed {
  kind: 'instruction';
  target: string;
  text: string;
}

export interface DoctypeEvent extends Placed {
  kind: 'doctype';
  name: string;
  publicId?: string;
  systemId?: string;
}

/** One step of a walk through a tree. Every element has a start and an end, `<br>` too. */
export type StreamEvent = StartEvent | EndEvent | CharactersEvent | InstructionEvent | DoctypeEvent;

/** A filter that maps events to events, usually a generator function. */
export type EventFilter<Event = StreamEvent> = (events: Iterable<Event>) => Iterable<Event>;

export const isDeclaration = (event: StreamEvent): boolean =>
  event.kind === 'instruction' && event.target === 'xml';
