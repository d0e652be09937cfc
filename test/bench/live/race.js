// Races live renderers by js-framework-benchmark's method. A scenario is a folder with a `scenario.js`,
// and with one file in `apps/` for each contender. Those named `treeloom…` are compared with the others.
import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { bundle } from '../../support/bundle.js';
import { inFreshPage, withChromium } from '../in-chromium.js';
import { inTurn } from '../measure.js';
import { bundleApp } from './bundle-app.js';
import { printResults } from './results.js';

const pathOf = (file, base) => fileURLToPath(new URL(file, base));

/** Takes `--rounds 3` and `--only treeloom,lit-html` from the command line. */
export async function raceScenario(folder) {
  const { values } = parseArgs({
    options: { rounds: { type: 'string', default: '7' }, only: { type: 'string' } },
  });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1 up.');

  const contenders = [];
  for (const [name, path] of findApps(folder, values.only?.split(','))) {
    const code = await bundleApp(path);
    contenders.push({ name, code, gzipped: gzipSync(code, { level: 9 }).length, runs: [] });
  }
  const driver = await bundleDriver(folder);
  await withChromium(async (browser) => {
    for (let round = 0; round < rounds; round++) {
      for (const contender of inTurn(contenders, round)) await runOnce(browser, driver, contender);
    }
  });
  printResults(contenders);
}

function findApps(folder, only) {
  const files = readdirSync(new URL('apps/', folder));
  const apps = new Map(files.map((file) => [parse(file).name, pathOf(`apps/${file}`, folder)]));
  const known = [...apps.keys()];
  const unknown = only?.find((name) => !apps.has(name));
  if (unknown !== undefined)
    throw new Error(`There is no contender "${unknown}". Known: ${known.join(', ')}.`);
  return (only ?? known).map((name) => [name, apps.get(name)]);
}

// The app stays a file of its own, so that what is timed is what was weighed and checked.
const bundleDriver = async (folder) =>
  `import start from '/app.js';\n` +
  (await bundle(`
    import createScenario from ${JSON.stringify(pathOf('scenario.js', folder))};
    import { timeScenario } from ${JSON.stringify(pathOf('stopwatch.js', import.meta.url))};
    globalThis.run = () => timeScenario(createScenario, start);`));

async function runOnce(browser, driver, { name, code, runs }) {
  try {
    runs.push(await inFreshPage(browser, driver, { files: { '/app.js': code } }));
  } catch (cause) {
    throw new Error(`The contender "${name}" failed.`, { cause });
  }
}
