import { Translations } from '../../i18n/index.ts';

const IDS = ['Articles', 'Pages', 'Languages', 'This page has not been translated yet.'];

/** Model-written. A catalog in `localeDir` wins over them. */
const WORDS: Record<string, string[]> = {
  ar: ['المقالات', 'الصفحات', 'اللغات', 'لم تُترجم هذه الصفحة بعد.'],
  cs: ['Články', 'Stránky', 'Jazyky', 'Tato stránka zatím nebyla přeložena.'],
  de: ['Artikel', 'Seiten', 'Sprachen', 'Diese Seite wurde noch nicht übersetzt.'],
  es: ['Artículos', 'Páginas', 'Idiomas', 'Esta página aún no se ha traducido.'],
  fi: ['Artikkelit', 'Sivut', 'Kielet', 'Tätä sivua ei ole vielä käännetty.'],
  fr: ['Articles', 'Pages', 'Langues', 'Cette page n’a pas encore été traduite.'],
  he: ['מאמרים', 'דפים', 'שפות', 'דף זה טרם תורגם.'],
  it: ['Articoli', 'Pagine', 'Lingue', 'Questa pagina non è ancora stata tradotta.'],
  ja: ['記事', 'ページ', '言語', 'このページはまだ翻訳されていません。'],
  nl: ['Artikelen', 'Pagina’s', 'Talen', 'Deze pagina is nog niet vertaald.'],
  pl: ['Artykuły', 'Strony', 'Języki', 'Ta strona nie została jeszcze przetłumaczona.'],
  pt: ['Artigos', 'Páginas', 'Idiomas', 'Esta página ainda não foi traduzida.'],
  ru: ['Статьи', 'Страницы', 'Языки', 'Эта страница ещё не переведена.'],
  sv: ['Artiklar', 'Sidor', 'Språk', 'Den här sidan har inte översatts än.'],
};

/** The built-in theme's few words, so that it needs no catalog in these languages. */
export function builtInMessages(locale: string): Translations {
  const words = WORDS[locale.split('-')[0]] ?? [];
  return new Translations({
    locale,
    messages: Object.fromEntries(words.map((word, index) => [IDS[index], word])),
  });
}
