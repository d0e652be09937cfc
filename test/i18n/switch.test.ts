import fc from 'fast-check';
import { parse, Template } from 'treeloom';
import { I18n, pluralize, Translations, Translator } from 'treeloom/i18n';
import { expect, test, vi } from 'vitest';
import { seeded } from '../support/arbitraries.ts';
import { container, containerWith, fire, inside } from '../support/dom.ts';

const of = (messages) => new Translations({ messages });
const elementsIn = (element) => [...element.querySelectorAll('*')];

function setUp(messages, options?) {
  const i18n = new I18n({ translations: { de: of(messages) }, ...options });
  const filters = [new Translator(i18n)];
  return { i18n, load: (source) => Template.from(source, { filters }) };
}

test('one template renders in the current language, and asks for none while it loads', () => {
  const localeSelector = vi.fn(() => 'de_AT');
  const { i18n, load } = setUp({ Head: 'Kopf', Body: 'Rumpf' }, { localeSelector });
  const page = Template.from('<p tdi:overlay="a"/>').overlay(load('<p tdi:overlay="a">Body</p>'));
  const framed = load('<h1>Head</h1><p tdi:overlay="a"/>').overlay(page);
  expect(localeSelector).not.toHaveBeenCalled();
  expect(framed.render()).toBe('<h1>Kopf</h1><p>Rumpf</p>');
  expect(i18n.forceLocale('en', () => framed.render())).toBe('<h1>Head</h1><p>Body</p>');
});

test('a template follows a translator that is given other translations, and a catalog that grows', () => {
  const german = of({});
  const translator = new Translator();
  const run = vi.fn();
  const template = Template.from('<b>Yes</b>', { filters: [{ run }, translator] });
  translator.translations = of({}).addFallback(german);
  expect(template.render()).toBe('<b>Yes</b>');
  german.merge(of({ Yes: 'Ja' }));
  expect([template.render(), template.render()]).toEqual(['<b>Ja</b>', '<b>Ja</b>']);
  expect(run).toHaveBeenCalledTimes(3);
});

test('a switch keeps elements, input, handlers, refs and what scripts have added', () => {
  const { i18n, load } = setUp({
    'From [1:] to [2:]': '[2:] ab [1:]',
    More: 'Mehr',
    Add: 'Dazu',
    Map: 'Karte',
  });
  const ref = vi.fn((element) => element.append(parse('<canvas></canvas>')));
  const model = {
    clicks: 0,
    render_add: (node) => node.on('click', () => model.clicks++),
    render_map: (node) => node.ref(ref),
  };
  const element = container();
  const view = load(`<p i18n:msg>From <input> to <input></p><details><summary>More</summary></details>
    <button tdi="add" title="Add">Add</button><div tdi="map">Map</div>`).mount(element, model);
  const [p, from, to, details, ...rest] = elementsIn(element);
  from.value = 'typed';
  details.setAttribute('open', '');
  i18n.setLocale('de');
  view.update();

  const expected = [p, to, from, details, ...rest];
  expect(elementsIn(element).map((each) => expected.indexOf(each))).toEqual([...expected.keys()]);
  expect(element.textContent.replace(/\s+/g, ' ')).toBe(' ab Mehr DazuKarte');
  expect([from.value, details.hasAttribute('open'), rest[1].getAttribute('title')]).toEqual([
    'typed',
    true,
    'Dazu',
  ]);
  fire(rest[1], 'click');
  expect([model.clicks, ref.mock.calls.length]).toEqual([1, 1]);
});

test('rows and components keep their elements by key, and memo does not hold the old language', () => {
  const { i18n, load } = setUp({ Like: 'Gut', and: 'und', ash: 'Esche', birch: 'Birke' });
  const item = load('<b tdi="name"/> <button>Like</button>');
  const list = load('<p tdi="row"/><i tdi=":row">and</i>');
  const show = (row, id) =>
    row.memo(id) || row.include(item, { render_name: (node) => void (node.content = i18n.gettext(id)) });
  const sorted = () => ['ash', 'birch'].toSorted((a, b) => i18n.gettext(a).localeCompare(i18n.gettext(b)));
  const model = { render_row: (node) => node.repeat(show, sorted(), { key: (id) => id }) };
  const element = containerWith(list.render(model));
  const view = list.hydrate(element, model);
  const [ash] = element.querySelectorAll('button');
  i18n.setLocale('de');
  view.update();
  expect(element.textContent).toBe('Birke GutundEsche Gut');
  expect(element.querySelectorAll('button')[1] === ash).toBe(true);
});

test('after any switches and changes the page is what a fresh render gives, and after an error what it was', () => {
  const ID = '%(who)s [1:a [2:b]] [3:c] [4:] [5:d %(what)s]';
  const TEXTS = [
    '[5:%(what)s][4:][3:[2:x]]%(who)s[1:y]',
    '[4:]%(who)s[5:%(what)s z]',
    '[2:[1:[4:]]] [5:%(what)s] %(who)s.',
  ];
  const translations = Object.fromEntries(
    ['de', 'fr', 'it'].map((locale, index) => [
      locale,
      of({ [ID]: TEXTS[index], T: locale, one: [`1 ${locale}`, `%(count)s ${locale}`] }),
    ]),
  );
  const { i18n, load } = setUp({}, { translations });
  const sentence = `<tdi tdi="who"/> <b>a <i>b</i></b> <u>c</u> <input title="T"> <a title="T">d <tdi tdi="what"/></a>`;
  const part = load(`<tdi i18n:msg>${sentence}</tdi>`);
  const page =
    load(`<div tdi="row" title="T" i18n:msg>${sentence}</div><hr tdi=":row" title="T">T<p tdi="part">T</p>
    <p tdi="plural" i18n:choose><b i18n:singular>one</b><b i18n:plural>%(count)s more</b></p>`);
  const step = fc.record({
    locale: fc.constantFrom('en', 'de', 'fr', 'it'),
    n: fc.nat(2),
    flags: fc.nat(15),
    throws: fc.boolean(),
  });
  const modelFor = ({ n, flags }) => ({
    render_row: (node) => node.repeat((row) => void (row.hiddenElement = flags & 1), Array(n).keys()),
    render_who: (node) => void (flags & 2 ? node.remove() : (node.content = 'T')),
    render_what: (node) => void (flags & 4 && (node.content = n)),
    render_part: (node) => void (flags & 8 && node.include(part)),
    render_plural: (node) => pluralize(node, n),
  });
  const fail = () => {
    throw new Error('In the model');
  };
  const check = (steps) => {
    const element = container();
    const view = page.mount(element, modelFor(steps[0]));
    for (const each of steps) {
      i18n.setLocale(each.locale);
      if (each.throws) {
        const before = inside(element);
        expect(() => view.update({ ...modelFor(each), render_plural: fail })).toThrow('In the model');
        expect(inside(element)).toBe(before);
        continue;
      }
      view.update(modelFor(each));
      expect(inside(element)).toBe(inside(parse(page.render(modelFor(each)))));
    }
  };
  fc.assert(fc.property(fc.array(step, { minLength: 2 }), check), seeded);
});

test('a switch does not bring back an attribute that the model has removed', () => {
  const { i18n, load } = setUp({ Name: 'Vorname' });
  const element = container();
  const view = load('<input placeholder="Name" tdi="a">').mount(element, {
    render_a: (node) => node.removeAttribute('placeholder'),
  });
  i18n.setLocale('de');
  view.update();
  expect(inside(element)).toBe('<input>');
});
