import { readdirSync, readFileSync } from 'node:fs';
import createPurifier from 'dompurify';
import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import sanitizeHtml from 'sanitize-html';
import { sanitize } from 'treeloom';
import { inChromium } from './in-chromium.js';
import { race, report, sent } from './measure.js';
import { timeRefusals } from './sanitizer-limits.js';

const comment =
  '<p>Thanks, this <b>really</b> helped! See <a href="https://example.com/notes?page=2" onclick="track()">my notes</a> and <code>a &lt; b</code>.</p><img src="/smile.png" alt="smile" onerror="alert(1)">';

/** The READMEs of the installed packages, rendered, in the order of their names, up to 125 KB. */
function realPages() {
  const modules = new URL('../../node_modules/', import.meta.url);
  let html = '';
  for (const name of readdirSync(modules)
    .filter((entry) => entry[0] !== '.')
    .sort()) {
    const readme = readdirSync(new URL(name, modules)).find((file) => /^readme\.md$/i.test(file));
    const page = readme ? marked.parse(readFileSync(new URL(`${name}/${readme}`, modules), 'utf8')) : '';
    if (html.length + page.length <= 125_000) html += page;
  }
  return html;
}

const pages = realPages();
const inputs = {
  [`a comment of ${comment.length} bytes`]: comment,
  [`${Math.round(pages.length / 1000)} KB of pages`]: pages,
};

function heapAfter(calls) {
  for (let i = 0; i < calls; i++) sanitize(`${comment}<x${i} id="n${i}">`);
  globalThis.gc();
  return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
}
console.log(
  `Node, heap: ${heapAfter(5000)} MB after 5,000 calls, ${heapAfter(100_000)} MB after 100,000 more`,
);

const tenfold = pages.repeat(10);
report(
  'Node, growth',
  race({ 'ten times the pages': () => sanitize(tenfold), once: () => sanitize(pages) }, { rounds: 7 }),
);
console.log(`Node, refusals: ${timeRefusals()}`);

const purifier = createPurifier(new JSDOM('').window);
const allowedTags = [...sanitizeHtml.defaults.allowedTags, 'img'];
for (const [title, html] of Object.entries(inputs)) {
  const times = race({
    treeloom: sent(() => sanitize(html)),
    'DOMPurify on jsdom': sent(() => purifier.sanitize(html)),
    'sanitize-html': sent(() => sanitizeHtml(html, { allowedTags })),
  });
  report(`Node, ${title}`, times);
}

const { races, refusals } = await inChromium(new URL('sanitizer-page.js', import.meta.url), inputs);
for (const [title, times] of races) report(`Chromium, ${title}`, times);
console.log(`Chromium, refusals: ${refusals}`);
