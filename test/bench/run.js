// Runs each `*.bench.js` here, or those whose names are given, in a process of its own.
// Options, such as `--rounds 3`, follow the names and are passed on.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const all = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^(.*)\.bench\.js$/.exec(file)?.[1] ?? [],
);
const args = process.argv.slice(2);
const firstOption = args.findIndex((arg) => arg.startsWith('--'));
const wanted = firstOption < 0 ? args : args.slice(0, firstOption);
const options = args.slice(wanted.length);
const unknown = wanted.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Known: ${all.join(', ')}.`);

for (const name of wanted.length ? wanted : all) {
  console.log(`\n# ${name}`);
  const file = fileURLToPath(new URL(`${name}.bench.js`, import.meta.url));
  execFileSync(process.execPath, ['--expose-gc', file, ...options], {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
