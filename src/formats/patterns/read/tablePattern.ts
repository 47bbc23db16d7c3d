import { SampleList } from '../samples';
import type { FilePattern, Plane, PlanesPattern, SampledPattern } from '../types';
import type { Column } from './tableColumns';
import {
  amplitudes,
  complexField,
  complexValues,
  findColumn,
  planeAmplitudes,
  type Table,
  totalAmplitude,
} from './tableQuantities';

type Content = Pick<SampledPattern, 'kind' | 'samples'> | Pick<PlanesPattern, 'kind' | 'planes'>;

const LARGEST_ANGLE_DEG = 720;
/** Stands for a null, so that every level is finite. */
const NULL_DB = -999;

function checkAngle(table: Table, degrees: number, row: number): number {
  return Math.abs(degrees) > LARGEST_ANGLE_DEG ? table.fail(`an angle is past ±${LARGEST_ANGLE_DEG}°`, row) : degrees;
}

/** The values of θ and φ. Where only one angle varies, that one stands for θ and there is no φ. */
function varyingAngles(table: Table, rows: number[]): [number[], number[] | undefined] {
  const columns = (['theta', 'phi', 'angle'] as const).flatMap((role) => table.columns.filter((c) => c.role === role));
  const varies = ({ role, values }: Column): boolean =>
    rows.some((row) => Math.abs(values[row] - values[rows[0]]) > (role === 'theta' ? 0.25 : 0));
  const [first, second] = columns.filter(varies);
  if (first?.role === 'theta' && second?.role === 'phi') return [first.values, second.values];
  if (second) table.fail('two angles vary, but they are not named theta and phi; rename them if that is what they are');
  return [(first ?? columns[0]).values, undefined];
}

/** From a θ, a φ and the complex field in each row. */
function fieldSamples(table: Table, rows: number[]): SampleList | undefined {
  const [thetas, phis] = [findColumn(table, 'theta')?.values, findColumn(table, 'phi')?.values];
  const complex = complexField(table);
  if (!complex || !thetas || !phis) return undefined;
  const samples = new SampleList(table.lines, rows.length);
  for (const row of rows) {
    const [thetaDeg, phiDeg] = [checkAngle(table, thetas[row], row), checkAngle(table, phis[row], row)];
    samples.add(thetaDeg, phiDeg, complex.field(row), complex.components);
  }
  return samples;
}

/** From the level and phase of the E-plane and the H-plane in each row. */
function complexPlaneSamples(table: Table, rows: number[], thetas: number[]): SampleList | undefined {
  const [inPlaneE, inPlaneH] = [complexValues(table, 'ePlane'), complexValues(table, 'hPlane')];
  if (!inPlaneE || !inPlaneH) return undefined;
  table.notes.add('The E-plane is taken as φ = 0, so the feed is polarised along x.');
  const samples = new SampleList(table.lines, 2 * rows.length);
  for (const row of rows) {
    const thetaDeg = checkAngle(table, thetas[row], row);
    samples.add(thetaDeg, 0, [...inPlaneE(row), 0, 0], 'ludwig3');
    samples.add(thetaDeg, 90, [...inPlaneH(row), 0, 0], 'ludwig3');
  }
  return samples;
}

/** From a θ, a φ and a level in each row. */
function levelSamples(table: Table, rows: number[], thetas: number[], phis: number[]): SampleList {
  const amplitude = totalAmplitude(table);
  const samples = new SampleList(table.lines, rows.length);
  for (const row of rows) {
    samples.addLevel(checkAngle(table, thetas[row], row), checkAngle(table, phis[row], row), amplitude(row));
  }
  return samples;
}

/** From levels with one angle down the side, and the other in the columns' names. */
function matrixSamples(table: Table, rows: number[], sideAngles: number[]): SampleList | undefined {
  const matrix = table.columns.filter(({ role, phiDeg }) => role === 'level' && phiDeg !== undefined);
  if (matrix.length < 2) return undefined;
  const isTurned = findColumn(table, 'phi') !== undefined && !findColumn(table, 'theta');
  table.notes.add(`The rows are taken as ${isTurned ? 'φ, and the columns as θ' : 'θ, and the columns as φ'}.`);
  const samples = new SampleList(table.lines, rows.length);
  for (const column of matrix) {
    const [amplitude, topDeg] = [amplitudes(table, column), checkAngle(table, column.phiDeg ?? 0, rows[0])];
    for (const row of rows) {
      const sideDeg = checkAngle(table, sideAngles[row], row);
      samples.addLevel(isTurned ? topDeg : sideDeg, isTurned ? sideDeg : topDeg, amplitude(row));
    }
  }
  return samples;
}

function levelPlanes(table: Table, rows: number[], thetas: number[]): Plane[] {
  if (findColumn(table, 'phase'))
    table.notes.add('The phase is left out, since the table does not give it in both planes.');
  const anglesDeg = rows.map((row) => checkAngle(table, thetas[row], row));
  return planeAmplitudes(table).map((amplitude) => ({
    anglesDeg,
    levelsDb: rows.map((row) => Math.max(NULL_DB, 20 * Math.log10(amplitude(row)))),
  }));
}

/** The fullest form that the columns allow. */
function contentOf(table: Table, rows: number[]): Content {
  const field = fieldSamples(table, rows);
  if (field) return { kind: 'field', samples: field };
  const [thetas, phis] = varyingAngles(table, rows);
  const inTwoPlanes = complexPlaneSamples(table, rows, thetas);
  if (inTwoPlanes) return { kind: 'field', samples: inTwoPlanes };
  const levels = phis ? levelSamples(table, rows, thetas, phis) : matrixSamples(table, rows, thetas);
  return levels ? { kind: 'levels', samples: levels } : { kind: 'planes', planes: levelPlanes(table, rows, thetas) };
}

/** The pattern in these rows of a table. */
export function patternOfTable(
  table: Table,
  rows: number[],
  source: Pick<FilePattern, 'line' | 'frequencyGHz'>,
): FilePattern {
  const isGain = table.columns.some(({ name }) => /dbi|gain|directivity/.test(name));
  return { ...source, isGain, ...contentOf(table, rows) };
}
