import purifier from 'dompurify';
import { expect, onTestFinished, test } from 'vitest';
import { HTMLSanitizer } from 'treeloom';

test("the app's own DOMPurify and ours do not affect each other", () => {
  purifier.addHook('uponSanitizeAttribute', (_, event) => void (event.forceKeepAttr = true));
  const sanitizer = new HTMLSanitizer({ safeTags: ['b'] });
  expect(sanitizer.sanitize('<b title="-->">a</b>')).toBe('<b>a</b>');
  purifier.removeAllHooks();
  expect(purifier.sanitize('<i id="a">b</i>')).toBe('<i id="a">b</i>');
});

test('run keeps focus in a live tree', () => {
  const box = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => box.remove());
  box.innerHTML = '<a href="/a" onclick="x()">a</a><style></style>';
  const link = box.firstChild;
  link.focus();
  new HTMLSanitizer().run(box);
  expect(box.innerHTML).toBe('<a href="/a">a</a>');
  expect(document.activeElement).toBe(link);
});

test('a fragment does not turn into a customized element', () => {
  class Fancy extends HTMLParagraphElement {}
  customElements.define('fancy-paragraph', Fancy, { extends: 'p' });
  const fragment = new HTMLSanitizer().toFragment('<p is="fancy-paragraph">');
  const paragraph = document.body.appendChild(fragment.firstChild);
  onTestFinished(() => paragraph.remove());
  expect(paragraph).not.toBeInstanceOf(Fancy);
});
