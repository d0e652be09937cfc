import { load } from 'cheerio';
import assert from 'node:assert';
import { css, HTML, Transformer, XML } from 'treeloom';
import { raceFirstCalls } from './first-call.js';
import { race, report } from './measure.js';

const article = (index) => `
<article id="post-${index}">
  <h2>Notes on pears, part ${index}</h2>
  <p>Pick them <em>before</em> they ripen, and keep them cool &amp; dry until they give a little at the stem.</p>
  <p class="note">See <a href="/pears/${index}?from=list">the table of kinds</a> for more.</p>
  <ul><li>Firm</li><li>Sweet</li><li><a href="/tags/fruit">Fruit</a></li></ul>
</article>`;
const articles = (length) => Array.from({ length }, (_, index) => article(index)).join('');
const pageOf = (count) =>
  `<!DOCTYPE html><html><head><title>Pears</title></head><body>${articles(count)}</body></html>`;

const byXPath = new Transformer('.//p[@class="note"]/a').attr('rel', 'nofollow');
const byCSS = new Transformer(css('p.note > a')).attr('rel', 'nofollow');
const treeloom = (page, transformer = byXPath) => HTML(page).pipe(transformer).render();
function cheerio(page, options) {
  const $ = load(page, options);
  $('p.note > a').attr('rel', 'nofollow');
  return $.html();
}
// Taking the length in bytes makes the engine join the string, as sending it would.
const sent =
  (run, ...values) =>
  () =>
    Buffer.byteLength(run(...values));

const page = pageOf(200);
assert.equal(treeloom(page), cheerio(page));
assert.equal(treeloom(page, byCSS), cheerio(page));
assert.equal(treeloom(page).split('nofollow').length - 1, 200);
const title = `Parse ${Math.round(page.length / 1000)} KB, set 200 attributes, serialize`;
report(`${title} (XPath)`, race({ treeloom: sent(treeloom, page), cheerio: sent(cheerio, page) }));
report(`${title} (CSS)`, race({ treeloom: sent(treeloom, page, byCSS), cheerio: sent(cheerio, page) }));

report(
  'Import and first call',
  raceFirstCalls(
    {
      treeloom: `const { css, HTML, Transformer } = await import('treeloom');
    return HTML(input).pipe(new Transformer(css('p.note > a')).attr('rel', 'nofollow')).render();`,
      cheerio: `const $ = (await import('cheerio')).load(input);
    $('p.note > a').attr('rel', 'nofollow');
    return $.html();`,
    },
    page,
  ),
);

const feed = `<feed>${articles(200)}</feed>`;
const asXML = (source) => XML(source).pipe(byXPath).render();
assert.equal(asXML(feed), cheerio(feed, { xml: true }));
report('The same as XML', race({ treeloom: sent(asXML, feed), cheerio: sent(cheerio, feed, { xml: true }) }));

function* passing(events) {
  yield* events;
}
const throughEvents = (source) => HTML(source).pipe(passing, byXPath).render();
report(
  'After an event function',
  race({ treeloom: sent(throughEvents, page), cheerio: sent(cheerio, page) }),
);

const longPage = pageOf(2000);
for (const [name, run] of Object.entries({ treeloom, 'treeloom with events': throughEvents, cheerio })) {
  const times = race(
    { '2,000 articles': sent(run, longPage), '200 articles': sent(run, page) },
    { rounds: 7 },
  );
  report(`Ten times the page in ${name}`, times);
}
