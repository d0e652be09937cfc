import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync } from 'tinyglobby';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { defineBrowserProvider } from '@vitest/browser';
import type { BrowserProviderOption } from 'vitest/node';
import { findOnPath } from './chromium.ts';

type Send = (path: string, body?: object, method?: string) => Promise<any>;

/** https://w3c.github.io/webdriver/#keyboard-actions */
const NAMED_KEYS: Record<string, string> = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue007',
  Escape: '\ue00c',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK's WebDriver on a screen of its own, and opens a session. */
async function launchWebKit(): Promise<{ send: Send; close(): Promise<void> }> {
  const [binary] = globSync(['{,*/}webkit*gtk-*/MiniBrowser'], { cwd: '/usr/lib', absolute: true, deep: 3 });
  if (!binary || !findOnPath(['WebKitWebDriver']) || !findOnPath(['xvfb-run']))
    throw new Error('No WebKit for the tests. Install webkit2gtk-driver, xvfb and xauth.');
  const port = await freePort();
  const command = ['-a', '-s', '-screen 0 1600x1200x24', 'WebKitWebDriver', `--port=${port}`];
  // In a group of its own, so that the screen and the browser end with the driver.
  const driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore' });
  const stop = (): void => void (driver.exitCode ?? driver.signalCode ?? process.kill(-driver.pid!));
  process.once('exit', stop);

  const request: Send = async (path, body = {}, method = 'POST') => {
    const options = method === 'POST' ? { method, body: JSON.stringify(body) } : { method };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver, ${path}: ${value.error} ${value.message}`);
    return value;
  };
  for (let tries = 0; !(await request('/status', {}, 'GET').catch(() => false)); tries++) {
    if (tries === 600 || driver.exitCode !== null) throw new Error('WebKitWebDriver did not start.');
    await pause(100);
  }
  const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
  const { sessionId } = await request('/session', { capabilities: { alwaysMatch } });
  const send: Send = (path, ...rest) => request(`/session/${sessionId}${path}`, ...rest);
  return {
    send,
    async close() {
      process.off('exit', stop);
      await send('', {}, 'DELETE').finally(stop);
    },
  };
}

/** The part of Playwright's `page` that the commands in vite.config.ts use. */
function pageOf(send: Send): object {
  async function press(keys: string[]): Promise<void> {
    const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    await send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }
  /** The tests run in the page's only frame. WebDriver's own command for a click treats options specially. */
  async function click(selector: string): Promise<void> {
    await send('/frame', { id: 0 });
    try {
      const origin = await send('/element', { using: 'css selector', value: selector });
      const actions = [
        { type: 'pointerMove', origin, x: 0, y: 0 },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      await send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    } finally {
      await send('/frame', { id: null });
    }
  }
  return {
    keyboard: {
      type: (text: string) => press([...text]),
      press: (key: string) => press([NAMED_KEYS[key] ?? key]),
    },
    frames: () => [{ $: (selector: string) => ({ click: () => click(selector) }) }],
  };
}

/** Runs Vitest's browser tests in an installed WebKitGTK. Playwright drives only a WebKit of its own making. */
export function webkit(): BrowserProviderOption {
  return defineBrowserProvider({
    name: 'webdriver',
    supportedBrowser: ['webkit'],
    options: {},
    providerFactory() {
      let browser: Awaited<ReturnType<typeof launchWebKit>> | undefined;
      return {
        name: 'webdriver',
        supportsParallelism: false,
        getCommandsContext: () => ({ page: pageOf(browser!.send) }),
        async openPage(_, url) {
          browser ??= await launchWebKit();
          await browser.send('/window/rect', { width: 1400, height: 1100 });
          await browser.send('/url', { url });
        },
        close: () => browser?.close(),
      };
    },
  });
}
