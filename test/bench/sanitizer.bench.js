import assert from 'node:assert';
import createPurifier from 'dompurify';
import { JSDOM } from 'jsdom';
import sanitizeHtml from 'sanitize-html';
import { sanitize } from 'treeloom';
import { email } from 'treeloom/policies';
import { raceFirstCalls } from './first-call.js';
import { inChromium } from './in-chromium.js';
import { race, report, sent } from './measure.js';
import { COMMENT, PAGES } from './sanitizer-corpus.js';
import { timeRefusals } from './sanitizer-limits.js';

const pages = Object.values(PAGES).join('');
const inputs = {
  [`a comment of ${COMMENT.length} bytes`]: COMMENT,
  ...Object.fromEntries(
    Object.entries(PAGES).map(([kind, html]) => [`${kind} of ${Math.round(html.length / 1000)} KB`, html]),
  ),
};

function heapAfter(calls) {
  for (let i = 0; i < calls; i++) sanitize(`${COMMENT}<x${i} id="n${i}">`);
  globalThis.gc();
  return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
}
console.log(
  `Node, heap: ${heapAfter(5000)} MB after 5,000 calls, ${heapAfter(100_000)} MB after 100,000 more`,
);

const tenfold = pages.repeat(10);
report(
  'Node, growth',
  race(
    { 'ten times the pages': sent(() => sanitize(tenfold)), once: sent(() => sanitize(pages)) },
    { rounds: 7 },
  ),
);
console.log(`Node, refusals: ${timeRefusals()}`);

/** The policies differ, so the results do. But none may win by dropping the content, or by passing it on. */
function assertCleaned(name, html, result) {
  const links = (text) => text.split('<a ').length;
  assert.equal(links(result), links(html), `${name} lost links.`);
  assert.doesNotMatch(result, /<script|onclick=/, `${name} kept a script.`);
}

const purifier = createPurifier(new JSDOM('').window);
const allowedTags = [...sanitizeHtml.defaults.allowedTags, 'img'];
for (const [title, html] of Object.entries(inputs)) {
  const cleaners = Object.entries({
    treeloom: () => sanitize(html),
    'DOMPurify on jsdom': () => purifier.sanitize(html),
    'sanitize-html': () => sanitizeHtml(html, { allowedTags }),
  });
  for (const [name, clean] of cleaners) assertCleaned(name, html, clean());
  report(`Node, ${title}`, race(Object.fromEntries(cleaners.map(([name, clean]) => [name, sent(clean)]))));
}

report(
  'Node, the e-mail with its styles',
  race({
    'treeloom with the policy email': sent(() => sanitize(PAGES['an e-mail'], email)),
    'DOMPurify on jsdom': sent(() => purifier.sanitize(PAGES['an e-mail'], { FORCE_BODY: true })),
  }),
);

report(
  'Node, import and first call',
  raceFirstCalls(
    {
      treeloom: "return (await import('treeloom')).sanitize(input);",
      'sanitize-html': "return (await import('sanitize-html')).default(input);",
    },
    COMMENT,
  ),
);

const { races, refusals } = await inChromium(new URL('sanitizer-page.js', import.meta.url), inputs);
for (const [title, times] of races) report(`Chromium, ${title}`, times);
console.log(`Chromium, refusals: ${refusals}`);
