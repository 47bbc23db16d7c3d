// Nearly all of a large file is rows of plain numbers. This reads them from their characters, making no strings.

const [TAB, SPACE, PLUS, MINUS, POINT, ZERO, UPPER_E, LOWER_E] = Array.from('\t +-.0Ee', (text) => text.charCodeAt(0));

/** Those that a double holds exactly. With exact digits, one product or quotient then rounds as `Number` does. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** NaN unless the text is a sign, digits with at most one point, and an exponent with e. Only digits are required. */
function plainNumber(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start);
  const digitsStart = first === MINUS || first === PLUS ? start + 1 : start;
  let digits = 0;
  let point = -1;
  let at = digitsStart;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if (code === POINT && point < 0) point = at;
    else break;
  }
  if (at - digitsStart === (point < 0 ? 0 : 1)) return Number.NaN;
  const power = (at < end ? exponentOf(text, at, end) : 0) - (point < 0 ? 0 : at - point - 1);
  if (Number.isNaN(power)) return Number.NaN;
  if (digits > Number.MAX_SAFE_INTEGER || Math.abs(power) >= POWERS_OF_TEN.length)
    return Number(text.slice(start, end));
  const size = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
  return first === MINUS ? -size : size;
}

/** NaN unless the text is e or E, an optional sign and digits. */
function exponentOf(text: string, start: number, end: number): number {
  const letter = text.charCodeAt(start);
  const sign = start + 1 < end ? text.charCodeAt(start + 1) : PLUS;
  const digitsStart = sign === MINUS || sign === PLUS ? start + 2 : start + 1;
  if ((letter !== LOWER_E && letter !== UPPER_E) || digitsStart >= end) return Number.NaN;
  let exponent = 0;
  for (let at = digitsStart; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return Number.NaN;
    exponent = 10 * exponent + digit;
  }
  return sign === MINUS ? -exponent : exponent;
}

/**
 * The row's numbers, if it has only finite plain ones, with one `delimiter` between each two and any blanks round them.
 * The delimiter ' ' stands for any run of blanks and tabs.
 */
export function parsePlainRow(line: string, delimiter: string): number[] | undefined {
  const mark = delimiter.charCodeAt(0);
  const numbers: number[] = [];
  let needsMark = false;
  for (let at = 0; at < line.length; ) {
    const code = line.charCodeAt(at);
    if (code === SPACE || (code === TAB && mark !== TAB)) at++;
    else if (code === mark) {
      if (!needsMark) return undefined;
      needsMark = false;
      at++;
    } else {
      const start = at;
      while (at < line.length && line.charCodeAt(at) > SPACE && line.charCodeAt(at) !== mark) at++;
      const value = plainNumber(line, start, at);
      if (needsMark || !Number.isFinite(value)) return undefined;
      numbers.push(value);
      needsMark = mark !== SPACE;
    }
  }
  return numbers;
}
