import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Launch options for the first Chromium to be had: CHROMIUM_PATH, then PATH, then one from a package. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const named = process.env.CHROMIUM_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH names ${named}, which does not exist.`);
  const executablePath = named || findOnPath(COMMANDS);
  if (executablePath) return { executablePath };
  try {
    return process.platform === 'linux' && process.arch === 'x64' ? await unpacked() : downloaded();
  } catch (cause) {
    throw new Error('No browser for the tests. Install Chromium, or set CHROMIUM_PATH to one.', { cause });
  }
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({ ...(await chromiumOptions()), args });
}

export function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

let unpacking: Promise<LaunchOptions> | undefined;
const unpacked = (): Promise<LaunchOptions> => (unpacking ??= unpack());

async function unpack(): Promise<LaunchOptions> {
  const before = { ...process.env };
  // The package unpacks the libraries that a bare Linux lacks, such as NSS, only where it sees this variable.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const env = { ...process.env, LD_LIBRARY_PATH: join(tmpdir(), 'al2023', 'lib') };
  // The package also sets variables for its fonts and libraries, with which Firefox would find no font at all.
  for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
  Object.assign(process.env, before);
  return { executablePath, env };
}

function downloaded(): LaunchOptions {
  const executablePath = chromium.executablePath();
  if (!existsSync(executablePath)) {
    const folder = dirname(createRequire(import.meta.url).resolve('playwright/package.json'));
    execFileSync(process.execPath, [join(folder, 'cli.js'), 'install', 'chromium'], { stdio: 'inherit' });
  }
  return { executablePath };
}
