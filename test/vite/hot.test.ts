import { expect, test, vi } from 'vitest';
import { open } from './page.ts';

vi.setConfig({ testTimeout: 90_000 });

const COUNTER = `
  import card from './card.html?template';
  window.log = [];
  window.view = card.mount(main, {
    clicks: 0,
    render_count(node) {
      node.content = this.clicks;
      node.on('click', () => this.clicks++);
      node.ref(() => (log.push('in'), () => log.push('out')));
    },
  });`;

test('a view takes the new template, and keeps its model, input and focus', async () => {
  const fields = '<input name="a"><input type="checkbox"><select><option>S<option>M</select>';
  const rest = '<button tdi="count"/><details><summary>More</summary></details>';
  const { page, edit } = await open(COUNTER, { 'card.html': `<h1>One</h1>${fields}${rest}` });
  await page.click('button');
  await page.click('summary');
  await page.check('[type=checkbox]');
  await page.selectOption('select', 'M');
  await page.fill('[name=a]', 'typed');
  await page.keyboard.press('ArrowLeft');
  const state = () =>
    page.evaluate(() => {
      const [{ value, selectionStart }, { checked }, select, details] =
        document.querySelectorAll('input, select, details');
      return [value, selectionStart, document.activeElement.name, checked, select.value, details.open];
    });

  await edit('card.html', `<h1>Two</h1>${fields}${rest}`, 'Two');
  expect(await state()).toEqual(['typed', 4, 'a', true, 'M', true]);
  await edit('card.html', `<h1>Three</h1><fieldset>${fields}</fieldset>${rest}`, 'Three');
  expect(await state()).toEqual(['typed', 4, 'a', true, 'M', true]);

  await page.click('button');
  expect(await page.innerText('button')).toBe('2');
  await page.evaluate('view.unmount()');
  expect(await page.innerHTML('main')).toBe('');
  expect(await page.evaluate('log.join()')).toBe('in,out,in,out,in,out');
});

test('included, overlaid, prerendered and filtered templates follow, and other views are left alone', async () => {
  const script = `
    import { mount, Template } from 'treeloom';
    import piece, { withFilters } from './piece.html?template';
    const layout = Template.from('<div tdi:overlay="p"/>');
    const all = [piece, layout.overlay(piece), piece.prerender({}), withFilters({ run: (tree) => tree.append('!') })];
    mount(main, { render_slot: (node) => node.repeat((row, each) => row.memo() || row.include(each), all) });
    window.refs = 0;
    Template.from('<p tdi="a"/>').mount(aside, { render_a: (node) => node.ref(() => refs++) });`;
  const body = '<main><div tdi="slot"></div></main><aside></aside>';
  const { page, edit } = await open(script, { 'piece.html': '<b tdi:overlay="p">One</b>' }, body);
  await edit('piece.html', '<b tdi:overlay="p">Two</b>', 'Two');
  expect(await page.textContent('main')).toBe('TwoTwoTwoTwo!');
  await edit('piece.html', '<i tdi:overlay="p">Three</i>', 'Three');
  expect(await page.textContent('main')).toBe('ThreeThreeThreeThree!');
  expect(await page.evaluate('refs')).toBe(1);
});

test('a mistake shows with its place, and the next edit carries on', async () => {
  const script = COUNTER.replace('node.content', 'node.label.content');
  const button = (text) => `${text}<button tdi="count"><b tdi="label"/></button>`;
  const { page, write, edit } = await open(script, { 'card.html': button('One') });
  await page.click('button');

  await write('card.html', '\n <p tdi="a b">');
  await page.locator('vite-error-overlay').getByText('card.html:2:2: tdi="a b"').first().waitFor();
  await edit('card.html', button('Two'), 'Two');

  const thrown = page.waitForEvent('pageerror');
  await write('card.html', '<button tdi="count"/>');
  expect((await thrown).message).toContain('card.html:1:1: "count" has no child "label"');
  await edit('card.html', button('Three'), 'Three');
  await page.click('button');
  expect(await page.innerText('button')).toBe('2');
});

test('a catalog, a language and a translated template each change in place', async () => {
  const po = (word) => `msgid "Name"\nmsgstr "${word}"\n\nmsgid "Data"\nmsgstr "${word}-Daten"\n`;
  const card = '<label>Name <input></label><p tdi="data"/>';
  const script = `
    import { I18n, Translator } from 'treeloom/i18n';
    import { withFilters } from './card.html?template';
    import de from './de.po';
    window.i18n = new I18n({ translations: [de], defaultLocale: 'de' });
    window.view = withFilters(new Translator(i18n)).mount(main, {
      render_data: (node) => void (node.content = i18n.gettext('Data')),
    });`;
  const { page, edit } = await open(script, { 'card.html': card, 'de.po': po('Eins') });
  await page.getByLabel('Eins').fill('typed');
  await edit('de.po', po('Zwei'), 'Zwei-Daten');
  await edit('card.html', `<h1>Edited</h1>${card}`, 'Edited');
  await edit('de.po', po('Drei'), 'Drei-Daten');
  expect(await page.getByLabel('Drei').inputValue()).toBe('typed');
  await page.evaluate("i18n.setLocale('en'), view.update()");
  expect(await page.getByLabel('Name').inputValue()).toBe('typed');
});
