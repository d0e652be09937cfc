import { DOMParser } from '@xmldom/xmldom';
import * as cheerio from 'cheerio';
import assert from 'node:assert';
import { css, parse, select } from 'treeloom';
import xpath from 'xpath';
import { race, report } from './measure.js';

const section = (index) =>
  `<section id="s${index}"><h2>Orchard ${index}</h2><p>Figs ripen <em>late</em> on the north wall, and plums a month before them. ` +
  `Sloes keep until the first frost.</p><ul><li>Figs</li><li>Plums</li><li><a href="/sloes">Sloes</a></li></ul>` +
  `<p class="note">See <a href="/notes/${index}">note ${index}</a> for the soil, the pruning and the yield of each year.</p></section>`;
const pageOf = (length) =>
  `<html><head><title>Orchards</title></head><body>${Array.from({ length }, (_, index) => section(index)).join('')}</body></html>`;

const html = pageOf(200);
const page = parse(html);
const PATH = './/p[@class="note"]/a';
const xmlPage = new DOMParser().parseFromString(html, 'text/xml').documentElement;
const compiled = xpath.parse(PATH);
const xpaths = { treeloom: () => select(page, PATH), xpath: () => compiled.select({ node: xmlPage }) };

const $ = cheerio.load(html);
const SELECTOR = 'p.note > a';
// cheerio cannot keep a compiled selector, so both start from its text.
const selectors = { treeloom: () => select(page, css(SELECTOR)), cheerio: () => $(SELECTOR) };

for (const run of [...Object.values(xpaths), ...Object.values(selectors)]) assert.equal(run().length, 200);
report(`${PATH} on ${Math.round(html.length / 1000)} KB`, race(xpaths));
report(SELECTOR, race(selectors));

// All but the first are paths that take the square of the time where each start is searched afresh.
const largePage = parse(pageOf(2000));
// One small page stays in the processor's cache from call to call. Ten of them are as many nodes as the large one.
const pages = Array.from({ length: 10 }, () => parse(html));
for (const path of [
  PATH,
  '//h2 | //li[1]',
  '//h2/following::a',
  '//section/preceding-sibling::section[1]',
  '//section[following-sibling::section]',
  css('h2 ~ p, body > p ~ section'),
  css('section:nth-last-child(odd):has(~ p, li a)'),
]) {
  const sizes = {
    'ten times the page': () => select(largePage, path),
    'the page': () => select(page, path),
    'ten pages': () => pages.map((each) => select(each, path)),
  };
  report(path.selector ?? path, race(sizes, { rounds: 9 }));
}
