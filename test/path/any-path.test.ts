import { expect, test } from 'vitest';
import { css, evaluate, parse, select } from 'treeloom';
import { acceptedOf, soup } from '../support/any-input.ts';

const page = parse('<p a="1"><b>x</b><!--c--></p>');

test('any XPath gives a value or a PathError', () => {
  const paths = soup(
    'b¦*¦@¦a¦/¦//¦.¦..¦[¦]¦(¦)¦,¦|¦-¦=¦<¦1¦"¦"s"¦$¦:¦::¦ ¦ or ¦ div ¦text()¦count(¦id(¦substring(¦ancestor::¦constructor',
  );
  expect(acceptedOf(paths, (path) => evaluate(page, path), { name: 'PathError' })).toBeGreaterThan(20);
});

test('any selector gives nodes or a PathError', () => {
  const selectors = soup(
    'b¦*¦.¦#¦a¦[¦]¦=¦~¦|¦"¦\\¦ ¦>¦<¦+¦,¦(¦)¦:¦:not(¦:has(¦:nth-child(¦2n¦ of ¦::text¦::attr(¦/*¦constructor',
  );
  const read = (selector) => select(page, css(selector));
  expect(acceptedOf(selectors, read, { name: 'PathError' })).toBeGreaterThan(20);
});
