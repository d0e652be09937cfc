import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { project, serve } from './project.ts';

let browser;
beforeAll(async () => void (browser = await launchChromium()), 60_000);
afterAll(() => browser.close(), 60_000);

/** Opens an app. `edit` changes a file, and waits until the page shows a text, without having loaded again. */
export async function open(script, templates, body = '<main></main><aside></aside>') {
  const { root, config } = project({
    'index.html': `<!doctype html>${body}<script type="module" src="/main.js"></script>`,
    'main.js': `const [main, aside] = document.querySelectorAll('main, aside');\n${script}\nwindow.ready = true;`,
    ...templates,
  });
  const server = await serve(config);
  const page = await browser.newPage();
  const connected = new Promise((resolve) => server.ws.on('connection', resolve));
  await page.goto(server.resolvedUrls.local[0]);
  await page.waitForFunction('window.ready');
  await connected;
  await page.evaluate('window.sameLoad = true');
  const write = async (name, html) => {
    // The watcher passes over a second change within 50 ms.
    await page.waitForTimeout(100);
    writeFileSync(join(root, name), html);
  };
  const edit = async (name, html, text) => {
    await write(name, html);
    await page.getByText(text).first().waitFor();
    expect(await page.evaluate('window.sameLoad')).toBe(true);
  };
  return { page, write, edit };
}
