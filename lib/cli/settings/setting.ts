import { InvalidArgumentError, Option, type Command } from 'commander';

/** An option that a flag, `package.json` or `setup.cfg` may give. */
export interface Setting {
  /** As commander takes them: `-o, --output-file <file>`. */
  flags: string;
  /** Other spellings of the long flag, without the dashes. */
  aliases?: string[];
  /** Without it, `--help` leaves the flag out. */
  help?: string;
  /** Makes it a list, which may be given many times and is split at this. */
  separator?: RegExp;
  choices?: string[];
  isCount?: boolean;
  /** Whether `package.json` may give an object in place of the text. */
  takesObject?: boolean;
  /** Whether it has no flag, and so must be such an object. */
  isFileOnly?: boolean;
  /** The keys of settings that say the same another way. Where this one is given, weaker sources cannot give those. */
  displaces?: string[];
}

/** By the key under which a command's action finds each value. */
export type Settings = Record<string, Setting>;

export const takesValue = ({ flags }: Setting): boolean => flags.endsWith('>');

export function longNames({ flags, aliases = [] }: Setting): string[] {
  return [/--([\w-]+)/.exec(flags)![1], ...aliases];
}

/** The value of one use of a setting. It throws commander's `InvalidArgumentError`. */
export function parseValue({ separator, choices, isCount }: Setting, text: string): unknown {
  if (choices && !choices.includes(text))
    throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
  if (isCount && !/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  if (separator) return text.trim() ? text.trim().split(separator).filter(Boolean) : [''];
  return isCount ? Number(text) : text;
}

export function addFlags(command: Command, settings: Settings): void {
  for (const [key, setting] of Object.entries(settings)) {
    const { flags, aliases = [], help, separator, isFileOnly } = setting;
    if (isFileOnly) continue;
    const spellings = [flags, ...aliases.map((name) => `--${name}${/ <.*/.exec(flags)?.[0] ?? ''}`)];
    for (const spelling of spellings) {
      const option = new Option(spelling, help).hideHelp(!help || spelling !== flags);
      // All spellings share one value, and `--no-wrap` is a switch of its own, which no `--wrap` undoes.
      Object.assign(option, { attributeName: () => key, negate: false });
      if (takesValue(setting)) {
        option.argParser((text, earlier: unknown) => {
          const value = parseValue(setting, text);
          return separator ? [earlier ?? [], value].flat() : value;
        });
      }
      command.addOption(option);
    }
  }
}
