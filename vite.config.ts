import { playwright } from '@vitest/browser-playwright';
import { defaultClientConditions, defaultServerConditions, runnerImport, type Plugin } from 'vite';
import { defineConfig, type TestProjectConfiguration, type ViteUserConfig } from 'vitest/config';
import type { BrowserProviderOption } from 'vitest/node';
import { manualPages } from './demo/manual/plugin.ts';
import { sandboxScripts } from './demo/sandbox/plugin.ts';
import { chromiumOptions } from './test/support/chromium.ts';
import { docExamples } from './test/support/doc-examples.ts';
import { firefox } from './test/support/firefox.ts';
import { webkit } from './test/support/webkit.ts';

type Browser = 'chromium' | 'firefox';

declare module 'vitest' {
  interface ProvidedContext {
    /** The browser in which the tests in test/demo run. */
    browser: Browser;
  }
}

// With this condition, `treeloom` means the sources in lib/ and not the build in dist/.
const SOURCE = 'treeloom-source';
// An entry that a test in a browser imports must be here, or it gets a second copy of the library.
const BROWSER_ENTRIES = [
  'treeloom',
  ...['app', 'dialects', 'i18n', 'liquid', 'minify', 'nunjucks', 'policies', 'script'].map(
    (name) => `treeloom/${name}`,
  ),
];
const SHARED_TESTS = ['test/**/*.test.ts', 'README.md', 'docs/**/*.md'];
// These change their process for good, as by a mock or a frozen built-in, so each gets one of its own.
const ISOLATED_TESTS = 'test/**/*.isolated.test.ts';
const PACKAGE_TESTS = 'test/package/**/*.test.ts';
const VITE_TESTS = 'test/vite/**/*.test.ts';
const DEMO_TESTS = 'test/demo/**/*.test.ts';
// Each of these has a script of its own, which keeps `npm test` quick.
const SLOW_TESTS = [PACKAGE_TESTS, VITE_TESTS, DEMO_TESTS];

/** The plugin, from its sources, so that the demo needs no build of the library. */
async function treeloom(): Promise<Plugin[]> {
  const { module } = await runnerImport<typeof import('treeloom/vite')>('./demo/plugin-from-source.ts', {
    environments: { inline: { resolve: { conditions: [SOURCE] } } },
  });
  const include = ['board/app.html', 'board/pages', 'board/components', 'todo'].map((path) => `demo/${path}`);
  return module.default({ types: { include, out: 'demo/templates.d.ts' } });
}

function inBrowser(name: Browser | 'webkit', provider: BrowserProviderOption): TestProjectConfiguration {
  const exclude = ['**/*.node.test.ts', ISOLATED_TESTS, ...SLOW_TESTS];
  // These compare with Chromium's own results, from which other browsers differ in places.
  if (name !== 'chromium') exclude.push('**/*.chromium.test.ts');
  return {
    extends: true,
    plugins: [docExamples('browser')],
    optimizeDeps: {
      // Named up front, since finding a dependency in the middle of a run reloads the page.
      entries: ['test/**/*.test.ts', ...exclude.map((pattern) => `!${pattern}`)],
      // Each test file loads the library anew, which is far quicker from a bundle. A watcher would not see it change.
      ...(process.argv.includes('run') && { include: BROWSER_ENTRIES, force: true }),
    },
    test: {
      name,
      include: SHARED_TESTS,
      exclude,
      // After the tests in Node. On two cores, both at once take longer than one after the other.
      sequence: { groupOrder: 1 },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider,
        instances: [{ browser: name }],
        commands: {
          typeKeys: ({ page }, keys: string) => page.keyboard.type(keys),
          pressKey: ({ page }, key: string) => page.keyboard.press(key),
          async clickOn({ page }, selector: string) {
            for (const frame of page.frames()) await (await frame.$(selector))?.click();
          },
        },
      },
    },
  };
}

function demoIn(browser: Browser): TestProjectConfiguration {
  return {
    test: {
      name: browser === 'chromium' ? 'demo' : `demo-${browser}`,
      include: [DEMO_TESTS],
      globalSetup: 'test/support/demo-site.ts',
      provide: { browser },
      // After the other tests, since the playground gives up on code that a busy machine holds up.
      sequence: { groupOrder: 2 },
      testTimeout: 120_000,
      hookTimeout: 60_000,
      expect: { poll: { timeout: 20_000 } },
    },
  };
}

export default defineConfig(async ({ mode }): Promise<ViteUserConfig> => ({
  base: './',
  appType: 'mpa',
  plugins: [sandboxScripts(), process.env.VITEST ? [] : [manualPages(), await treeloom()]],
  build: {
    outDir: 'dist-demo',
    modulePreload: { polyfill: false },
    rolldownOptions: { input: ['index.html', 'demo/board/index.html', 'demo/todo/index.html'] },
  },
  resolve: { conditions: [SOURCE, ...defaultClientConditions] },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
  test: {
    testTimeout: 30_000,
    // A page of the manual may have no example for one of the runtimes.
    passWithNoTests: true,
    projects: [
      {
        extends: true,
        plugins: [docExamples('node')],
        test: {
          name: 'node',
          include: SHARED_TESTS,
          exclude: ['**/*.{browser,chromium}.test.ts', ISOLATED_TESTS, ...SLOW_TESTS],
          // To load the library anew for each file would take as long as the tests do.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'node-isolated', include: [ISOLATED_TESTS] } },
      inBrowser('chromium', playwright({ launchOptions: process.env.VITEST ? await chromiumOptions() : {} })),
      // These two cannot be had from a package, so only their own scripts ask for them.
      ...(mode === 'webkit' ? [inBrowser('webkit', webkit())] : []),
      ...(mode === 'firefox' ? [inBrowser('firefox', firefox()), demoIn('firefox')] : []),
      {
        test: {
          name: 'package',
          include: [PACKAGE_TESTS],
          globalSetup: 'test/support/install.ts',
          testTimeout: 120_000,
        },
      },
      { extends: true, test: { name: 'vite', include: [VITE_TESTS] } },
      demoIn('chromium'),
    ],
  },
}));
