import { I18n, Translator } from 'treeloom/i18n';
import de from './locale/de.po';
import pl from './locale/pl.po';

/** The translations are model-written. */
export const i18n = new I18n({
  translations: { de, pl },
  defaultTimeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
});

/** A template that is loaded with this filter follows the current locale. */
export const translator = new Translator(i18n);

export const { gettext, lazyGettext, ngettext } = i18n;
