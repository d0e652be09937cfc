// Where an element holds URLs: the HTML standard's index of attributes, its obsolete features, and SVG's links.
// https://html.spec.whatwg.org/multipage/indices.html#attributes-3
// https://html.spec.whatwg.org/multipage/obsolete.html#non-conforming-features
// Left out are those that name a thing and that no browser loads: itemid, itemprop, itemtype and usemap.

/**
 * - `url`: one URL.
 * - `image`: one URL of a picture. SVG runs no script there.
 * - `list`: URLs between spaces or commas.
 * - `steps`: the values of an animation, between semicolons.
 * - `refresh`: a time, and then a URL.
 */
export type Holds = 'url' | 'image' | 'list' | 'steps' | 'refresh';

/** What an attribute holds, by the element's name in lower case. `any` stands for all other elements. */
type ByElement = Readonly<Record<string, Holds | undefined>>;

const URL: ByElement = { any: 'url' };
const IMAGE: ByElement = { any: 'image' };
const LIST: ByElement = { any: 'list' };
// An animation may set a link's `href`.
const ANIMATED: ByElement = { animate: 'url', set: 'url' };

export const URL_PLACES: ReadonlyMap<string, ByElement> = /* @__PURE__ */ new Map<string, ByElement>([
  ['href', { any: 'url', link: 'image', image: 'image', feimage: 'image' }],
  ['src', { any: 'url', img: 'image', image: 'image', input: 'image', source: 'image', video: 'image' }],
  ['action', URL],
  ['formaction', URL],
  ['cite', URL],
  ['data', { object: 'url' }],
  ['poster', IMAGE],
  ['ping', LIST],
  ['srcset', LIST],
  ['imagesrcset', LIST],
  ['content', { meta: 'refresh' }],
  // Obsolete
  ['background', IMAGE],
  ['code', { embed: 'url', object: 'url' }],
  ['classid', { object: 'url' }],
  ['archive', { object: 'list' }],
  ['codebase', URL],
  ['longdesc', URL],
  ['manifest', URL],
  // SVG
  ['to', ANIMATED],
  ['from', ANIMATED],
  ['by', ANIMATED],
  ['values', { animate: 'steps', set: 'steps' }],
]);
