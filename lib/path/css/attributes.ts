import type { AttributeSelector } from 'css-what';
import { attributeNamed, hasName, isHTML } from '../names.ts';
import { attributeNodes } from '../nodes.ts';
import type { Test } from '../program.ts';

/** The attributes, of those whose values HTML compares in any letter case, that pages still use. */
const ANY_CASE =
  /^(accept(-charset)?|v?align|charset|checked|dir|disabled|enctype|(href)?lang|http-equiv|media|method|multiple|readonly|rel|scope|selected|shape|target|type)$/i;

export const MATCHERS: Record<string, (value: string, wanted: string) => unknown> = {
  exists: () => true,
  equals: (value, wanted) => value === wanted,
  start: (value, wanted) => wanted && value.startsWith(wanted),
  end: (value, wanted) => wanted && value.endsWith(wanted),
  any: (value, wanted) => wanted && value.includes(wanted),
  element: (value, wanted) => wanted && value.includes(wanted) && value.split(/[ \t\r\n\f]/).includes(wanted),
  hyphen: (value, wanted) => `${value}-`.startsWith(`${wanted}-`),
};

export function attributeTest(
  { name, action, value, ignoreCase }: AttributeSelector,
  isInNamespace?: Test,
): Test {
  const matches = MATCHERS[action];
  const foldsInHTML = ignoreCase === null && ANY_CASE.test(name);
  const fold = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const find = attributeNamed(name);
  const isNamed = hasName(name);
  return (node, run) => {
    const fits = (found: Attr | null): unknown =>
      found &&
      (ignoreCase === true || (foldsInHTML && isHTML(node))
        ? matches(fold(found.value), fold(value))
        : matches(found.value, value));
    if (!isInNamespace) return fits(find(node));
    return attributeNodes(node).some((found) => isNamed(found) && isInNamespace(found, run) && fits(found));
  };
}
