import { CatalogError } from '../../dom/errors.ts';
import { pluralRule } from '../../i18n/plural-forms.ts';
import { formCount } from '../locales/header.ts';
import type { Catalog, Message } from '../po/catalog.ts';
import { placeholderFaults } from './placeholders.ts';

/** A form that serves more of the numbers up to 200 than this cannot spell its number out. */
const FEW_NUMBERS = 5;

/** Finds what would go wrong when these messages of a catalog are used. */
export function checkMessages(
  catalog: Catalog,
  messages: Message[],
): { errors: CatalogError[]; warnings: string[] } {
  const { file, header } = catalog;
  const rule = pluralRule(catalog.getHeader('Plural-Forms'), { file, line: header?.line });
  const forms = formCount(catalog) ?? 2;
  const chosen = Array.from({ length: 200 }, (_, n) => rule(n));
  const needs = Array.from({ length: forms }, (_, form) => {
    if (chosen.filter((each) => each === form).length <= FEW_NUMBERS) return 'not-the-number';
    return form === chosen[1] ? 'both' : 'plural';
  });

  const errors: CatalogError[] = [];
  const warnings: string[] = [];
  for (const message of messages) {
    const { id, plural, strings, line } = message;
    const name = JSON.stringify(id.length > 50 ? `${id.slice(0, 50)}…` : id);
    for (const [form, text] of strings.entries()) {
      const need = plural === undefined ? 'both' : (needs[form] ?? 'not-the-number');
      const faults = text ? placeholderFaults(message, text, need) : [];
      if (!faults.length) continue;
      const subject = `${plural === undefined ? 'The translation' : `msgstr[${form}]`} of ${name}`;
      const cause = `${subject} ${faults.map((fault) => fault.text).join(', and ')}.`;
      if (faults.every(({ isMild }) => isMild)) warnings.push(`${file}:${line}: ${cause}`);
      else
        errors.push(
          new CatalogError('placeholder-mismatch', `${cause} Correct it, or mark it fuzzy.`, { file, line }),
        );
    }
    const filled = strings.slice(0, forms).filter(Boolean).length;
    if (plural !== undefined && filled < forms) {
      warnings.push(`${file}:${line}: ${name} has only ${filled} of its ${forms} plural forms.`);
    }
  }
  return { errors, warnings };
}
