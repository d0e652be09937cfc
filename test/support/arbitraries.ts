import fc from 'fast-check';

/** The settings of every property test. */
export const seeded = { seed: 20_261_221, numRuns: 200 };

const TOKENS = [
  ...'<>&"\'`/=-! \n\r\t\u00a0ab\\é',
  ...'<!-- --> --!> ]]> &amp; &lt $& 😀 <b> <script> </script> </SCRIPT </style> </title> </textarea> </xmp>'.split(
    ' ',
  ),
];

/** Text made of what means something to a parser. */
export const awkwardText = fc
  .array(fc.constantFrom(...TOKENS), { maxLength: 8 })
  .map((parts) => parts.join(''));
