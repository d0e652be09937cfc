import { CatalogError, type Position } from '../../dom/errors.ts';
import type { MessageKey } from '../po/catalog.ts';
import type { FoundCall } from './extractor.ts';

const DEFAULTS =
  '_ N_ gettext ugettext ngettext:1,2 ungettext:1,2 pgettext:1c,2 npgettext:1c,2,3 ' +
  'dgettext:2 dngettext:2,3 dpgettext:2c,3 dnpgettext:2c,3,4 ' +
  'lazyGettext lazyNgettext:1,2 lazyPgettext:1c,2 lazyNpgettext:1c,2,3';

/** Which argument, from 0, holds each part of the message. */
type Spec = Partial<Record<keyof MessageKey, number>>;

/** For each name, the specs by the number of arguments that they ask for. */
export type Keywords = Map<string, Map<number | undefined, Spec>>;

export function readKeywords(specs: string[], withDefaults: boolean, position?: Position): Keywords {
  const keywords: Keywords = new Map();
  const texts = [withDefaults ? DEFAULTS : '', ...specs].join(' ').replace(/([:,])\s+/g, '$1');
  for (const text of texts.match(/\S+/g) ?? []) {
    const [, name, list = '1'] = /^([\p{ID_Continue}$.-]+)(?::(.*))?$/u.exec(text) ?? refuse(text, position);
    const places: Record<string, number[]> = { '': [], c: [], t: [] };
    for (const item of list.split(',')) {
      const [, number, kind] = /^([1-9]\d*)([ct]?)$/.exec(item) ?? refuse(text, position);
      places[kind].push(Number(number) - 1);
    }
    const {
      '': [id = 0, plural, extra],
      c: [context, second],
      t: [last],
    } = places;
    if ((extra ?? second) !== undefined || id === plural || id === context) refuse(text, position);
    const known = keywords.get(name) ?? new Map();
    keywords.set(name, known.set(last === undefined ? undefined : last + 1, { id, plural, context }));
  }
  return keywords;
}

function refuse(text: string, position?: Position): never {
  const message = `"${text}" is not a keyword spec. Write a name and the places of its arguments, as in tr, tr:1,2 or tr:1c,2.`;
  throw new CatalogError('invalid-keyword', message, position);
}

/** The message of a call. It is `null` if only a computed part keeps the call from having one. */
export function messageOf({ keyword, args }: FoundCall, keywords: Keywords): MessageKey | null | undefined {
  const specs = keywords.get(keyword);
  const spec = specs?.get(args.length) ?? specs?.get(undefined);
  if (!spec || args[spec.id!] === undefined) return undefined;
  const parts = Object.entries(spec).flatMap(([part, at]) => (at === undefined ? [] : [[part, args[at]]]));
  return parts.every(([, text]) => typeof text === 'string') ? Object.fromEntries(parts) : null;
}
