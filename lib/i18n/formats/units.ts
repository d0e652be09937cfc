import { TreeloomError } from '../../dom/errors.ts';
import { suggest } from '../../dom/suggest.ts';
import { boundedCache } from '../../dom/cache.ts';
import type { NumberInput } from './decimal.ts';
import { checkLength, quoted } from './input.ts';
import { numberFormat, tagOf } from './intl.ts';
import { around } from './number-style.ts';
import { formatDecimal, writeDecimal, type NumberOptions } from './numbers.ts';
import { pluralSample, type WrittenNumber } from './write-number.ts';

export type UnitLength = 'long' | 'short' | 'narrow';

/** The units of one locale and length, as in CLDR's `units.json`: `{ 'mass-ton': { 'unitPattern-count-one': … } }`. */
export type UnitTable = Record<string, Record<string, string>>;

/** Gives the units that `Intl` lacks. */
export type UnitData = (locale: string, length: UnitLength) => UnitTable | undefined;

/** How a measure and its unit are written. */
export interface UnitOptions extends NumberOptions {
  /** A CLDR unit, with or without its category: `length-meter`, `meter`, `kilometer-per-hour`. */
  unit?: string;
  /** The default is `long`. */
  length?: UnitLength;
  /** The 15 in "3 liters per 15 hours". */
  denominator?: NumberInput;
  /** The hours in "3 liters per 15 hours". */
  denominatorUnit?: string;
  /** Gives the units that `Intl` lacks. */
  unitData?: UnitData;
}

const LENGTHS = ['long', 'short', 'narrow'];
const CATEGORY =
  /^(acceleration|angle|area|concentr|consumption|digital|duration|electric|energy|force|frequency|graphics|length|light(?!-year|-speed)|magnetic|mass|power|pressure|speed|temperature|torque|volume)-/;
const ONE: WrittenNumber = { text: '', whole: '1', fraction: '' };

let intlUnits: Set<string> | undefined;
const wordings = /* @__PURE__ */ boundedCache<string[]>();
const pluralRules = /* @__PURE__ */ boundedCache<Intl.PluralRules>();
const shortNames = /* @__PURE__ */ new WeakMap<UnitTable, Map<string, Record<string, string>>>();

/** Formats a measurement: `12 meters`, `150 kilometers per hour`. */
export function formatUnit(value: NumberInput, options: UnitOptions): string {
  const tag = tagOf(options);
  const { denominator = 1, length = 'long', unitData } = options ?? {};
  if (!LENGTHS.includes(length)) {
    throw new TreeloomError(
      'invalid-length',
      `${quoted(length)} is not a length.${suggest(String(length), LENGTHS)}`,
    );
  }
  const units = new Units(tag, length, unitData);
  let unit = shortName(options?.unit);
  let perUnit = shortName(options?.denominatorUnit);
  const isPerOne = denominator === 1 || denominator === '1';
  if (!unit && !perUnit && isPerOne)
    throw new TreeloomError('unknown-unit', 'Give a unit, such as "length-meter".');
  if (!perUnit && unit.includes('-per-') && !units.has(unit)) [unit, perUnit] = unit.split(/-per-(.*)/);

  const write = (amount: NumberInput, name: string): string =>
    name ? units.write(writeDecimal(amount, options), name) : formatDecimal(amount, options);
  if (!isPerOne) return units.divide(write(value, unit), write(denominator, perUnit));
  if (!perUnit) return write(value, unit);
  if (units.has(`${unit}-per-${perUnit}`)) return write(value, `${unit}-per-${perUnit}`);
  return units.per(write(value, unit), perUnit);
}

function shortName(unit: string | undefined): string {
  const name = String(unit ?? '').toLowerCase();
  checkLength(name, 'unit');
  return name.replace(CATEGORY, '');
}

function intlHas(unit: string): boolean {
  intlUnits ??= new Set(Intl.supportedValuesOf('unit'));
  const parts = unit.split('-per-');
  return parts.length <= 2 && parts.every((part) => intlUnits!.has(part));
}

/** The words for units in one locale and length: from `Intl`, or else from the table, which is loaded only then. */
class Units {
  readonly #tag: string;
  readonly #length: UnitLength;
  readonly #data: UnitData | undefined;

  constructor(tag: string, length: UnitLength, data: UnitData | undefined) {
    this.#tag = tag;
    this.#length = length;
    this.#data = data;
  }

  has(unit: string): boolean {
    return intlHas(unit) || this.#table().has(unit);
  }

  write(number: WrittenNumber, unit: string): string {
    const [sample, digits] = pluralSample(number);
    const key = `${this.#tag} ${digits.minimumFractionDigits}`;
    const form = pluralRules(key, () => new Intl.PluralRules(this.#tag, digits)).select(sample);
    if (!intlHas(unit)) {
      const entry = this.#entry(unit);
      return (entry[`unitPattern-count-${form}`] ?? entry['unitPattern-count-other'])
        .split('{0}')
        .join(number.text);
    }
    const options = { style: 'unit', unit, unitDisplay: this.#length, ...digits } as const;
    return wordings(`${this.#tag} ${this.#length} ${unit} ${form}`, () =>
      around(numberFormat(this.#tag, options).formatToParts(sample)),
    ).join(number.text);
  }

  /** "… per hour" */
  per(numerator: string, unit: string): string {
    const pattern = intlHas(unit) ? this.#intlPer(unit) : this.#entry(unit).perUnitPattern;
    return pattern?.split('{0}').join(numerator) ?? this.divide(numerator, this.write(ONE, unit).trim());
  }

  /** "… per 15 hours" */
  divide(numerator: string, denominator: string): string {
    // No language has its own wording for "per byte", so it shows the general pattern.
    const general = this.#intlPer('byte')?.replace(this.write(ONE, 'byte').trim(), '{1}');
    const pattern = general?.includes('{1}') ? general : '{0}/{1}';
    return pattern.replace(/\{([01])\}/g, (_, index) => (index === '0' ? numerator : denominator));
  }

  /** `Intl` shows its pattern for "per hour" only around another unit. */
  #intlPer(unit: string): string | undefined {
    const five = { text: '5', whole: '5', fraction: '' };
    const pattern = this.write(five, `acre-per-${unit}`).replace(this.write(five, 'acre'), '{0}');
    return pattern.includes('{0}') ? pattern : undefined;
  }

  #entry(unit: string): Record<string, string> {
    const table = this.#table();
    const entry = table.get(unit);
    if (entry) return entry;
    const remedy = table.size
      ? suggest(unit, table.keys()).replace(/ Known: .*/, '')
      : ' For more units, install cldr-units-full and format through treeloom/server, treeloom/liquid or' +
        ` treeloom/nunjucks, or pass unitData.${suggest(unit, intlUnits!)}`;
    throw new TreeloomError('unknown-unit', `The unit ${quoted(unit)} is not known.${remedy}`);
  }

  #table(): Map<string, Record<string, string>> {
    const table = this.#data?.(this.#tag, this.#length);
    if (!table) return new Map();
    if (!shortNames.has(table)) {
      const units = Object.entries(table).filter(([, entry]) => entry['unitPattern-count-other']);
      shortNames.set(table, new Map(units.map(([name, entry]) => [shortName(name), entry])));
    }
    return shortNames.get(table)!;
  }
}
