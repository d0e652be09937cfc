export { normalizeLocale } from './locale.ts';
export type { Values } from './placeholders.ts';
export { Translations, type TranslationsJSON, type TranslationsOptions } from './translations.ts';
