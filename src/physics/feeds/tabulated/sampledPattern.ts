import { unpackNumbers } from '../../../design/packedNumbers';
import type { AngleRange, StoredPattern } from '../../../design/tabulatedFeed';
import type { Frame } from '../../../math/frame';
import { clamp, toDegrees, toRadians } from '../../../math/vector';
import { type FeedPattern, K } from '../../types';
import { pointSourceNearField } from '../pointSource';
import type { Jones } from '../polarization';
import { AngleTable } from './angleTable';

type SampledForm = Exclude<StoredPattern, { form: 'waves' }>;

const ROW_SIZES = { field: 4, levels: 1, planes: 2 } as const;

/** A table with an edge has no finite degree; past the highest, only the directions next to the edge would gain. */
const DEGREE_RANGE = [120, 400] as const;
/** A beam of directivity D needs about this many times sqrt(D) degrees. */
const DEGREES_PER_ROOT_DIRECTIVITY = 4;

const LEAST_CELLS = 32;

/** Two in each step of the range, or in each equal part of a wide step. */
function gaussNodes([first, last, count]: AngleRange): number[] {
  const cells = (count - 1) * Math.ceil(LEAST_CELLS / (count - 1));
  return Array.from({ length: 2 * cells }, (_, i) => {
    const cell = (i >> 1) + 0.5 + (i % 2 ? 0.5 : -0.5) / Math.sqrt(3);
    return first + ((last - first) * cell) / cells;
  });
}

/** The mean of |F|² over the sphere, and its largest value. */
function measurePower(table: AngleTable, form: SampledForm['form']): { mean: number; peak: number } {
  const [thetas, phis] = [gaussNodes(table.thetaDeg), gaussNodes(table.phiDeg)];
  const row = new Float64Array(ROW_SIZES[form]);
  let [sum, peak] = [0, 0];
  for (const thetaDeg of thetas) {
    for (const phiDeg of phis) {
      table.lookUp(thetaDeg, phiDeg, row);
      let power = 0;
      for (const value of row) power += value * value;
      if (form === 'planes') power /= 2;
      sum += power * Math.sin(toRadians(thetaDeg));
      peak = Math.max(peak, power);
    }
  }
  const area = toRadians(table.thetaDeg[1] - table.thetaDeg[0]) * toRadians(table.phiDeg[1] - table.phiDeg[0]);
  return { mean: (sum * area) / (thetas.length * phis.length * 4 * Math.PI), peak };
}

/**
 * The far-field form: a table of the pattern, as a spherical wave from the origin.
 * Levels take the polarisation `p`. The pattern is seen from `axes`, which for a table of fields must be the file's own.
 */
export function sampledPattern(stored: SampledForm, p: Jones, axes: Frame): FeedPattern {
  const { form } = stored;
  const table = new AngleTable(
    unpackNumbers(stored.data),
    stored.thetaDeg,
    form === 'planes' ? undefined : stored.phiDeg,
  );
  const { mean, peak } = measurePower(table, form);
  const amplitude = 1 / Math.sqrt(mean);
  const rootDirectivity = Math.sqrt(peak / mean);
  const row = new Float64Array(ROW_SIZES[form]);

  function farField(x: number, y: number, z: number, out: Float64Array): void {
    const sinTheta = Math.sqrt(x * x + y * y);
    const cos = sinTheta > 0 ? x / sinTheta : 1;
    const sin = sinTheta > 0 ? y / sinTheta : 0;
    const u = axes.x[0] * x + axes.y[0] * y + axes.z[0] * z;
    const v = axes.x[1] * x + axes.y[1] * y + axes.z[1] * z;
    const w = axes.x[2] * x + axes.y[2] * y + axes.z[2] * z;
    const across = Math.sqrt(u * u + v * v);
    table.lookUp(toDegrees(Math.atan2(across, w)), across > 0 ? toDegrees(Math.atan2(v, u)) : 0, row);
    for (let part = 0; part < 2; part++) {
      const theta = form === 'field' ? row[part] : row[0] * (p[part] * cos + p[2 + part] * sin);
      const phi = form === 'field' ? row[2 + part] : row[row.length - 1] * (p[2 + part] * cos - p[part] * sin);
      out[part] = amplitude * (theta * z * cos - phi * sin);
      out[2 + part] = amplitude * (theta * z * sin + phi * cos);
      out[4 + part] = -amplitude * theta * sinTheta;
    }
  }

  return {
    // The smallest aperture that has this directivity.
    radius: rootDirectivity / K,
    degree: (): number => Math.ceil(clamp(DEGREES_PER_ROOT_DIRECTIVITY * rootDirectivity, ...DEGREE_RANGE)),
    farField,
    nearField: pointSourceNearField(farField),
  };
}
