import { HTMLSanitizer, type SanitizerOptions } from 'treeloom';
import type { Lab, Page } from '../page.ts';

export const modules = { treeloom: { HTMLSanitizer } };

export async function run(lab: Lab): Promise<void> {
  const sanitizer = new HTMLSanitizer(await lab.evaluate<SanitizerOptions | undefined>('policy'));
  lab.blame('html');
  const dirty = lab.sources.html;
  const { html, removed } = sanitizer.inspect(dirty);
  lab.preview.append(sanitizer.toFragment(dirty));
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
