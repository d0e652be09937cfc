import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HTMLSanitizer, parse, serialize } from 'treeloom';
import { seeded } from '../support/arbitraries.ts';
import { anyMarkup, POLICIES } from './markup.ts';
import { violations } from './violations.ts';

const contexts = fc.constantFrom(
  'div',
  'div',
  'div',
  'div',
  'p',
  'ul',
  'table',
  'tbody',
  'tr',
  'svg',
  'form',
);
const forAll = (check) => fc.assert(fc.property(anyMarkup, contexts, check), { ...seeded, numRuns: 500 });

describe.each(Object.entries(POLICIES))('the %s policy', (_, policy) => {
  const sanitizer = new HTMLSanitizer(policy);

  test('the output, parsed again in any place, holds nothing outside the policy', () =>
    forAll((html, context) => {
      const clean = sanitizer.sanitize(html, { context });
      expect(violations(parse(clean, { context }), policy)).toEqual([]);
      expect(parse(clean, { context: 'svg' }).querySelector('script, [onclick], [onerror]')).toBeNull();
    }));

  test('a second pass changes nothing and removes nothing', () =>
    forAll((html, context) => {
      const clean = sanitizer.sanitize(html, { context });
      expect(sanitizer.inspect(clean, { context })).toEqual({ html: clean, clean: true, removed: [] });
    }));

  test('the methods agree', () =>
    forAll((html, context) => {
      const clean = sanitizer.sanitize(html, { context });
      expect(sanitizer.inspect(html, { context }).html).toBe(clean);
      expect(serialize(sanitizer.toFragment(html, { context }))).toBe(clean.replace(/^&#65279;/, '\ufeff'));
    }));

  test('run leaves nothing outside the policy', () =>
    forAll((html) => {
      expect(violations(sanitizer.run(parse(`<div>${html}`)), policy)).toEqual([]);
    }));
});
