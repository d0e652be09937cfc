import { HTMLSanitizer, type SanitizerOptions } from 'treeloom';
import { comment, email, markdown, svg } from 'treeloom/policies';
import type { Lab, Page } from '../page.ts';

export const modules = {
  treeloom: { HTMLSanitizer },
  'treeloom/policies': { comment, email, markdown, svg },
};

const PAGE_TEXT = '<p>This line belongs to the page.</p>';
const PLAIN_PAGE =
  '<!doctype html><style>body { margin: 0; padding: 0.5rem; font: 16px/1.5 system-ui, sans-serif }</style>';

function side(title: string, content: HTMLElement): HTMLElement {
  const figure = document.createElement('figure');
  figure.append(
    Object.assign(document.createElement('figcaption'), { className: 'caption', textContent: title }),
    content,
  );
  return figure;
}

/** The dirty HTML gets a frame of its own, in which no script runs. Each side ends with a line of the page's. */
function beforeAndAfter(dirty: string, clean: DocumentFragment): HTMLElement {
  const before = document.createElement('iframe');
  before.setAttribute('sandbox', '');
  Object.assign(before, { title: 'Before', srcdoc: PLAIN_PAGE + dirty + PAGE_TEXT });
  const after = document.createElement('div');
  after.append(clean);
  after.insertAdjacentHTML('beforeend', PAGE_TEXT);
  const sides = Object.assign(document.createElement('div'), { className: 'sides' });
  sides.append(side('Before', before), side('After', after));
  return sides;
}

const using = (name: string): string =>
  `import { ${name} } from 'treeloom/policies';\n\nexport default ${name};`;

export async function run(lab: Lab): Promise<void> {
  const sanitizer = new HTMLSanitizer(await lab.evaluate<SanitizerOptions | undefined>('policy'));
  lab.blame('html');
  const dirty = lab.sources.html;
  const { html, removed } = sanitizer.inspect(dirty);
  lab.preview.append(beforeAndAfter(dirty, sanitizer.toFragment(dirty)));
  lab.show('Clean HTML', html);
  lab.show(
    'Removed',
    removed.map(({ kind, name, reason }) => `${kind} ${name}\n  ${reason}`).join('\n') || 'Nothing.',
  );
  lab.show('Text', sanitizer.toText(dirty));
}

export const page: Page = {
  summary: 'Cleans HTML from users by one policy, with the same result in browsers and on servers.',
  editors: [
    { name: 'html', label: 'Dirty HTML', language: 'html' },
    { name: 'policy', label: 'Policy', language: 'javascript' },
  ],
  tabs: ['Clean HTML', 'Removed', 'Text'],
  examples: [
    {
      title: 'The defaults',
      note: 'Ordinary markup stays and code goes. The Removed tab says what went, and why.',
      sources: {
        html: `<h2 onmouseover="evil()">Quince jam</h2>
<p style="position: fixed">Boil for <b>two hours</b>.</p>
<a href="javascript:evil()">The recipe</a>
<script>evil()</script>`,
        policy: 'export default {};',
      },
    },
    {
      title: 'A comment',
      note: 'Text, links, lists and code stay. Links are marked, and a tag that is refused shows as it was typed.',
      sources: {
        html: `<h1>BUY NOW</h1>
<p>Use a List<Quince>, as <a href="https://example.org/">my notes</a> say:</p>
<pre><code class="language-js banner">boil(quinces);</code></pre>`,
        policy:
          "import { comment } from 'treeloom/policies';\n\nexport default { ...comment, disallowed: 'escape' };",
      },
    },
    {
      title: 'Rendered Markdown',
      note: 'Coloured code, task lists, formulas and diagrams stay. The style sheet of the diagram reaches nothing else.',
      sources: {
        html: `<ul><li><input type="checkbox" checked disabled> Peel</li></ul>
<pre style="background-color:#24292e;color:#e1e4e8"><code><span style="color:#b392f0">boil</span>(quinces);</code></pre>
<math display="block"><mi>t</mi><mo>=</mo><mfrac><mi>m</mi><mn>2</mn></mfrac></math>
<svg viewBox="0 0 120 40" width="120">
  <style>rect { fill: #ececff; stroke: #9370db } p { margin: 8px; color: #7a4fd0; text-align: center }</style>
  <rect x="1" y="1" width="118" height="38" rx="6"/>
  <foreignObject width="120" height="40"><p>Boil</p></foreignObject>
</svg>`,
        policy: using('markdown'),
      },
    },
    {
      title: 'An e-mail',
      note: 'Before, its style sheet restyles the page and its banner covers it. After, both stay inside the message.',
      sources: {
        html: `<html>
<head><style>
  @import "fonts.css";
  body { background: #fdf3d8; color: #3b2a00; font-family: Georgia, serif }
  p { margin: 8px; font-size: 20px; font-style: italic }
  .banner { position: fixed; inset: auto 0 0; padding: 6px; background: #a33; color: white }
</style></head>
<body onload="evil()">
  <table width="100%" cellpadding="8"><tr>
    <td bgcolor="#e9c46a"><b>Orchard news</b></td>
  </tr></table>
  <p style="padding-bottom: 48px">The quinces are ripe.</p>
  <div class="banner">Order today</div>
</body>
</html>`,
        policy: using('email'),
      },
    },
    {
      title: 'A drawing',
      note: 'Styles, gradients and copies stay, and code goes. The Clean HTML tab holds a well-formed SVG file.',
      sources: {
        html: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 150 60" onload="evil()">
  <style>.fruit { fill: url(#skin); stroke: #7a5c00 } p { color: crimson }</style>
  <defs>
    <radialGradient id="skin"><stop stop-color="#fff3a0"/><stop offset="1" stop-color="#e0b000"/></radialGradient>
    <circle id="quince" class="fruit" cy="30" r="20"/>
  </defs>
  <use href="#quince" x="25"/><use href="#quince" x="75"/><use href="#quince" x="125"/>
  <script>evil()</script>
</svg>`,
        policy: using('svg'),
      },
    },
    {
      title: 'A short list',
      note: 'Elements outside the list are unwrapped. Try disallowed: "drop".',
      sources: {
        html: '<h1>Loud</h1>\n<p>Only <b>bold</b> and <i>italic</i>, <u>please</u>.</p>',
        policy: "export default {\n  safeTags: ['p', 'b', 'i'],\n  disallowed: 'unwrap',\n};",
      },
    },
    {
      title: 'Links and ids',
      note: 'Ids get a prefix, and references follow them. The url function may rewrite or refuse each address.',
      sources: {
        html: `<p><a href="http://example.org/">A source</a> <a href="#note">[1]</a></p>
<p id="note">A footnote.</p>`,
        policy: `export default {
  links: { rel: 'nofollow ugc' },
  url: (url) => url.replace(/^http:/, 'https:'),
};`,
      },
    },
    {
      title: 'Styles',
      note: 'Once style is allowed, each declaration is judged by itself.',
      sources: {
        html: '<p style="font-weight: bold; position: fixed; background: url(javascript:evil())">Bold, and no more</p>',
        policy: `import { HTMLSanitizer } from 'treeloom';

export default {
  safeAttrs: [...HTMLSanitizer.SAFE_ATTRS, 'style'],
};`,
      },
    },
  ],
};
