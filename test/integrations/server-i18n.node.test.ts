import { once } from 'node:events';
import { utimesSync } from 'node:fs';
import { Agent, createServer, request as send } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import express from 'express';
import { Template } from 'treeloom';
import { Translations, Translator } from 'treeloom/i18n';
import { loadTranslations, RequestI18n } from 'treeloom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../cli/treeloom.ts';
import { moFile } from '../i18n/mo.ts';
import { withCode } from '../support/dom.ts';

const po = (messages) =>
  Object.entries(messages)
    .map(([id, translation]) => `msgid "${id}"\nmsgstr "${translation}"\n`)
    .join('\n');
const HELLO = 'Hello, world!';
const GREETINGS = { en: HELLO, 'es-ES': '¡Hola, mundo!', 'pt-BR': 'Olá, mundo!', de: 'Hallo, Welt!' };
const locales = () =>
  folderWith({
    'es_ES/LC_MESSAGES/messages.po': po({ [HELLO]: GREETINGS['es-ES'] }),
    'pt_BR/LC_MESSAGES/messages.mo': moFile([[HELLO, GREETINGS['pt-BR']]]),
    'pt/messages.po': po({ [HELLO]: 'Viva!', Yes: 'Sim' }),
    'de.po': po({ [HELLO]: GREETINGS.de, No: 'Nein' }),
    'messages.pot': po({ [HELLO]: '' }),
    api: 'A file, though its name could be that of a locale.',
  });

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

describe('loadTranslations', () => {
  test('asks the locales in order, each before the broader one', () => {
    const translations = loadTranslations(pathToFileURL(locales()), ['fi', 'pt-br', 'de_AT.UTF-8']);
    expect([HELLO, 'Yes', 'No', 'Maybe'].map((id) => translations.gettext(id))).toEqual([
      'Olá, mundo!',
      'Sim',
      'Nein',
      'Maybe',
    ]);
    expect(translations.locale).toBe('pt-BR');
  });

  test("a PO file without a header counts by its locale's rule", () => {
    const forms = 'msgid "day"\nmsgid_plural "days"\nmsgstr[0] "den"\nmsgstr[1] "dny"\nmsgstr[2] "dní"\n';
    const root = folderWith({ 'cs/LC_MESSAGES/messages.po': forms });
    expect(loadTranslations(root, 'cs').ngettext('day', 'days', 5)).toBe('dní');
  });

  test('later folders and domains win', () => {
    const root = folderWith({
      'app/de/LC_MESSAGES/main.po': po({ a: 'app', b: 'app', c: 'app' }),
      'app/de/LC_MESSAGES/plugin1.po': po({ c: 'plugin' }),
      'site/de/LC_MESSAGES/main.json': '\ufeff{ "version": 1, "messages": { "b": "site" } }',
    });
    const folders = [join(root, 'app'), join(root, 'site')];
    const main = loadTranslations(folders.join(';'), 'de', 'main');
    expect([...'abc'].map((id) => main.gettext(id))).toEqual(['app', 'site', 'app']);
    expect(main.merge(loadTranslations(folders, 'de', 'plugin1')).gettext('c')).toBe('plugin');
    const both = loadTranslations(folders, 'de', ['main', 'plugin1']);
    expect([both.gettext('b'), both.gettext('c')]).toEqual(['site', 'plugin']);
    expect(new Translations({ messages: { b: 'own' } }).merge(both).gettext('b')).toBe('site');
  });

  test('of a source and its compiled file, the newer is read', () => {
    const root = folderWith({ 'de.po': po({ a: 'source' }), 'de.mo': moFile([['a', 'compiled']]) });
    const touch = (name, time) => utimesSync(join(root, name), time, time);
    touch('de.po', 9);
    touch('de.mo', 1);
    expect(loadTranslations(root, 'de').gettext('a')).toBe('source');
    touch('de.mo', 9);
    expect(loadTranslations(root, 'de').gettext('a')).toBe('compiled');
  });

  test('a PO file in UTF-16 is read, without its fuzzy entries', () => {
    const source = `\ufeff${po({ a: 'ä' })}\n#, fuzzy\n${po({ b: 'unsure' })}`.replaceAll('\n', '\r\n');
    const german = loadTranslations(folderWith({ 'DE.PO': Buffer.from(source, 'utf16le') }), 'de');
    expect([german.gettext('a'), german.gettext('b')]).toEqual(['ä', 'b']);
  });

  test('no locale or domain leads out of the folder', () => {
    const root = folderWith({ 'locale/de.po': '', 'fr/LC_MESSAGES/messages.po': po({ a: 'outside' }) });
    const folder = join(root, 'locale');
    expect(loadTranslations(folder, ['../fr', join(root, 'fr'), 'de/../../fr']).gettext('a')).toBe('a');
    expect(() => loadTranslations(folder, 'de', '../messages')).toThrow(withCode('invalid-domain'));
  });

  test('errors name the folder or the file', () => {
    const root = folderWith({ 'de.mo': 'damaged', 'fr.po': 'msgid "a"\nmsgstr "b' });
    expect(() => loadTranslations(join(root, 'lcoale'))).toThrow(/lcoale: There is no such folder/);
    const legacy = folderWith({ 'fi.json': Buffer.from('{"version":1,"messages":{"a":"ä"}}', 'latin1') });
    expect(() => loadTranslations(legacy)).toThrow(/fi\.json: .*UTF-8/);
    expect(() => loadTranslations(root, 'de')).toThrow(/de\.mo: /);
    expect(() => loadTranslations(root, 'fr')).toThrow(/fr\.po:2/);
  });
});

