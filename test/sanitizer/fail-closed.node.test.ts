import { expect, onTestFinished, test, vi } from 'vitest';

test('a DOMPurify that cleans nothing is an error', async () => {
  // This is what DOMPurify does on a DOM that it does not support.
  vi.doMock('dompurify', () => ({
    default: () => ({ removed: [], setConfig() {}, sanitize: (dirty) => dirty }),
  }));
  vi.resetModules();
  onTestFinished(() => {
    vi.doUnmock('dompurify');
    vi.resetModules();
  });
  const { HTMLSanitizer, sanitize } = await import('treeloom');
  const failure = expect.objectContaining({ code: 'cannot-sanitize' });
  expect(() => sanitize('<b>')).toThrow(failure);
  expect(() => new HTMLSanitizer()).toThrow(failure);
});
