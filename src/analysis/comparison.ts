// A pattern from a file, set against ours in the file's own directions.
import type { Solution } from '../solver/types';
import { beamOf } from './beam/peak';
import { cutDirections, powerAt, toDb } from './components';
import { totalField } from './cut';
import { polarLevels } from './levels';

/** Either the complex field or levels in dB. */
export interface ForeignCut {
  phiDeg: number;
  thetasDeg: ArrayLike<number>;
  /** Eθ and Eφ: four floats per direction. */
  field?: ArrayLike<number>;
  coDb?: ArrayLike<number>;
  crossDb?: ArrayLike<number>;
}

export interface Comparison {
  thetasDeg: Float64Array;
  /** The file's levels, in dBi. */
  co: Float32Array;
  cross: Float32Array | null;
  /** The file's co-polar level less ours, in dB. */
  levelDifference: Float32Array;
  /** The power of the complex vector difference, in dBi, where the file has phases. */
  vectorDifference: Float32Array | null;
}

/** With `relative`, the file's 0 dB is put at our peak. */
export async function compareCut(
  solution: Solution,
  { phiDeg, thetasDeg, field, coDb = [], crossDb }: ForeignCut,
  relative: boolean,
  windowOnly: boolean,
): Promise<Comparison> {
  const { polarization, peak } = await beamOf(solution);
  const thetas = Array.from(thetasDeg);
  const directions = cutDirections(thetas, [phiDeg]);
  const ours = await totalField(solution, thetas, phiDeg, windowOnly);
  const shiftDb = relative ? peak.dbi : 0;
  const theirs = field && Float32Array.from(field, (value) => value * 10 ** (shiftDb / 20));
  const levels = theirs && polarLevels(theirs, directions, polarization);
  const shifted = (values: ArrayLike<number>): Float32Array => Float32Array.from(values, (level) => level + shiftDb);
  const co = levels ? levels.co.map(toDb) : shifted(coDb);
  const difference = theirs?.map((value, i) => value - ours[i]);
  return {
    thetasDeg: Float64Array.from(thetas),
    co,
    cross: levels ? levels.cross.map(toDb) : crossDb ? shifted(crossDb) : null,
    levelDifference: polarLevels(ours, directions, polarization).co.map((level, i) => co[i] - toDb(level)),
    vectorDifference: difference ? co.map((_, i) => toDb(powerAt(difference, i))) : null,
  };
}
