// A table whose heading names its columns, which may come in any order and among others.
import { splitCsvRow } from '../text/csv';
import { isBlank } from '../text/lines';
import { splitFields } from '../text/numbers';

export interface Columns {
  /** Of x, y and perhaps z. */
  indices: number[];
  count: number;
  /** Undefined for blanks. */
  delimiter?: string;
}

const AXIS_NAMES = [/^\s*x(?![a-z])/i, /^\s*y(?![a-z])/i, /^\s*(?:z|height)(?![a-z])/i];

/** The columns that a line of names gives, if x and y are among them. */
export function columnsNamedIn(line: string): Columns | undefined {
  const bare = line.replace(/^\s*(?:#|\/\/|%|!)/, '').replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
  const delimiter = [';', '\t', ','].find((candidate) => bare.includes(candidate));
  const names = delimiter ? splitCsvRow(bare, delimiter) : splitFields(bare);
  const [x, y, z] = AXIS_NAMES.map((axis) => names.findIndex((name) => axis.test(name)));
  if (x < 0 || y < 0) return undefined;
  return { indices: z < 0 ? [x, y] : [x, y, z], count: names.findLastIndex((name) => !isBlank(name)) + 1, delimiter };
}

/** A row's cells, or undefined if there are more or fewer than columns. */
export function cellsOf(line: string, { count, delimiter }: Columns): string[] | undefined {
  const cells = delimiter ? splitCsvRow(line, delimiter) : [];
  if (cells.length >= count && cells.slice(count).every(isBlank)) return cells;
  const fields = splitFields(line);
  return fields.length === count ? fields : undefined;
}
