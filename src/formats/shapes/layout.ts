import type { LengthUnit } from '../../design/units';
import { isComment, LineReader } from '../text/lines';
import { isCount, parseNumbers, splitFields } from '../text/numbers';
import { type Columns, cellsOf, columnsNamedIn } from './columns';
import type { Shape } from './types';

const NO_VALUE = /^(?:[+-]?inf(?:inity)?|nan|#?n\/a|#[A-Z/0]+[!?])$/i;
const LONGEST_HEADING_LINE = 500;
const MOST_HEADING_LINES = 200;
const ANGLE_WORDS = /theta|phi\b|angle|winkel|azimu|elev|gain|level|\bdb[im]?\b|\bdeg|[θφ°]/i;
const UNIT_WORDS: [LengthUnit, string][] = [
  ['mm', 'mm|millimet(?:er|re)s?'],
  ['cm', 'cm|centimet(?:er|re)s?'],
  ['m', 'm|met(?:er|re)s?'],
  ['in', 'in|inch(?:es)?'],
];

/** Without a closing comment, or the word with which GRASP marks the corners of a rim. */
const dataOf = (line: string): string => line.replace(/corner_point/i, '').replace(/\s(?:# |\/\/).*/, '');

/** The next line that is neither blank nor a comment; undefined at the end. */
export function nextDataLine(reader: LineReader): string | undefined {
  for (let line = reader.nextFilled(); line !== undefined; line = reader.nextFilled()) {
    if (!isComment(line)) return dataOf(line);
  }
  return undefined;
}

export interface Heading {
  lines: string[];
  columns?: Columns;
}

/** A row with a damaged cell is data all the same, so that it is refused and not passed over as a title. */
function isData(line: string, columns: Columns | undefined): boolean {
  if (isComment(line)) return false;
  const cells = columns && cellsOf(dataOf(line), columns);
  const fields = cells ?? splitFields(dataOf(line));
  const numeric = fields.filter((field) => parseNumbers(field)?.length || NO_VALUE.test(field)).length;
  return numeric > (cells ? 0 : fields.length / 2);
}

/** Reads the lines of text before the data; undefined if no data follows. */
export function readHeading(reader: LineReader): Heading | undefined {
  const heading: Heading = { lines: [] };
  for (let line = reader.peekFilled(); line !== undefined; line = reader.peekFilled()) {
    if (isData(line, heading.columns)) {
      // A title may speak of x and y without naming the columns.
      return heading.columns && cellsOf(dataOf(line), heading.columns) ? heading : { lines: heading.lines };
    }
    reader.nextFilled();
    const start = line.slice(0, LONGEST_HEADING_LINE);
    heading.columns = columnsNamedIn(start) ?? heading.columns;
    if (heading.lines.push(start) > MOST_HEADING_LINES) break;
  }
  return undefined;
}

/** The numbers of the next rows, with an empty list for a row that holds anything else. */
export function peekRows(reader: LineReader, most: number): number[][] {
  return reader.lookAhead(() => {
    const rows: number[][] = [];
    while (rows.length < most) {
      const line = nextDataLine(reader);
      if (line === undefined) break;
      rows.push(reader.tryNumbers(line) ?? []);
    }
    return rows;
  });
}

/** As in `unit: in.`, `x (mm)`, `x [m]`, `x_mm`, `x/mm` or `in mm`. */
export function unitsNamedIn(heading: readonly string[]): LengthUnit[] {
  const text = heading.join('\n');
  const names = (words: string): boolean =>
    new RegExp(
      `(?:units?\\s*[:=]?\\s*|[(\\[]\\s*|\\b[xyz]\\s*[_/ ]\\s*|\\bin\\s+)(?:${words})\\b(?! +[a-wA-W])`,
      'i',
    ).test(text);
  return UNIT_WORDS.filter(([, words]) => names(words)).map(([unit]) => unit);
}

/** `grid` is a .sfc header, and `counted` opens with the number of points. */
export function layoutOf([first = [], second = []]: readonly number[][]): 'grid' | 'counted' | 'table' {
  if (first.length === 4 && second.length === 2) return 'grid';
  // After the flags 0 2 come radii alone, and after others come pairs.
  const suitsFlags = first[1] === 0 && first[2] === 2 ? second.length !== 3 : second.length % 2 === 0;
  const hasFlags = first.length === 3 && second.length > 0 && suitsFlags && first.every(Number.isInteger);
  return (first.length === 1 && isCount(first[0]) && second.length > 1) || hasFlags ? 'counted' : 'table';
}

/** A pattern's first column rises or falls throughout, or its first two run over θ and φ. */
function looksLikeAngles(rows: readonly number[][]): boolean {
  const steps = rows.slice(1).map((row, i) => Math.sign(row[0] - rows[i][0]));
  const turns = Math.min(...[1, -1].map((sign) => steps.filter((step) => step === sign).length));
  if (rows[0].length === 2) return turns <= rows.length / 10;
  const ranges = [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...rows.map((row) => row[axis]))));
  const isTheta = ([low, high]: number[]): boolean => low === 0 && high <= 180;
  const isPhi = ([low, high]: number[]): boolean =>
    (low === 0 || low === -180) && high - low >= 270 && high - low <= 360;
  const isGrid = (isTheta(ranges[0]) && isPhi(ranges[1])) || (isPhi(ranges[0]) && isTheta(ranges[1]));
  return isGrid || (turns === 0 && !steps.includes(0));
}

/** Whether the start of a file reads as a surface or a rim, and not as a table of angles. */
export function shapeKindOf(head: string): Shape['kind'] | undefined {
  const reader = new LineReader(head, '');
  const heading = readHeading(reader);
  if (!heading) return undefined;
  const rows = peekRows(reader, Infinity);
  const layout = layoutOf(rows);
  if (layout === 'grid') return 'surface';
  if (layout === 'counted') return rows[1].length === 3 ? 'surface' : 'rim';
  const { lines, columns } = heading;
  if ((columns ? lines.slice(-1) : lines).some((line) => ANGLE_WORDS.test(line))) return undefined;
  const width = (columns?.indices ?? rows[0]).length;
  const alike = rows.filter((row) => row.length === width);
  if (!columns && (width < 2 || width > 3 || looksLikeAngles(alike))) return undefined;
  return width === 3 ? 'surface' : 'rim';
}
