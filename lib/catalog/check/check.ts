import { CatalogError } from '../../dom/errors.ts';
import { pluralRule } from '../../i18n/plural-forms.ts';
import { formCount } from '../locales/header.ts';
import { isTranslated, type Catalog, type Message } from '../po/catalog.ts';
import { placeholderFaults, type Needed } from './placeholders.ts';

/** A form that serves more of the numbers up to 200 than this cannot spell its number out. */
const FEW_NUMBERS = 5;

/** Finds what would go wrong when a catalog's translations are used. */
export function checkMessages(
  catalog: Catalog,
  useFuzzy?: boolean,
): { errors: CatalogError[]; warnings: string[]; faulty: Set<Message> } {
  const { file, header } = catalog;
  const rule = pluralRule(catalog.getHeader('Plural-Forms'), { file, line: header?.line });
  const forms = formCount(catalog) ?? 2;
  const chosen = Array.from({ length: 200 }, (_, n) => rule(n));
  const needsOf = (served: number[]): Needed[] =>
    Array.from({ length: forms }, (_, form) => {
      if (served.filter((each) => each === form).length <= FEW_NUMBERS) return 'not-the-number';
      return form === chosen[1] ? 'both' : 'plural';
    });
  const usualNeeds = needsOf(chosen);

  const errors: CatalogError[] = [];
  const warnings: string[] = [];
  const faulty = new Set<Message>();
  for (const message of catalog.messages) {
    const { id, plural, strings, flags, line } = message;
    if (message.obsolete || !strings.some(Boolean) || (flags.includes('fuzzy') && !useFuzzy)) continue;
    const name = JSON.stringify(id.length > 50 ? `${id.slice(0, 50)}…` : id);
    if (!isTranslated(message)) {
      warnings.push(`${file}:${line}: ${name} is left out, since its msgstr[0] is empty.`);
      continue;
    }
    // With `range: 1..3`, a form serves only the numbers in that range.
    const range = /^range: *(\d+)\.\.(\d+)/.exec(flags.find((flag) => flag.startsWith('range:')) ?? '');
    const needs = range ? needsOf(chosen.slice(Number(range[1]), Number(range[2]) + 1)) : usualNeeds;
    for (const [form, text] of strings.entries()) {
      const need = plural === undefined ? 'both' : (needs[form] ?? 'not-the-number');
      const faults = text ? placeholderFaults(message, text, need) : [];
      if (!faults.length) continue;
      const subject = `${plural === undefined ? 'The translation' : `msgstr[${form}]`} of ${name}`;
      const cause = `${subject} ${faults.map((fault) => fault.text).join(', and ')}.`;
      if (faults.every(({ isMild }) => isMild)) warnings.push(`${file}:${line}: ${cause}`);
      else {
        const remedy = 'Correct it, mark it fuzzy, or compile with --skip-bad.';
        errors.push(new CatalogError('placeholder-mismatch', `${cause} ${remedy}`, { file, line }));
        faulty.add(message);
      }
    }
    const filled = strings.slice(0, forms).filter(Boolean).length;
    if (plural !== undefined && filled < forms) {
      warnings.push(`${file}:${line}: ${name} has only ${filled} of its ${forms} plural forms.`);
    }
  }
  return { errors, warnings, faulty };
}
