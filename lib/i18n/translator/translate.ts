import { importNode } from '#platform';
import { contentOf } from '../../dom/tree.ts';
import { fillPlaceholders } from '../placeholders.ts';
import { sourceForm } from '../plural-forms.ts';
import type { Translations } from '../translations.ts';
import { marker } from './markers.ts';
import type { TranslatorOptions, Unit } from './units.ts';

/** Translations, or a function like `gettext`. */
export type Catalog = Translations | ((id: string) => string | null | undefined);

/** An `i18n:choose` whose number only a model knows. */
export interface OpenPlural {
  /** A copy of the element as it was written. */
  source: Element;
  unit: Unit;
  catalog: Catalog;
  options: TranslatorOptions;
}

/** Each is found by an empty text in its element, since a template may swap the element itself for another. */
export const openPlurals = /* @__PURE__ */ new WeakMap<object, OpenPlural>();

/** The translation of a unit, if it has one. */
export function lookUp(catalog: Catalog, { id, text, scope, forms }: Unit, n?: number): string | undefined {
  if (scope.off) return undefined;
  if (typeof catalog === 'function') return catalog(forms ? forms[sourceForm(n!)].id : id) || undefined;
  const { context, domain } = scope;
  // Genshi's catalogs keep the line breaks in a message.
  return catalog.lookup(id, context, n, domain) ?? catalog.lookup(text.trim(), context, n, domain);
}

/** Shows a translation, with the white space that is around the source. Returns whether it fits. */
function show(unit: Unit, translation: string | undefined): boolean {
  const { text } = unit;
  const before = text.slice(0, text.length - text.trimStart().length);
  return !!translation && unit.show(before + translation + text.slice(text.trimEnd().length)) !== false;
}

/** Keeps one form of a plural, and shows its translation. `count` is for `%(num)s` and `%(count)s`. */
export function showPlural(catalog: Catalog, unit: Unit, n: number, count?: number): void {
  const forms = sourceForm(n) ? unit.forms!.toReversed() : unit.forms!;
  const fill = (text = ''): string => fillPlaceholders(text, undefined, count, forms[0].text + forms[1].text);
  const translation = fill(lookUp(catalog, unit, n));
  // Russian takes its singular for 21, and the markup of the two source forms may differ.
  const kept = forms.find((form) => show(form, translation));
  if (!kept) forms[0].show(fill(forms[0].text));
  for (const form of forms) if (form !== (kept ?? forms[0])) (form.node as Element).remove();
}

export function translate(units: Unit[], catalog: Catalog, options: TranslatorOptions): void {
  for (const unit of units) {
    if (!unit.forms) {
      const translation = lookUp(catalog, unit);
      if (translation !== unit.id) show(unit, translation);
      continue;
    }
    const element = unit.node as Element;
    const number = marker(element, 'choose')!;
    const n = parseFloat(number);
    // A `MarkupTemplate` writes `3;`, and fills in the count itself.
    if (!Number.isNaN(n)) showPlural(catalog, unit, n, number.endsWith(';') ? undefined : n);
    else {
      const document = element.ownerDocument;
      const source = importNode(document, element, true);
      openPlurals.set(contentOf(element).appendChild(document.createTextNode('')), {
        source,
        unit,
        catalog,
        options,
      });
      showPlural(catalog, unit, 2);
    }
  }
}
