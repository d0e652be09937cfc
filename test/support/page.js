import { createServer } from 'node:http';

/** Opens a page that runs a script, served from a loopback port with the given headers and further scripts. */
export async function openPage(browser, script, { body = '', headers = {}, files = {} } = {}) {
  const html = `<!doctype html><meta charset="utf-8"><body>${body}<script type="module" src="/main.js"></script>`;
  const server = createServer((request, response) => {
    const code = { '/main.js': script, ...files }[request.url];
    response.writeHead(200, { 'content-type': code ? 'text/javascript' : 'text/html', ...headers });
    response.end(code ?? html);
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
