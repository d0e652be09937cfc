// Settings from package.json and setup.cfg in the working folder.
import { iniBoolean, readIni } from '../../catalog/ini.ts';
import { TreeloomError, type Position } from '../../dom/errors.ts';
import { suggest } from '../../dom/suggest.ts';
import { isFile } from '../../files/exists.ts';
import { readJSON } from '../../files/json.ts';
import { readBytes } from '../../files/read.ts';
import { COMMAND_SETTINGS, SECTIONS, SHARED_KEYS, type CatalogCommand } from './catalog.ts';
import { longNames, parseValue, takesValue, type Setting, type Settings } from './setting.ts';

type Values = Record<string, unknown>;
type Entry = [name: string, value: unknown, position: Position];

/** The values of a command: its flags win over `package.json`, and that over `setup.cfg`. */
export async function withSettingsFiles(command: CatalogCommand, flags: Values): Promise<Values> {
  const settings: Settings = COMMAND_SETTINGS[command];
  const values = { ...flags };
  for (const entries of [...(await fromPackage(command)), await fromSetup(command)]) {
    const taken = Object.keys(values).flatMap((key) => [key, ...(settings[key]?.displaces ?? [])]);
    for (const entry of entries) {
      const [key, value] = readEntry(settings, entry);
      if (!taken.includes(key)) values[key] = value;
    }
  }
  return values;
}

async function fromSetup(command: CatalogCommand): Promise<Entry[]> {
  const file = 'setup.cfg';
  if (!(await isFile(file))) return [];
  const section = readIni(await readBytes(file), file).find(
    ({ name }) => plain(name) === plain(SECTIONS[command]),
  );
  return [...(section?.options ?? [])].map(([name, { value, line }]) => [name, value, { file, line }]);
}

/** The command's own entries, and then those for all commands. */
async function fromPackage(command: CatalogCommand): Promise<Entry[][]> {
  const file = 'package.json';
  if (!(await isFile(file))) return [];
  const entriesOf = (name: string, object: unknown = {}): Entry[] =>
    isObject(object)
      ? Object.entries(object).map(([key, value]) => [key, value, { file }])
      : refuse(`"${name}" must be an object.`, { file });

  const own: Entry[] = [];
  const shared: Entry[] = [];
  for (const [name, value] of entriesOf('treeloom', ((await readJSON(file)) as Values | null)?.treeloom)) {
    const section = Object.entries(SECTIONS).find((names) =>
      names.some((each) => plain(each) === plain(name)),
    );
    if (section?.[0] === command) own.push(...entriesOf(`treeloom.${name}`, value));
    if (section) continue;
    if (name === 'template') {
      if (command !== 'compile') shared.push([command === 'extract' ? 'output' : 'input', value, { file }]);
      continue;
    }
    // Each command means another file by these two.
    const isShared = (settings: Settings): boolean => !/^(input|output|)$/.test(keyFor(settings, name) ?? '');
    if (isShared(COMMAND_SETTINGS[command])) shared.push([name, value, { file }]);
    else if (!Object.values<Settings>(COMMAND_SETTINGS).some(isShared)) {
      const known = [...Object.keys(SECTIONS), ...SHARED_KEYS];
      refuse(`"treeloom" takes no "${name}".${suggest(name, known)}`, { file });
    }
  }
  return [own, shared];
}

function readEntry(settings: Settings, [name, value, position]: Entry): [key: string, value: unknown] {
  const key = keyFor(settings, name);
  if (!key) {
    const spell = (long: string): string =>
      long.replace(/-(.)/g, (_, letter: string) => (position.line ? `_${letter}` : letter.toUpperCase()));
    const known = Object.values(settings).map((setting) => spell(longNames(setting)[0]));
    refuse(`There is no option "${name}".${suggest(name, known)}`, position);
  }
  try {
    return [key, readValue(settings[key], value)];
  } catch (error) {
    return refuse(`"${name}" cannot be ${JSON.stringify(value)}. ${(error as Error).message}`, position);
  }
}

function readValue(setting: Setting, value: unknown): unknown {
  if (setting.takesObject && isObject(value)) return value;
  if (setting.isFileOnly) throw new TypeError('Expected an object, in package.json.');
  if (setting.separator && Array.isArray(value)) {
    if (value.every((item) => typeof item === 'string')) return value;
    throw new TypeError('Expected a list of texts.');
  }
  if (!takesValue(setting)) {
    const answer = iniBoolean(String(value));
    if (answer === undefined) throw new TypeError('Expected true or false.');
    return answer;
  }
  if (typeof value !== 'string' && typeof value !== 'number') throw new TypeError('Expected text.');
  return parseValue(setting, String(value));
}

function keyFor(settings: Settings, name: string): string | undefined {
  return Object.keys(settings).find((key) =>
    [key, ...longNames(settings[key])].map(plain).includes(plain(name)),
  );
}

/** `mapping_file`, `mapping-file` and `mappingFile` are one name. */
const plain = (name: string): string => name.replace(/[-_\s]/g, '').toLowerCase();

const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && !!value && !Array.isArray(value);

function refuse(message: string, position: Position): never {
  throw new TreeloomError('invalid-config', message, position);
}
