// What mail builders, renderers and drawing programs write.
import { expect, test } from 'vitest';
import { sanitize } from 'treeloom';
import { email, markdown, svg } from 'treeloom/policies';

function settled(html, policy) {
  const result = sanitize(html, policy);
  expect(sanitize(result, policy)).toBe(result);
  return result;
}

test.each([
  ['.mail', true],
  ['body#b', true],
  ['html > body.mail', true],
  ['.other', false],
  ['u + .mail', false],
])("a background for %s fills the message if it is the body's", (selector, fills) => {
  const result = settled(`<style>${selector} { background: red }</style><body class="mail" id="b">a`, email);
  expect(/\n[^\n]*"html"\]\)[^\n]* \{ background: red/.test(result)).toBe(fills);
});

test('the frame of a message is no refused tag to show', () => {
  const message = '<!doctype html><html><head></head><body class="a">List<Fig></body></html>';
  expect(settled(message, { ...email, disallowed: 'escape' })).toContain(
    '<div class="a" data-treeloom="body">List&lt;Fig&gt;</div>',
  );
});

test("a program's own element keeps its style", () => {
  const html = '<o:p style="display:none" onclick="a()">b</o:p><o:p>c</o:p>';
  expect(settled(html, email)).toContain('<span style="display: none">b</span>c');
  expect(settled(html, { ...email, disallowed: 'drop' })).not.toContain('span');
});

test("Pandoc's task list keeps its boxes", () => {
  const html = '<label><input type="checkbox" checked="" />a</label><input>';
  expect(settled(html, markdown)).toBe('<input type="checkbox" checked disabled>a');
  expect(settled(html, { ...markdown, forms: true })).not.toContain('disabled');
});

test('an empty custom property stays', () => {
  expect(settled('<p style="--a: ; color: var(--a) red; --b: ">', markdown)).toContain(
    '--a:; color: var(--a) red; --b:"',
  );
});

test.each([
  ['matrix(-1, 0, 0, 1, 0, 0)rotate(180)', true],
  ['scale(1,-1)', true],
  ['matrix(-1, 0, 0, 1, 90, 0)', false],
  ['rotate(180 0 0)', false],
  ['scale(-10,1)', false],
])('a drawing may only be mirrored: %s', (transform, stays) => {
  expect(settled(`<svg transform="${transform}"/>`, svg).includes('transform')).toBe(stays);
});

test("a label's body and table stay", () => {
  const label =
    '<body xmlns="http://www.w3.org/1999/xhtml" style="color:red"><table border="1"/><pre>\n\na</pre></body>';
  expect(settled(`<svg><foreignObject>${label}</foreignObject></svg>`, svg)).toMatch(
    /<div[^>]*color: red"><table border="1">.*<pre>/,
  );
});
