// HTML's value sanitization: what an input holds for its `value` attribute, in a DOM that does not work it out.
import { attributeValue } from '../../path/nodes.ts';

const NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/;

const trim = (text: string): string => text.replace(/^[ \t\f]+|(?<![ \t\f])[ \t\f]+$/g, '');
const isNumber = (text: string): boolean => NUMBER.test(text) && Number.isFinite(+text);
export const isDate = (text: string): boolean =>
  text > '0001' && new Date(text).toJSON()?.slice(0, 10) === text;

function isWeek(text: string): boolean {
  const [, year, week] = /^(\d{4})-W(0[1-9]|[1-4]\d|5[0-3])$/.exec(text) ?? [];
  // A year has 53 weeks if it starts or ends on a Thursday.
  return (
    +year > 0 &&
    (+week < 53 || ['01-01', '12-31'].some((day) => new Date(`${year}-${day}`).getUTCDay() === 4))
  );
}

export function initialValue(
  input: Element,
  type: string,
  value: string = attributeValue(input, 'value') ?? '',
): string {
  const line = value.replace(/[\r\n]/g, '');
  const keptIf = (isValid: boolean): string => (isValid ? value : '');
  switch (type) {
    case 'hidden':
      return value;
    case 'url':
      return trim(line);
    case 'email':
      return attributeValue(input, 'multiple') === undefined ? trim(line) : line.split(',').map(trim).join();
    case 'color':
      return /^#[\da-f]{6}$/i.test(value) ? value.toLowerCase() : '#000000';
    case 'number':
      return keptIf(isNumber(value));
    case 'range':
      return rangeValue(input, value);
    case 'date':
      return keptIf(isDate(value));
    case 'month':
      return keptIf(isDate(`${value}-01`));
    case 'week':
      return keptIf(isWeek(value));
    case 'time':
      return keptIf(TIME.test(value));
    case 'datetime-local':
      return keptIf(isDate(value.slice(0, 10)) && /[T ]/.test(value[10]) && TIME.test(value.slice(11)))
        .replace(' ', 'T')
        .replace(/(\.\d*?)0+$/, '$1')
        .replace(/(?<=:\d\d)(:00)?\.?$/, '');
    default:
      return line;
  }
}

/** A slider always has a value: within its bounds, and on a step. */
function rangeValue(input: Element, given: string): string {
  function numberIn(name: string, fallback: number): number {
    const text = name === 'value' ? given : (attributeValue(input, name) ?? '');
    return isNumber(text) ? +text : fallback;
  }
  const min = numberIn('min', 0);
  const max = Math.max(min, numberIn('max', 100));
  const value = Math.min(max, Math.max(min, numberIn('value', (min + max) / 2)));
  if (/^any$/i.test(attributeValue(input, 'step')!)) return String(value);
  const step = Math.max(numberIn('step', 1), 0) || 1;
  const base = numberIn('min', numberIn('value', 0));
  // Steps such as 0.1 are decimal, so the error of binary fractions is rounded off.
  const exact = (number: number): number => +number.toPrecision(14);
  const nearest = base + Math.round(exact((value - base) / step)) * step;
  const fits = (number: number): boolean => number >= min && number <= max;
  return String([nearest, nearest - step, nearest + step].map(exact).find(fits) ?? value);
}
