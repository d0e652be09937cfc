import type { Catalog } from '../po/catalog.ts';
import { pluralFormsOf } from './locales.ts';

/** The number of plural forms that a catalog declares. */
export function formCount(catalog: Catalog): number | undefined {
  const count = Number(/nplurals\s*=\s*(\d{1,2})\b/i.exec(catalog.getHeader('Plural-Forms') ?? '')?.[1]);
  return count || undefined;
}

/** Adds the fields that a catalog cannot be read without, where they are missing or still a template's blanks. */
export function completeHeader(catalog: Catalog, locale: string | undefined): void {
  if (locale && !catalog.getHeader('Language')) catalog.setHeader('Language', locale);
  const declared = catalog.getHeader('Plural-Forms');
  const pluralForms = pluralFormsOf(catalog.getHeader('Language')) ?? pluralFormsOf(locale);
  if (pluralForms && (!declared || declared.includes('EXPRESSION')))
    catalog.setHeader('Plural-Forms', pluralForms);
  if (!/charset=/i.test(catalog.getHeader('Content-Type') ?? '')) {
    catalog.setHeader('Content-Type', 'text/plain; charset=UTF-8');
  }
}

/** The time, as headers give it. Reproducible builds fix it with `SOURCE_DATE_EPOCH`. */
export function headerDate(): string {
  const fixed = new Date(1000 * Number(process.env.SOURCE_DATE_EPOCH || NaN));
  const date = Number.isNaN(fixed.getTime()) ? new Date() : fixed;
  return `${date.toISOString().slice(0, 16).replace('T', ' ')}+0000`;
}
