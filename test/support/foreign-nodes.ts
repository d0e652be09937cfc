import { expect } from 'vitest';
import { HTMLSanitizer, Markup, parse, Template, Transformer } from 'treeloom';
import { inside } from './dom.ts';

/** Checks that the main tools work on a container of another make, which holds `MARKUP`. */
export const MARKUP = '<p tdi="a" class="x" onclick="a()">old</p><script>b()</script>';

export function expectToolsToWork(container: ParentNode): void {
  const paragraph = container.firstChild;
  const template = Template.from(paragraph);

  new HTMLSanitizer().run(container);
  new Transformer('.').attr('title', 't').append(new Markup('<b>!</b>')).run(paragraph);
  expect(inside(container)).toBe('<p class="x" title="t">old<b>!</b></p>');

  const listOf = (items) => ({
    render_a: (node) =>
      node.repeat(
        (row, item) => {
          row.removeAttribute('onclick');
          row.content = new Markup(`<i>${item}</i>`);
        },
        items,
        { key: (item) => item },
      ),
  });
  template.hydrate(container, listOf([1, 2])).update(listOf([2, 3, 1]));
  expect(inside(container)).toBe(inside(parse(template.render(listOf([2, 3, 1])))));
  expect(container.lastChild === paragraph).toBe(true);
}
