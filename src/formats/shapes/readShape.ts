import { LIMITS } from '../../design/limits';
import { withoutRepeats } from '../../math/polygon';
import type { Vec2 } from '../../math/vector';
import { FormatError, quote } from '../text/errors';
import { LineReader, type OnProgress } from '../text/lines';
import { MIXED_MARKS, mixesCommaAndPoint, parseNumber } from '../text/numbers';
import { parsePlainRow } from '../text/plainNumbers';
import { type Columns, cellsOf } from './columns';
import { layoutOf, nextDataLine, peekRows, readHeading, unitsNamedIn } from './layout';
import { surfaceFromPoints } from './pointSurface';
import type { RimShape, Shape, SurfaceShape } from './types';

const LARGEST_LENGTH = 1e9;
const MOST_POINTS = { 2: LIMITS.polygonVertices + 1, 3: LIMITS.tableSide ** 2 } as const;

function checkLengths(reader: LineReader, row: number[]): number[] {
  const huge = row.find((value) => Math.abs(value) > LARGEST_LENGTH);
  return huge === undefined ? row : reader.fail(`${huge} is too large for a length`);
}

function nextLengths(reader: LineReader, what: string): number[] | undefined {
  const line = nextDataLine(reader);
  return line === undefined ? undefined : checkLengths(reader, reader.numbersOf(line, what));
}

const nextCounts = (reader: LineReader): number[] => reader.numbersOf(nextDataLine(reader) ?? '', 'a count');

/** Exactly `count` numbers to the end of the file, however the lines are broken. */
function readStream(reader: LineReader, count: number, what: string): number[] {
  reader.checkRoomFor(count, what);
  const values: number[] = [];
  for (let row = nextLengths(reader, what); row; row = nextLengths(reader, what)) {
    for (const value of row) values.push(value);
    if (values.length > count) reader.fail(`there are more numbers than ${what} that the header declares`);
  }
  if (values.length < count) reader.fail(`the file ends after ${values.length} of the ${count} numbers of ${what}`);
  return values;
}

/** GRASP's regular grid: XS YS XE YE, then NX NY, then the heights with y changing fastest. */
function readGrid(reader: LineReader): SurfaceShape {
  const [xStart, yStart, xEnd, yEnd] = nextLengths(reader, "the grid's limits") ?? [];
  if (xStart === xEnd || yStart === yEnd) reader.fail('the grid has no width: XS YS XE YE must span an area');
  const [nx, ny] = nextCounts(reader).map((count, axis) =>
    reader.checkCount(count, axis ? 'NY' : 'NX', 2, LIMITS.tableSide),
  );
  const values = readStream(reader, nx * ny, `the ${nx} × ${ny} heights`);
  const heights = Array.from({ length: nx }, (_, i) => values.slice(i * ny, (i + 1) * ny));
  if (xStart > xEnd) heights.reverse();
  if (yStart > yEnd) for (const row of heights) row.reverse();
  const rising = (a: number, b: number): Vec2 => [Math.min(a, b), Math.max(a, b)];
  return {
    kind: 'surface',
    table: { type: 'table', xRange: rising(xStart, xEnd), yRange: rising(yStart, yEnd), heights },
    notes: [`A regular grid of ${nx} × ${ny} heights.`],
  };
}

function rimFromPoints(values: readonly number[], fileName: string): RimShape {
  const points = withoutRepeats(
    Array.from({ length: values.length / 2 }, (_, i): Vec2 => [values[2 * i], values[2 * i + 1]]),
  );
  if (points.length < 3)
    throw new FormatError(fileName, undefined, `a rim needs 3 different points, found ${points.length}`);
  return { kind: 'rim', points, notes: [`${points.length} points, joined by straight sides in the file's order.`] };
}

