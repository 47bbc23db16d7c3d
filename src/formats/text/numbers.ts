import { parsePlainRow } from './plainNumbers';

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
// Fortran writes D for E, and drops the letter before a three-digit exponent.
const FORTRAN_NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[dDqQ]([+-]?\d+)|([+-]\d{3}))$/;
const COMMA_NUMBER = /^[+\-−]?\d+,\d+(?:[eEdD]?[+\-−]\d+|[eEdD]\d+)?$/;
const MAYBE_THOUSANDS = /^\s*[+\-−]?[1-9]\d{0,2},\d{3}\s*$/;
const INNER_COMMA = /\d,[\d+\-.]/;
const QUOTED_OR_BARE = /"([^"]*)"|[^\s,;"]+/g;

/** A finite number in C's or Fortran's spelling, with a decimal point or comma; otherwise undefined. */
export function parseNumber(field: string): number | undefined {
  let value: number;
  if (PLAIN_NUMBER.test(field)) value = Number(field);
  else {
    const tidy = field.trim().replaceAll('−', '-').replace(',', '.');
    const fortran = FORTRAN_NUMBER.exec(tidy);
    if (fortran) value = Number(`${fortran[1]}e${fortran[2] ?? fortran[3]}`);
    else value = PLAIN_NUMBER.test(tidy) ? Number(tidy) : Number.NaN;
  }
  return Number.isFinite(value) ? value : undefined;
}

/** In typed text a comma is a decimal comma, unless it could as well mark thousands. */
export const parseTypedNumber = (text: string): number | undefined =>
  MAYBE_THOUSANDS.test(text) ? undefined : parseNumber(text);

export const isCount = (value: number): boolean => Number.isInteger(value) && value >= 1;

const nonEmpty = (fields: string[]): string[] => fields.filter((field) => field !== '');

/**
 * Splits a row at blanks, tabs, semicolons and commas, and drops empty fields.
 * A comma between digits stays in its field where something else separates the row (`1,5;2`, `1,5 2`).
 * `1,5` alone is two fields, unless the file is known to have decimal commas.
 */
export function splitFields(line: string, decimalComma: boolean = false): string[] {
  if (line.includes('"')) return nonEmpty(Array.from(line.matchAll(QUOTED_OR_BARE), (match) => match[1] ?? match[0]));
  const fields = nonEmpty(line.split(/[\s;]+/));
  if (!line.includes(',')) return fields;
  const commasSeparate =
    !INNER_COMMA.test(line) ||
    fields.some((field) => field.startsWith(',') || field.endsWith(',')) ||
    (fields.length === 1 && !line.includes(';') && !(decimalComma && COMMA_NUMBER.test(fields[0])));
  return commasSeparate ? nonEmpty(line.split(/[\s;,]+/)) : fields;
}

export const MIXED_MARKS = 'mixes decimal points and commas; remove any thousands separators';

/** In a row that also has decimal points, `1,234` may be a thousand and more. */
export function mixesCommaAndPoint(fields: string[]): boolean {
  return fields.some((field) => MAYBE_THOUSANDS.test(field)) && fields.some((field) => field.includes('.'));
}

/** The numbers of a row, or undefined if any field is not one. A blank row gives an empty list. */
export function parseNumbers(line: string, decimalComma: boolean = false): number[] | undefined {
  const plain = parsePlainRow(line, ' ');
  if (plain) return plain;
  const fields = splitFields(line, decimalComma);
  if (line.includes(',') && mixesCommaAndPoint(fields)) return undefined;
  const numbers: number[] = [];
  for (const field of fields) {
    const value = parseNumber(field);
    if (value === undefined) return undefined;
    numbers.push(value);
  }
  return numbers;
}

/** Whether rows near the top of the text are numbers with decimal commas. */
export function hasDecimalCommas(text: string): boolean {
  return text
    .slice(0, 20_000)
    .split(/[\r\n]+/)
    .some((line) => splitFields(line).some((field) => COMMA_NUMBER.test(field)) && parseNumbers(line) !== undefined);
}
