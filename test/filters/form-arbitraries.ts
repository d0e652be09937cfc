import fc from 'fast-check';
import { text } from '../path/arbitraries.ts';

const one = (list: string) => fc.constantFrom(...list.split('|'));
const some = (list: string) => fc.subarray(list.split('|')).map((parts) => parts.join(' '));
const several = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const rarely = (list: string) => one(`||||${list}`);

const VALUES = {
  'text|TEXT|search|tel|password|hidden|unknown|select': 'a|| a&#10;b |x &amp; y',
  'url|email|email" multiple="': 'a@b| a@b , c@d |&#10;x ',
  'checkbox|Radio|radio|submit|button|reset|image|file': 'a|b|',
  number: '1|-1.5e2|.5|1.|+1| 1|x|1e999',
  'range|range" min="2" max="9|range" step="0.1" min="0" max="1|range" step="any|range" step="7|range" min="5" max="1':
    '3|0.35|150|-4|x|4.5',
  color: '#AbCdEf|#12|',
  date: '2024-02-29|2023-02-29|2024-2-1|x',
  month: '2024-12|2024-13|2024',
  week: '2020-W53|2021-W53|2021-W01|2021-W00',
  time: '09:30|09:30:00|24:00|09:30:01.25|9:30',
  'datetime-local':
    '2024-02-29T09:00|2024-02-29 09:30:00|2024-02-29T09:30:10.500|2024-02-29T09:00:00.000|2024-02-29',
};

const common = text`${one('name="a"|name="a"|name="b"|name="elements"|name="_charset_"|name=""|')} ${rarely('disabled')} ${rarely('form="f"|form="g"|form="none"')}`;
const input = fc.oneof(
  ...Object.entries(VALUES).map(
    ([types, values]) =>
      text`<input type="${one(types)}" ${fc.oneof(text`value="${one(values)}"`, one('|checked'), text`checked value="${one(values)}"`)} ${common}>`,
  ),
);
const option = text`<option ${some('selected|disabled|value="v"')}>${one('a| b  c |')}</option>`;
const options = several(
  fc.oneof(option, text`<optgroup ${one('|disabled')}>${several(option, 2)}</optgroup>`),
  3,
);
const control = fc.oneof(
  { arbitrary: input, weight: 4 },
  text`<input type="radio" ${one('|checked')} value="${one('a|b')}" ${common}>`,
  text`<select ${common} ${one('||multiple|size="3"|size="1"')}>${options}</select>`,
  text`<textarea ${common} ${rarely('dirname="d"|dirname="d" dir="rtl"')}>${one('a|\n\nb|c&#13;&#10;d|')}</textarea>`,
  text`<button ${common}></button>`,
);
const controls = several(control, 4);
const fieldset = text`<fieldset ${one('|disabled')}>${several(fc.oneof(control, text`<legend>${controls}</legend>`), 3)}</fieldset>`;

/** A page whose first form has the id `f`. */
export const formPage = text`<!doctype html><body>${controls}<form id="f">${controls}${fieldset}${controls}</form><form id="g">${controls}</form>`;