describe('RequestI18n', () => {
  const setUp = (options?) => new RequestI18n({ translations: loadTranslations(locales()), ...options });

  test('200 interleaved requests each keep their own locale', async () => {
    const i18n = setUp({ timeZoneSelector: (request) => request.headers['x-zone'] });
    const page = Template.from(`<h1>${HELLO}</h1>`, { filters: [new Translator(i18n)] });
    const greeting = i18n.lazyGettext(HELLO);
    const middleware = i18n.middleware();
    let arrived = 0;
    let release;
    const allArrived = new Promise((resolve) => (release = resolve));
    const url = await listen((request, response) =>
      middleware(request, response, () => {
        const first = i18n.gettext(HELLO);
        if (++arrived === 200) release();
        request.resume().on('end', async () => {
          const forced = i18n.forceLocale('pt', () => sleep(arrived++ % 7).then(() => i18n.gettext(HELLO)));
          await sleep(arrived % 5);
          const hour = i18n.formatTime(new Date(0), { format: 'H' });
          response.end(JSON.stringify([request.locale, first, greeting, page.render(), hour, await forced]));
        });
      }),
    );

    const agent = new Agent();
    const tags = Object.keys(GREETINGS);
    const ask = async (index) => {
      const [tag, hour] = [tags[index % 4], index % 9];
      const headers = { 'accept-language': `ja, ${tag.toLowerCase()};q=0.8`, 'x-zone': `UTC+${hour}` };
      const request = send(url, { method: 'POST', headers, agent });
      request.write('No request ends');
      await allArrived;
      const [response] = await once(request.end(' before all have begun.'), 'response');
      const own = GREETINGS[tag];
      expect(JSON.parse(await text(response))).toEqual([
        tag,
        own,
        own,
        `<h1>${own}</h1>`,
        `${hour}`,
        'Viva!',
      ]);
      expect(response.headers.vary).toBe('Accept-Language');
    };
    await Promise.all(Array.from({ length: 200 }, (_, index) => ask(index)));
    expect(i18n.locale).toBe('en');
  });

  test.each([
    ['', HELLO],
    ['?locale=es_ES', '¡Hola, mundo!'],
    ['?locale=pt_BR', 'Olá, mundo!'],
    ['?locale=../de', HELLO],
    ['?locale=xx', HELLO],
  ])('with Express, a handler sets the locale from "%s"', async (query, greeting) => {
    const i18n = setUp();
    const app = express().use(i18n.middleware());
    app.get('/', (request, response) => {
      i18n.setLocale(request.query.locale ?? 'en_US');
      response.send(i18n.gettext(HELLO));
    });
    expect(await (await fetch(`${await listen(app)}/${query}`)).text()).toBe(greeting);
  });

  test('a selector is asked once, and sees what later middleware finds', async () => {
    const localeSelector = vi.fn((request) => request.body.locale);
    const i18n = setUp({ localeSelector });
    const app = express().use(i18n.middleware(), express.json(), (request, response) => {
      const selected = [request.locale, i18n.gettext(HELLO)];
      request.locale = 'pt_BR';
      response.json([...selected, i18n.gettext(HELLO)]);
    });
    const post = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"locale":"de_DE"}',
    };
    expect(await (await fetch(await listen(app), post)).json()).toEqual([
      'de-DE',
      'Hallo, Welt!',
      'Olá, mundo!',
    ]);
    expect([i18n.locale, localeSelector.mock.calls.length]).toEqual(['en', 1]);
  });

  test('run serves a fetch-style request, which sees nothing from outside', async () => {
    const i18n = setUp();
    i18n.setLocale('pt');
    const serve = (language) =>
      i18n.run(new Request('http://localhost/', { headers: { 'accept-language': language } }), async () => {
        await sleep(1);
        return i18n.gettext(HELLO);
      });
    expect(await Promise.all(['de', '*', 'es'].map(serve))).toEqual(['Hallo, Welt!', HELLO, '¡Hola, mundo!']);
    expect(i18n.gettext(HELLO)).toBe('Viva!');
  });

  test('made-up locales share their catalogs, and only so many are remembered', () => {
    const german = loadTranslations(locales(), 'de');
    const load = vi.fn((tag) => (tag === 'de' ? german : undefined));
    const i18n = new RequestI18n({ translations: load, localeSelector: ({ locale }) => locale });
    const serve = (index) => i18n.run({ locale: `de-x-${index}` }, () => i18n.translations);
    expect(new Set(Array.from({ length: 2000 }, (_, index) => serve(index))).size).toBe(1);
    load.mockClear();
    serve(0);
    expect(load).toHaveBeenCalledWith('de-x-0');
  });

  test('what was merged into a loaded catalog counts, where its language is clear', () => {
    const extra = new Translations({ messages: { a: 'extra' } });
    const merged = (wanted?) => loadTranslations(locales(), wanted).merge(extra);
    expect(setUp({ translations: merged('pt_BR'), defaultLocale: 'pt_BR' }).gettext('a')).toBe('extra');
    expect(() => setUp({ translations: merged() })).toThrow(withCode('invalid-option'));
  });

  test('formats units that Intl lacks', () => {
    expect(setUp({ defaultLocale: 'de' }).formatUnit(1.5, { unit: 'kilowatt' })).toBe('1,5 Kilowatt');
  });
});

test.each([
  ['no folder', () => loadTranslations(), 'a path or a file URL'],
  ['options for a folder', () => loadTranslations({ directory: 'locale' }), 'a path or a file URL'],
  ['options for locales', () => loadTranslations('.', { domain: 'app' }), 'a name or a list'],
  [
    'app.use(i18n.middleware)',
    () => (0, new RequestI18n().middleware)({}, {}, () => {}),
    'i18n.middleware())',
  ],
  ['the middleware without next', () => new RequestI18n().middleware()({}, {}), 'a function to call next'],
  ['run without a request', () => new RequestI18n().run(() => {}), 'run(request, '],
])('a wrong call names the remedy: %s', (_, call, text) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'invalid-option', message: expect.stringContaining(text) }),
  );
});
