import { SAFE_ATTRS, SAFE_SCHEMES, SAFE_TAGS } from '../sanitizer/defaults.ts';
import { confinementWith } from './confinement.ts';
import { CONFINED_CSS } from './css/vocabulary.ts';
import { frozen, type FrozenPolicy } from './frozen.ts';
import { pageHolder } from './page.ts';

/** The old ways to lay a page out, which mail programs still write. */
// prettier-ignore
const LAYOUT_ATTRS = ['background', 'bordercolor', 'compact', 'frame', 'hspace', 'rules', 'style', 'vspace'];

/**
 * For an HTML e-mail, as a whole document or a part: layout tables, styles, style sheets, the body's own styles and
 * `cid:` images. The result is one wrapper, which nothing inside can paint outside of.
 *
 * @example new HTMLSanitizer({ ...email, url: (url, { tag }) => (tag === 'a' ? url : null) })
 */
export const email: FrozenPolicy = /* @__PURE__ */ (() =>
  frozen({
    safeTags: [...SAFE_TAGS, 'button', 'dir', 'fieldset', 'label', 'legend', 'nobr'],
    safeAttrs: [...SAFE_ATTRS, ...LAYOUT_ATTRS],
    safeSchemes: [...SAFE_SCHEMES, 'cid', 'data'],
    safeCss: [...CONFINED_CSS],
    svg: true,
    mathML: true,
    confinement: confinementWith(pageHolder, {
      tags: ['!doctype', 'html', 'head', 'body'],
      toggles: true,
      read: (source) => source.trim(),
    }),
  }))();
