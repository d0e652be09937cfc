// The end tags that HTML lets an author leave out.

const SECTIONS = 'tbody|thead|tfoot';
const BLOCKS =
  'address|article|aside|blockquote|details|dialog|div|dl|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|main|menu|nav|ol|p|pre|search|section|table|ul';

/** For each such element, the start tags that end it. */
const ENDED_BY: Record<string, string> = {
  html: '',
  head: 'body',
  body: '',
  p: BLOCKS,
  li: 'li',
  dt: 'dt|dd',
  dd: 'dt|dd',
  rt: 'rt|rp',
  rp: 'rt|rp',
  option: 'option|optgroup|hr',
  optgroup: 'optgroup|hr',
  caption: `colgroup|col|tr|${SECTIONS}`,
  colgroup: `colgroup|tr|${SECTIONS}`,
  thead: SECTIONS,
  tbody: SECTIONS,
  tfoot: SECTIONS,
  tr: `tr|${SECTIONS}`,
  td: `td|th|tr|${SECTIONS}`,
  th: `td|th|tr|${SECTIONS}`,
};

export const mayStayOpen = (name: string): boolean => Object.hasOwn(ENDED_BY, name);

/** Whether a start tag ends the open element. A paragraph also ends with the item or cell that it is in. */
export function endsImplicitly(open: string | undefined, start: string, parent?: string): boolean {
  if (!open || !mayStayOpen(open)) return false;
  return RegExp(`^(${ENDED_BY[open]})$`).test(start) || (open === 'p' && endsImplicitly(parent, start));
}
