// Each size is built in a process of its own, so that its peak memory is its own.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSite } from 'treeloom/site';
import { median } from './measure.js';

const SIZES = [200, 2000];
const ROUNDS = 3;
const PARAGRAPH = 'Pears ripen from the *inside* out, so pick them while they are still **firm**. '.repeat(6);

function writeContent(folder, size) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'pear.svg'), '<svg/>');
  for (let index = 0; index < size; index++) {
    const date = index % 2 ? `Date: 2031-03-${10 + (index % 19)}\n` : '';
    const links = `[Next]({filename}p${(index + 1) % size}.md), [first](/p0/) ![Pear](pear.svg)`;
    const text = `Title: Page ${index}\n${date}\n${PARAGRAPH}\n\n## More\n\n${PARAGRAPH}\n\n${links}\n`;
    for (const suffix of ['', '.fi', '.ar']) writeFileSync(join(folder, `p${index}${suffix}.md`), text);
  }
}

async function measure(content, out) {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  const start = performance.now();
  const cpuBefore = process.cpuUsage();
  let held;
  const onProgress = (done, total, file) => {
    if (done === total && file.endsWith('.html')) held = heap() - before;
  };
  const settings = { siteUrl: 'https://example.org', subsites: { fi: {}, ar: {} }, strict: true };
  await buildSite({ content, out, onProgress, ...settings });
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    ms: performance.now() - start,
    cpu: (user + system) / 1000,
    held: held / 2 ** 20,
    peak: process.resourceUsage().maxRSS / 1024,
  };
}

function run(size) {
  const root = mkdtempSync(join(tmpdir(), 'treeloom-'));
  try {
    writeContent(join(root, 'content'), size);
    const rounds = Array.from({ length: ROUNDS }, (_, round) => {
      const args = [
        '--expose-gc',
        fileURLToPath(import.meta.url),
        'measure',
        join(root, 'content'),
        join(root, `out${round}`),
      ];
      return JSON.parse(execFileSync(process.execPath, args));
    });
    const [ms, cpu, held, peak] = ['ms', 'cpu', 'held', 'peak'].map((key) =>
      median(rounds.map((round) => round[key])),
    );
    console.log(
      `${size} pages in 3 languages: ${ms.toFixed(0)} ms, ${cpu.toFixed(0)} ms of CPU, ${held.toFixed(1)} MB held, ${peak.toFixed(0)} MB at the peak`,
    );
    return [ms, cpu, held, peak];
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

if (process.argv[2] === 'measure') {
  console.log(JSON.stringify(await measure(process.argv[3], process.argv[4])));
} else {
  const [small, large] = SIZES.map(run);
  const [time, cpu, held, peak] = large.map((value, index) => (value / small[index]).toFixed(1));
  console.log(
    `${SIZES[1] / SIZES[0]} times the pages: ${time} times the time, ${cpu} the CPU time, ${held} the memory held, ${peak} the peak`,
  );
}
