import { expect, test } from 'vitest';
import { Template } from 'treeloom';

function hrefAfter(href, name, value) {
  const root = document.createElement('div');
  Template.from(`<a href="${href}" tdi="a"></a>`).mount(root, {
    render_a: (node) => node.setProperty(name, value),
  });
  return root.firstElementChild.href;
}

test.each(['search', 'hash', 'pathname', 'host', 'hostname', 'username', 'password'])(
  'the property %s changes an ordinary address, and adds nothing to a script',
  (name) => {
    expect(hrefAfter('https://u@example.org/', name, 'go')).toContain('go');
    expect(hrefAfter('javascript://example.org/%0Avoid(0)', name, 'go')).not.toContain('go');
  },
);