function readCounted(reader: LineReader, width: 2 | 3): number[] {
  const [count, ...flags] = nextCounts(reader);
  reader.checkCount(count, 'the number of points', 3, MOST_POINTS[width]);
  if (flags.some((flag) => flag !== 1)) {
    reader.fail(`the flags ${flags.join(' ')} after the count mean polar points; save the rim as x and y`);
  }
  return readStream(reader, width * count, `the ${count} points`);
}

function pointIn(reader: LineReader, line: string, columns: Columns): number[] {
  const { indices, count, delimiter = ' ' } = columns;
  const plain = parsePlainRow(line, delimiter);
  if (plain?.length === count) return indices.map((index) => plain[index]);
  const cells = cellsOf(line, columns) ?? reader.fail(`expected ${count} columns, found ${quote(line)}`);
  const row = indices.map((index, axis) => {
    const cell = cells[index].trim();
    return (
      parseNumber(cell) ?? reader.fail(`${'xyz'[axis]} is ${cell ? `${quote(cell)}, not a finite number` : 'missing'}`)
    );
  });
  if (mixesCommaAndPoint(indices.map((index) => cells[index]))) reader.fail(`${quote(line)} ${MIXED_MARKS}`);
  return row;
}

/** The wanted columns of each row to the end of the file, in one list. */
export function readColumns(reader: LineReader, columns: Columns): number[] {
  const { indices } = columns;
  const most = MOST_POINTS[indices.length === 3 ? 3 : 2];
  const values: number[] = [];
  for (let line = nextDataLine(reader); line !== undefined; line = nextDataLine(reader)) {
    values.push(...checkLengths(reader, pointIn(reader, line, columns)));
    if (values.length > most * indices.length) reader.fail(`there are more than ${most} points, which is the limit`);
  }
  return values;
}

function unnamedColumns(reader: LineReader): Columns {
  return reader.lookAhead(() => {
    const count = nextLengths(reader, 'x, y for a rim or x, y, z for a surface')?.length ?? 0;
    if (count === 2 || count === 3) return { indices: [0, 1, 2].slice(0, count), count };
    const hint = count > 3 ? '; name the columns x, y and z in a heading, or write decimal points' : '';
    return reader.fail(`expected rows of x, y for a rim or x, y, z for a surface, found ${count} numbers${hint}`);
  });
}

function readBody(reader: LineReader, named: Columns | undefined): Shape {
  const rows = peekRows(reader, 2);
  const layout = layoutOf(rows);
  if (layout === 'grid') return readGrid(reader);
  const columns = layout === 'table' ? (named ?? unnamedColumns(reader)) : undefined;
  const width = (columns?.indices ?? rows[1]).length === 3 ? 3 : 2;
  const values = columns ? readColumns(reader, columns) : readCounted(reader, width);
  return width === 3 ? surfaceFromPoints(values, reader.fileName) : rimFromPoints(values, reader.fileName);
}

/** A .sfc, a .rim, or a table of x, y, z or of x, y. */
export function readShape(text: string, fileName: string, onProgress?: OnProgress): Shape {
  const reader = new LineReader(text, fileName, onProgress);
  const { lines, columns } = readHeading(reader) ?? reader.fail('there is no row of numbers up to here');
  const units = unitsNamedIn(lines);
  if (units.length > 1) reader.fail(`the heading names ${units.join(' and ')}; give every column in one unit`);
  return { ...readBody(reader, columns), unit: units.at(0) };
}

/** Refuses a shape of the other kind. */
export function expectShape<Kind extends Shape['kind']>(
  shape: Shape,
  kind: Kind,
  fileName: string,
): Shape & { kind: Kind } {
  const isWanted = (candidate: Shape): candidate is Shape & { kind: Kind } => candidate.kind === kind;
  if (isWanted(shape)) return shape;
  const holds = shape.kind === 'rim' ? 'a rim (x, y)' : 'a surface (x, y, z)';
  throw new FormatError(fileName, undefined, `it holds ${holds}, not a ${kind}`);
}
