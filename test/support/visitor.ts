// The tests of the demo go through Puppeteer, which drives both Chromium and an installed Firefox.
import axe from 'axe-core';
import puppeteer, { type Browser, type ElementHandle, type Frame, type Page } from 'puppeteer-core';
import { afterAll, expect, inject, onTestFinished, vi } from 'vitest';
import { chromiumOptions } from './chromium.ts';
import { launchFirefox } from './firefox.ts';

/** What a visitor has set in the browser. Firefox takes these only when it starts. */
interface Preferences {
  colorScheme?: 'light' | 'dark';
  locale?: string;
  reducedMotion?: boolean;
  scripts?: boolean;
}

/** A selector for the element with this role and, if given, this accessible name. */
export const role = (kind: string, name?: string): string =>
  `::-p-aria([role="${kind}"]${name ? `[name="${name}"]` : ''})`;

const until = <T>(attempt: () => Promise<T>): Promise<T> => vi.waitFor(attempt, { timeout: 20_000 });

/** A page or a frame, as a person uses it. All but `readAll`, which takes plain CSS, wait for their element. */
export class Screen {
  readonly page: Page;
  readonly #frame: () => Promise<Frame>;

  constructor(page: Page, frame = async () => page.mainFrame()) {
    this.page = page;
    this.#frame = frame;
  }

  /** The inside of whichever frame the selector finds at the time. */
  frame(selector: string): Screen {
    return new Screen(this.page, async () => (await this.#first(selector)).contentFrame());
  }

  find(selector: string): Promise<ElementHandle> {
    return until(() => this.#first(selector));
  }

  read(selector: string, property = 'innerText') {
    return until(async () => (await this.#first(selector)).evaluate((node, name) => node[name], property));
  }

  async readAll(selector: string, property = 'innerText') {
    const frame = await this.#frame();
    return frame.evaluate(
      (css, name) => Array.from(document.querySelectorAll(css), (node) => node[name]),
      selector,
      property,
    );
  }

  /** Waits until the pointer is over the element, which a frame that has only just appeared can be slow to learn. */
  async hover(selector: string): Promise<void> {
    await this.page.bringToFront();
    await until(async () => {
      const element = await this.#first(selector);
      // Puppeteer's own `hover` needs an observer, which Firefox never calls where scripts are off.
      await element.evaluate((node) => node.scrollIntoView({ block: 'nearest' }));
      const { x, y } = await element.clickablePoint();
      await this.page.mouse.move(x, y);
      if (!(await element.evaluate((node) => node.matches(':hover'))))
        throw new Error(`${selector} is covered.`);
    });
  }

  async click(selector: string): Promise<void> {
    await this.hover(selector);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  /** Replaces a field's text in one go, as pasting does. */
  async fill(selector: string, text: string): Promise<void> {
    await this.click(selector);
    await this.shortcut('a', 'SelectAll');
    await (await this.#frame()).evaluate((all) => document.execCommand('insertText', false, all), text);
  }

  async choose(selector: string, value: string): Promise<void> {
    expect(await (await this.find(selector)).select(value)).toEqual([value]);
  }

  /** On macOS, Chromium needs to be told the `command` as well. */
  async shortcut(key: 'a' | 'v', command: 'SelectAll' | 'Paste'): Promise<void> {
    const { keyboard } = this.page;
    const isMac = process.platform === 'darwin';
    await keyboard.down(isMac ? 'Meta' : 'Control');
    await keyboard.press(key, { commands: isMac ? [command] : [] });
    await keyboard.up(isMac ? 'Meta' : 'Control');
  }

  /** An empty tab in the same profile. */
  async newTab(): Promise<Screen> {
    return new Screen(await this.page.browserContext().newPage());
  }

  async #first(selector: string): Promise<ElementHandle> {
    const element = await (await this.#frame()).$(selector);
    if (!element) throw new Error(`Nothing matches ${selector}.`);
    return element;
  }
}

async function launch({
  colorScheme = 'light',
  locale = 'en-US',
  reducedMotion = false,
  scripts = true,
}: Preferences): Promise<Browser> {
  if (inject('browser') === 'firefox') {
    return launchFirefox({
      'layout.css.prefers-color-scheme.content-override': colorScheme === 'dark' ? 0 : 1,
      'intl.accept_languages': locale,
      'ui.prefersReducedMotion': Number(reducedMotion),
      'javascript.enabled': scripts,
    });
  }
  const { executablePath, env } = await chromiumOptions();
  const settings = `preferredColorScheme=${colorScheme === 'dark' ? 0 : 1},scriptEnabled=${scripts}`;
  const args = ['--no-sandbox', `--accept-lang=${locale}`, `--blink-settings=${settings}`];
  if (reducedMotion) args.push('--force-prefers-reduced-motion');
  return puppeteer.launch({ executablePath, env, args });
}

/** Gives a function that opens an empty tab in a fresh browser profile, for the length of one test. */
export function tabs() {
  let usual: Promise<Browser> | undefined;
  afterAll(async () => (await usual)?.close());

  return async ({ width = 1280, ...preferences }: Preferences & { width?: number } = {}): Promise<Screen> => {
    const isUsual = Object.keys(preferences).length === 0;
    const browser = await (isUsual ? (usual ??= launch({})) : launch(preferences));
    const context = await browser.createBrowserContext();
    onTestFinished(() => (isUsual ? context : browser).close());
    const page = await context.newPage();
    await page.setViewport({ width, height: 720 });
    return new Screen(page);
  };
}

/** Like `tabs`, but the function opens a path of the built demo. */
export function visitor() {
  const openTab = tabs();
  return async (path = '', options?: Parameters<typeof openTab>[0]): Promise<Screen> => {
    const base = inject('demoUrl');
    const screen = await openTab(options);
    // Chromium's headless shell, unlike a whole browser, lets no page copy without this.
    if (inject('browser') === 'chromium')
      await screen.page.browserContext().overridePermissions(base, ['clipboard-sanitized-write']);
    const strays: string[] = [];
    screen.page.on('response', (response) => {
      const url = response.url();
      if (!/^(blob|data):/.test(url) && !(url.startsWith(base) && response.status() < 400)) strays.push(url);
    });
    onTestFinished(() => expect(strays, 'files that are missing, or from elsewhere').toEqual([]));
    await screen.page.goto(base + path);
    return screen;
  };
}

/** What axe finds on a page, outside its frames. */
export async function axeViolations({ page }: Screen): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
}
