import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { formatUnit } from 'treeloom/i18n';
import { registerI18n as registerLiquid } from 'treeloom/liquid';
import { registerI18n as registerNunjucks } from 'treeloom/nunjucks';
import { expect, test, vi } from 'vitest';
import { cldrUnits } from '../../lib/integrations/units.ts';

const write = (value, options) => formatUnit(value, { ...options, unitData: cldrUnits }).replace(/\s/g, ' ');

test.each([
  [1, { unit: 'power-kilowatt' }, '1 kilowatt'],
  [2, { unit: 'light-year' }, '2 light years'],
  [2, { unit: 'light-lux', length: 'short' }, '2 lx'],
  [5, { unit: 'kilowatt', locale: 'ru_RU' }, '5 киловатт'],
  [2, { unit: 'kilowatt', locale: 'sr@latin' }, '2 kilovata'],
  [2, { unit: 'kilowatt', locale: 'zh_TW' }, '2 千瓦特'],
  [2, { unit: 'kilowatt-per-hour' }, '2 kilowatts per hour'],
  [2, { unit: 'meter', denominatorUnit: 'ton' }, '2 meters per ton'],
  [160, { denominatorUnit: 'square-meter', locale: 'fr' }, '160 par mètre carré'],
  [2, { unit: 'meter', denominatorUnit: 'square-second' }, '2 meters per second squared'],
])('%s %j', (value, options, expected) => {
  expect(write(value, options)).toBe(expected);
});

test.each([
  ['en_US', '150 kilowatts per hour|32.5 tons per 15 hours'],
  ['fi', '150 kilowattia / tunti|32,5 am. tonnia/15 tuntia'],
  ['de', '150 Kilowatt pro Stunde|32,5 Short Tons pro 15 Stunden'],
])("Liquid Babel's compound units in %s", (locale, expected) => {
  const engine = new Liquid();
  registerLiquid(engine);
  const source = `{% with locale: "${locale}" %}{{ 150 | unit: 'kilowatt', denominator_unit: 'hour' }}|{{ 32.5 | unit: 'ton', denominator: 15, denominator_unit: 'hour' }}{% endwith %}`;
  expect(engine.parseAndRenderSync(source).replace(/\s/g, ' ')).toBe(expected);
});

test('Nunjucks finds the units too', () => {
  const environment = new nunjucks.Environment([]);
  registerNunjucks(environment);
  expect(environment.renderString('{{ 2 | unit("ton") }}', {})).toBe('2 tons');
});

test('an unknown unit gets a hint', () => {
  expect(() => write(1, { unit: 'kilowat' })).toThrow(/"kilowat" is not known. Did you mean "kilowatt"\?$/);
});

test('without the package, the error says what to install', () => {
  const resolve = () => {
    throw Object.assign(new Error('Cannot find module'), { code: 'MODULE_NOT_FOUND' });
  };
  const builtIn = vi
    .spyOn(process, 'getBuiltinModule')
    .mockReturnValue({ createRequire: () => ({ resolve }) });
  expect(() => write(1, { unit: 'ton', locale: 'cy' })).toThrow(/install cldr-units-full/);
  expect(write(2, { unit: 'meter', locale: 'en-NZ' })).toBe('2 metres');
  builtIn.mockRestore();
});
