export { fileLoader } from './file-loader.ts';
export { loadTranslations, type Directories } from './load-translations.ts';
export { RequestI18n } from './request-i18n.ts';
