import { decodePlainText, type Source } from '../dom/decode.ts';
import { CatalogError } from '../dom/errors.ts';

interface IniSection {
  /** What stands between the brackets. */
  name: string;
  line: number;
  /** By their names in lower case. The lines of a long value are joined with `\n`. */
  options: Map<string, { value: string; line: number }>;
}

/** The sections of a file as Python's configparser reads it, in order. Each inherits the options of `[DEFAULT]`. */
export function readIni(source: Source, file?: string): IniSection[] {
  const sections = new Map<string, IniSection>();
  let section: IniSection | undefined;
  let open: { value: string } | undefined;
  let openIndent = 0;
  let blanks = 0;

  for (const [index, whole] of decodePlainText(source, file)
    .split(/\r\n?|\n/)
    .entries()) {
    const line = index + 1;
    const text = whole.trim();
    const fail = (message: string): never => {
      throw new CatalogError('invalid-config', message, { file, line });
    };
    if (!text) blanks++;
    if (!text || text[0] === '#' || text[0] === ';') continue;
    const indent = whole.search(/\S/);
    if (open && indent > openIndent) {
      open.value += '\n'.repeat(blanks + 1) + text;
    } else if (text[0] === '[') {
      const name = /^\[(.+)\]/s.exec(text)?.[1] ?? fail('A section needs a name and a closing "]".');
      const twin = sections.get(name);
      if (twin && name !== 'DEFAULT') fail(`[${name}] is on line ${twin.line} already. Merge the two.`);
      sections.set(name, (section = twin ?? { name, line, options: new Map() }));
      open = undefined;
    } else {
      const options = section?.options ?? fail('Put a [section] before this line.');
      const at = text.search(/[=:]/);
      if (at < 1) fail('Expected "name = value". Indent a line that continues a value.');
      const name = text.slice(0, at).trim().toLowerCase();
      if (options.has(name)) fail(`"${name}" is on line ${options.get(name)!.line} already. Remove one.`);
      const option = { value: text.slice(at + 1).trim(), line };
      options.set(name, option);
      [open, openIndent] = [option, indent];
    }
    blanks = 0;
  }

  const defaults = sections.get('DEFAULT')?.options ?? [];
  sections.delete('DEFAULT');
  return [...sections.values()].map((each) => ({
    ...each,
    options: new Map([...defaults, ...each.options]),
  }));
}

/** `true`, `yes`, `on` and `1`, or their opposites. Anything else gives `undefined`. */
export function iniBoolean(value: string): boolean | undefined {
  return /^(true|yes|on|1)$/i.test(value) || (/^(false|no|off|0)$/i.test(value) ? false : undefined);
}
