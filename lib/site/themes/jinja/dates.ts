import { formatDate, formatDateTime } from '../../../i18n/formats/index.ts';
import type { Site } from '../../sites.ts';

/** The LDML pattern for each directive of `strftime`. */
// prettier-ignore
const PATTERNS: Record<string, string> = {
  a: 'EEE', A: 'EEEE', b: 'MMM', h: 'MMM', B: 'MMMM', p: 'a', Z: 'z', c: 'medium',
  d: 'dd', e: 'dd', m: 'MM', y: 'yy', Y: 'yyyy', j: 'DDD', H: 'HH', k: 'HH', I: 'hh', l: 'hh', M: 'mm', S: 'ss',
  f: 'SSSSSS', z: 'xx', F: 'yyyy-MM-dd', D: 'MM/dd/yy', T: 'HH:mm:ss', X: 'HH:mm:ss', R: 'HH:mm',
  G: 'YYYY', V: 'ww', u: 'e',
};
const IN_WORDS = 'aAbhBpZc';
/** Its digits are ASCII, and its weeks those of ISO 8601. */
const NEUTRAL = 'en-GB';

/** A date that also has the members of Python's `datetime`, in a site's language and time zone. */
export class ThemeDate extends Date {
  readonly #site: Site;

  constructor(date: Date, site: Site) {
    super(date);
    this.#site = site;
  }

  get year(): number {
    return Number(this.#write('y'));
  }

  get month(): number {
    return Number(this.#write('M'));
  }

  get day(): number {
    return Number(this.#write('d'));
  }

  isoformat(separator: string = 'T'): string {
    return this.#write('yyyy-MM-dd') + separator + this.#write('HH:mm:ssxxx');
  }

  strftime(pattern: string): string {
    return `${pattern}`.replace(/%(-?)(.)/g, (directive, unpadded: string, letter: string) => {
      if (letter === '%') return '%';
      if (letter === 'x')
        return formatDate(this, {
          timeZone: this.#site.settings.timeZone,
          locale: this.#site.lang,
          format: 'short',
        });
      if (!PATTERNS[letter]) throw new Error(`strftime has no "${directive}". Try the filter "datefmt"`);
      const text = this.#write(PATTERNS[letter], IN_WORDS.includes(letter) ? this.#site.lang : NEUTRAL);
      return text.replace(/^0+(?=\d)/, (zeros) => (unpadded ? '' : 'ekl'.includes(letter) ? ' ' : zeros));
    });
  }

  override toString(): string {
    return this.isoformat(' ');
  }

  #write(format: string, locale: string = NEUTRAL): string {
    return formatDateTime(this, { format, locale, timeZone: this.#site.settings.timeZone });
  }
}
