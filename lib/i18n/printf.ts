// Python's `%` operator, for one value: https://docs.python.org/3/library/stdtypes.html#printf-style-string-formatting

/** Takes a match of `PLACEHOLDER`. What is no finite number stays text, whatever the conversion. */
export function printf(value: unknown, { 2: flags, 3: width, 4: precision, 5: type }: string[]): string {
  const digits = precision === undefined ? undefined : +precision;
  const number = value as number;
  let text = `${value ?? ''}`;
  let prefix = '';
  if ('sra'.includes(type)) text = precision === undefined ? text : [...text].slice(0, digits).join('');
  else if (Number.isFinite(value)) {
    const isFloat = 'eEfFgG'.includes(type);
    const size = Math.abs(number);
    const radix = type === 'o' ? 8 : 'xX'.includes(type) ? 16 : 10;
    text = isFloat ? float(size, digits ?? 6, type) : Math.trunc(size).toString(radix).padStart(digits!, '0');
    const isNegative = isFloat ? number < 0 : number <= -1;
    prefix = isNegative ? '-' : (['+', ' '].find((sign) => flags.includes(sign)) ?? '');
    if (flags.includes('#') && radix !== 10) prefix += `0${type}`;
    if (flags.includes('0') && !flags.includes('-')) text = text.padStart(+width - prefix.length, '0');
    if (type < 'a') text = text.toUpperCase();
    if (type === 'c') text = String.fromCodePoint(number);
  }
  text = prefix + text;
  return flags.includes('-') ? text.padEnd(+width) : text.padStart(+width);
}

function float(size: number, digits: number, type: string): string {
  if ('gG'.includes(type)) {
    const scientific = float(size, digits && digits - 1, 'e');
    const exponent = +scientific.split('e')[1];
    return exponent < -4 || exponent >= (digits || 1) ? scientific.replace(/\.?0*e/, 'e') : `${+scientific}`;
  }
  const method = 'fF'.includes(type) ? 'toFixed' : 'toExponential';
  // JavaScript rounds an exact half up, and Python to the even digit.
  const half = RegExp(`(?<=\\.\\d{${digits}})(?<=[02468]\\.?)50*(?!\\d)`);
  const rounded = Number(size[method](100).replace(half, '4'));
  return rounded[method](Math.min(digits, 100)).replace(/(e.)(\d)$/, '$10$2');
}
