import { expect, test, vi } from 'vitest';
import { HTMLSanitizer, sanitize } from 'treeloom';

// This is what DOMPurify does on a DOM that it does not support.
vi.mock('dompurify', () => ({
  default: () => ({ removed: [], setConfig() {}, sanitize: (dirty) => dirty }),
}));

test('a DOMPurify that cleans nothing is an error', () => {
  const failure = expect.objectContaining({ code: 'cannot-sanitize' });
  expect(() => sanitize('<b>')).toThrow(failure);
  expect(() => new HTMLSanitizer()).toThrow(failure);
});
