import { createServer } from 'node:http';

/** Opens a page that runs a script, served from a loopback port with the given headers. */
export async function openPage(browser, script, { body = '', headers = {} } = {}) {
  const html = `<!doctype html><meta charset="utf-8"><body>${body}<script type="module" src="/main.js"></script>`;
  const server = createServer((request, response) => {
    const isScript = request.url === '/main.js';
    response.writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html', ...headers });
    response.end(isScript ? script : html);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    if (errors.length) throw errors[0];
    return page;
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
