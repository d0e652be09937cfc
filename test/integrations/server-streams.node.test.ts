import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Hono } from 'hono';
import { Translations } from 'treeloom/i18n';
import { RequestI18n } from 'treeloom/server';
import { expect, test } from 'vitest';

const i18n = new RequestI18n<object>({
  translations: { es: new Translations({ messages: { Fig: 'Higo' } }) },
});
const headers = { 'accept-language': 'es' };
const request = new Request('https://example.org/', { headers });

async function* figs() {
  for (let count = 0; count < 3; count++) yield Buffer.from(i18n.gettext('Fig'));
}
const stream = () => Readable.toWeb(Readable.from(figs(), { highWaterMark: 0 })) as ReadableStream;
const response = () => new Response(figs() as never);

test.each<[string, () => unknown, (made) => Promise<string>]>([
  ['a response', response, (made) => made.text()],
  ['a promised response', async () => response(), (made) => text(made.body)],
  ['a piped response', response, (made) => text(made.body.pipeThrough(new TransformStream()))],
  ['a web stream', stream, (made) => text(made.tee()[1])],
  ['a stream of Node', () => Readable.from(figs()), text],
  ['a generator', figs, text],
])('%s keeps its language to the last chunk', async (_, make, read) => {
  expect(await read(await i18n.run(request, make))).toBe('HigoHigoHigo');
  expect(await read(await i18n.forceLocale('es', make))).toBe('HigoHigoHigo');
  expect(await read(await make())).toBe('FigFigFig');
});

test('the result is the very same object', () => {
  for (const result of [response(), new Response(null), { res: 1 }, null])
    expect(i18n.run(request, () => result)).toBe(result);
});

test.each([
  (context, next) => i18n.run(context, async () => void (await next())),
  (context, next) => i18n.run(context.req, next),
  (context, next) => i18n.run(context.req.raw, next),
])('Hono streams in the language of its request: %s', async (middleware) => {
  const app = new Hono().use(middleware).get('/', response);
  expect(await (await app.request('/', { headers })).text()).toBe('HigoHigoHigo');
});
