// Python's `%` operator, for one value: https://docs.python.org/3/library/stdtypes.html#printf-style-string-formatting

/** What is no finite number stays text, whatever the conversion. */
export function printf(
  value: unknown,
  flags: string,
  width: string,
  precision: string | undefined,
  type: string,
): string {
  const digits = precision === undefined ? undefined : +precision;
  const number = value as number;
  let text = `${value ?? ''}`;
  let prefix = '';
  if (/[sra]/.test(type)) text = digits === undefined ? text : [...text].slice(0, digits).join('');
  else if (Number.isFinite(value)) {
    const isFloat = /[efg]/i.test(type);
    const size = Math.abs(number);
    const radix = type === 'o' ? 8 : /x/i.test(type) ? 16 : 10;
    text = isFloat
      ? float(size, digits ?? 6, type)
      : BigInt(Math.trunc(size)).toString(radix).padStart(digits!, '0');
    prefix = (isFloat ? number < 0 : number <= -1)
      ? '-'
      : flags.includes('+')
        ? '+'
        : flags.includes(' ')
          ? ' '
          : '';
    if (flags.includes('#') && radix !== 10) prefix += `0${type}`;
    if (flags.includes('0') && !flags.includes('-')) text = text.padStart(+width - prefix.length, '0');
    if (type < 'a') text = text.toUpperCase();
    if (type === 'c') text = String.fromCodePoint(number);
  }
  return flags.includes('-') ? (prefix + text).padEnd(+width) : (prefix + text).padStart(+width);
}

function float(size: number, digits: number, type: string): string {
  if (/g/i.test(type)) {
    const decimals = (digits || 1) - 1;
    const scientific = float(size, decimals, 'e');
    const exponent = +scientific.split('e')[1];
    const text = exponent < -4 || exponent > decimals ? scientific : float(size, decimals - exponent, 'f');
    return text.replace(/(\.\d*?[1-9])0*(?!\d)|\.0*(?!\d)/, '$1');
  }
  const method = /f/i.test(type) ? 'toFixed' : 'toExponential';
  // JavaScript rounds an exact half up, and Python to the even digit.
  const half = RegExp(`(?<=\\.\\d{${digits}})(?<=[02468]\\.?)50*(?!\\d)`);
  const rounded = Number(size[method](100).replace(half, '4'));
  return rounded[method](Math.min(digits, 100)).replace(/(e.)(\d)$/, '$10$2');
}
