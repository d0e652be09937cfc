import fc from 'fast-check';
import { awkwardText } from '../support/arbitraries.ts';

const PIECES = [
  ...'${}]>-/!1\0\u2028\u2029\uffff\udc00',
  ...'\ud800 ${ */ // script /script !-- __v__ __proto__ \\u0041 %27'.split(' '),
];

/** Text made of what means something to HTML or to JavaScript. */
export const scriptText = fc
  .array(fc.oneof(awkwardText, fc.constantFrom(...PIECES), fc.constantFrom(...PIECES)), { maxLength: 5 })
  .map((parts) => parts.join(''));

export const jsonValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      scriptText,
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.constantFrom(null, true, -0, -1),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    fc
      .array(fc.tuple(fc.oneof(scriptText, fc.constant('__proto__')), tie('value')), { maxLength: 3 })
      .map(Object.fromEntries),
  ),
})).value;

/** Script text beside a placeholder, which a value might complete to something else. */
export const before = fc.constantFrom('', '<', '</', '</scr', '<!', '<!-', ']', ']]', '-', '$');
export const after = fc.constantFrom('', '>', 'script>', '/script>', '--', '{', ']>');
