// Renders the board on the server, for main.ts to hydrate. Run it with `npm run start:board`.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import treeloom from 'treeloom/vite';
import { createServer as createVite } from 'vite';

const root = import.meta.dirname;
const server = createServer((request, response) => {
  vite.middlewares(request, response, () => respond(request, response));
});
const vite = await createVite({
  root,
  configFile: false,
  appType: 'custom',
  cacheDir: '../../node_modules/.vite-board',
  plugins: [treeloom()],
  server: { middlewareMode: true, hmr: { server } },
});

async function respond(request, response) {
  try {
    const url = new URL(request.url, 'http://localhost');
    const { routeForQuery } = await vite.ssrLoadModule('/addresses.ts');
    const location = url.pathname === '/' && routeForQuery(url.searchParams);
    if (location) return response.writeHead(301, { location }).end();

    const source = await readFile(join(root, 'index.html'), 'utf8');
    // With the request's address, Vite makes the page's relative URLs fit any route.
    const index = await vite.transformIndexHtml('/index.html', source, request.url);
    const { render } = await vite.ssrLoadModule('/render.ts');
    const { status, html } = render(index, url, request.headers['accept-language']);
    response
      .writeHead(status, { 'content-type': 'text/html; charset=utf-8', vary: 'Accept-Language' })
      .end(html);
  } catch (error) {
    console.error(error);
    response.writeHead(500).end('The page could not be rendered.');
  }
}

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`The board is at http://127.0.0.1:${server.address().port}/`);
});
