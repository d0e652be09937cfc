import { execFileSync } from 'node:child_process';
import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { MarkupTemplate } from 'treeloom/dialects';

const rows = new MarkupTemplate('<p t:for="n in range(20000)">$n</p>');

test('it runs where code cannot be made from strings', () => {
  const script = `
    import { MarkupTemplate, TextTemplate, ViewTemplate } from 'treeloom/dialects';
    console.log(
      new MarkupTemplate('<i t:match="b">\${select("text()")}</i><b>\${[1].map(x => x + 1)}</b>').render(),
      new TextTemplate('{% if 1 %}t{% end %}').render(),
      new ViewTemplate('{{=3}}').render(),
    );`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('<i>2</i> t 3\n');
});

test('write waits for a slow stream, and leaves it open', async () => {
  let written = '';
  let mostHeld = 0;
  const slow = new Writable({
    write(chunk, _, done) {
      written += chunk;
      mostHeld = Math.max(mostHeld, this.writableLength);
      setImmediate(done);
    },
  });
  await rows.write(slow, {}, { encoding: 'utf-8' });
  expect(written).toBe(rows.render());
  expect(mostHeld).toBeLessThan(20_000);
  expect(slow.writableEnded).toBe(false);
});

test('write rejects when the stream fails or closes', async () => {
  const failing = new Writable({ write: (_, __, done) => done(new Error('Full.')) });
  await expect(rows.write(failing)).rejects.toThrow('Full.');
  const closing = new Writable({ write: () => void closing.destroy() });
  await expect(rows.write(closing)).rejects.toThrow(/closed|destroyed/);
});
