import type { MessageKey } from '../po/catalog.ts';

/** What every find has. */
interface Placed {
  line?: number;
  /** For translators. */
  comments?: string[];
}

/** A fixed string; `null` for one that is computed from strings, which earns a warning; else `undefined`. */
export type Argument = string | null | undefined;

/** A call of a keyword. */
export interface FoundCall extends Placed {
  keyword: string;
  args: Argument[];
}

/** A message, or a call whose keyword spec says where the message is. */
export type Found = (MessageKey & Placed) | FoundCall;

/** What an extractor is told about the file and the run. */
export interface ExtractorContext {
  /** The name that errors give. */
  file: string;
  /** What `file` is relative to. */
  cwd?: string;
  /** The names of the functions to look for. */
  keywords: ReadonlySet<string>;
  commentTags: readonly string[];
  /** From the mapping, with names in snake case. */
  options: Readonly<Record<string, string>>;
  /** Reports what need not stop the run. */
  warn(text: string, line?: number): void;
}

/** Finds the messages in a file's text, whose lines end in `\n`. It throws if the text does not parse. */
export type Extractor = (
  source: string,
  context: ExtractorContext,
) => Iterable<Found> | Promise<Iterable<Found>>;

/** Whether the method `genshi` reads this file as `text` does. */
export function isTextTemplate(file: string, options: ExtractorContext['options']): boolean {
  return options.template_class ? /text/i.test(options.template_class) : /\.te?xt$/i.test(file);
}
