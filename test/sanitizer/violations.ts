// A check of a tree against a policy, which shares no code with the sanitizer.
import { HTMLSanitizer } from 'treeloom';

const words = (list) => list.split(' ');

/** All that a parsed tree holds outside the policy. */
export function violations(root, policy) {
  const tags = [...(policy.safeTags ?? HTMLSanitizer.SAFE_TAGS), 'tr', 'tbody', 'colgroup'];
  const attributes = [...(policy.safeAttrs ?? HTMLSanitizer.SAFE_ATTRS), 'target', 'rel', 'aria-owns'];
  if (policy.forms) tags.push(...words('form input button label fieldset select option optgroup textarea'));
  if (policy.forms) attributes.push('action', 'disabled');
  if (policy.svg) tags.push(...words('svg g path desc title image font math mi mtext mglyph'));
  if (policy.svg) attributes.push('fill', 'xlink:href', 'data-x', 'encoding');
  const schemes = policy.safeSchemes ?? HTMLSanitizer.SAFE_SCHEMES;
  const isSafe = (address) => {
    if (!URL.canParse(address, 'https://example.com/')) return true;
    const { protocol, pathname } = new URL(address, 'https://example.com/');
    return (
      schemes.includes(protocol.slice(0, -1)) && (protocol !== 'data:' || pathname.startsWith('image/png'))
    );
  };
  const found = [];
  for (const element of root.querySelectorAll('*')) {
    const isTask = element.matches('input[type=checkbox][disabled]');
    if (!tags.includes(element.localName) && !isTask) found.push(element.localName);
    for (const { name, value } of element.attributes) {
      const isWrong =
        (!attributes.includes(name) && !(isTask && name === 'disabled')) ||
        (/^(href|src|poster|cite|action|xlink:href|usemap)$/.test(name) && !isSafe(value)) ||
        (/^(srcset|ping)$/.test(name) && !value.split(' ').every(isSafe)) ||
        (/^(style|fill)$/.test(name) &&
          /(^|; )position:|^[^']*url\((javascript|vbscript|blob|file):/i.test(value)) ||
        (/^(id|name|headers)$/.test(name) && !value.startsWith(policy.idPrefix ?? 'user-content-')) ||
        (/^(id|name)$/.test(name) && /^(cookie|remove)$/.test(value)) ||
        (element.localName === 'a' &&
          value === '_blank' &&
          name === 'target' &&
          !/noopener/.test(element.getAttribute('rel')));
      if (isWrong) found.push(`${element.localName} ${name}="${value}"`);
    }
  }
  return found;
}
