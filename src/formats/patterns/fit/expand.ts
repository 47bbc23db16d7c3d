import { FEED_TABLE_LIMITS } from '../../../design/feedTable';
import { median, sumOf } from '../../../math/sequences';
import { length, toRadians, type Vec3 } from '../../../math/vector';
import {
  FIELD_SIZE,
  forEachWave,
  reachOf,
  SphericalWaves,
  type WaveCoefficients,
  waveSpectrum,
} from '../../../physics/feeds/tabulated/sphericalWaves';
import { emptyWaves, gridPower, project } from './project';
import { peakOf, referredTo, type SphereGrid } from './sphereGrid';

export interface Expansion {
  waves: WaveCoefficients;
  /** In wavelengths. */
  center: Vec3;
  /** The largest squared error at the grid's samples, over the peak's power. */
  misfit: number;
}

/** Degrees to try in turn, each with the share of the power that it may miss and still be the last. */
const TRIALS = [
  [32, 1e-7],
  [64, 1e-5],
  [128, 1e-2],
];
const MOST_ORDERS = 128;
/** A pattern with more than this share of its power past the last trial will not end within the limit. */
const HOPELESS_SHARE = 0.3;
/** Truncation always drops the first share of the power, and never more than the second. */
const DROPPED_SHARE = [1e-11, 3e-3];
/** A degree or order is kept if it holds this many times the power that noise would give it. */
const SIGNAL_TO_NOISE = 4;
const HARMLESS_SHARE = 1e-9;
/** Noise falls this many times in a row once in 40,000. */
const STEADY_RUN = 8;
/** With fewer degrees, the highest cannot be taken for noise. */
const LEAST_DEGREE_WITH_NOISE = 16;
const MOST_CHECKED_ANGLES = 120;
/** A centre this close to the axis, or to the origin, is moved there: that saves waves and costs nothing. */
const NEGLIGIBLE_OFFSET = 0.05;
const NEGLIGIBLE_MISFIT = 1e-8;

function keepWaves(waves: WaveCoefficients, degree: number, order: number): WaveCoefficients {
  const kept = emptyWaves(degree, Math.min(order, degree));
  let to = 0;
  forEachWave(waves.degree, waves.order, (m, n, at) => {
    if (n > degree || Math.abs(m) > order) return;
    for (let part = 0; part < 4; part++) kept.values[to++] = waves.values[at + part];
  });
  return kept;
}

/** The power that noise gives each degree, judged by the highest ones. */
function noisePerDegree(spectrum: Float64Array): number {
  const degree = spectrum.length - 1;
  if (degree < LEAST_DEGREE_WITH_NOISE) return 0;
  // A spectrum that still falls steadily near its end has not reached the noise.
  const end = Math.round(0.9 * degree);
  if (spectrum.slice(end - STEADY_RUN, end).every((power, i, run) => i === 0 || power < run[i - 1])) return 0;
  const highest = median(spectrum.slice(-Math.max(3, degree / 10)));
  // The upper half gives a steadier estimate, but it may hold signal, so it counts only up to a harmless level.
  const upperHalf = spectrum.slice(degree / 2);
  return Math.max(highest, Math.min(sumOf(upperHalf) / upperHalf.length, HARMLESS_SHARE * sumOf(spectrum)));
}

/** The index up to which a spectrum gains the most over its noise. A lone high value among noise does not carry it on. */
function lastSignal(spectrum: Float64Array, noiseAt: (index: number) => number): number {
  let last = reachOf(spectrum, DROPPED_SHARE[0]);
  for (let index = last, gain = 0; index > 1; index--) {
    gain += spectrum[index] - SIGNAL_TO_NOISE * noiseAt(index);
    if (gain < 0) [last, gain] = [index - 1, 0];
  }
  return Math.max(last, reachOf(spectrum, DROPPED_SHARE[1]));
}

/** Drops the waves that hold only noise, which would swamp the near field. */
function withoutNoise(waves: WaveCoefficients): WaveCoefficients {
  const byDegree = waveSpectrum(waves, 'degree');
  const noise = noisePerDegree(byDegree);
  const degree = lastSignal(byDegree, () => noise);
  const lower = keepWaves(waves, degree, waves.order);
  const order = lastSignal(waveSpectrum(lower, 'order'), (m) => (noise * (degree - m + 1)) / waves.order);
  return keepWaves(lower, degree, order);
}

function misfitOf(grid: SphereGrid, coefficients: WaveCoefficients): number {
  const { thetasDeg, phisDeg, field } = grid;
  const waves = new SphericalWaves(coefficients);
  const fitted = new Float64Array(FIELD_SIZE);
  let misfit = 0;
  for (let ring = 0; ring < thetasDeg.length; ring += Math.ceil(thetasDeg.length / (2 * MOST_CHECKED_ANGLES))) {
    waves.setRing(0, toRadians(thetasDeg[ring]));
    for (let column = 0; column < phisDeg.length; column += Math.ceil(phisDeg.length / MOST_CHECKED_ANGLES)) {
      waves.fieldAt(toRadians(phisDeg[column]), fitted);
      let error = 0;
      for (let part = 0; part < 4; part++)
        error += (fitted[2 + part] - field[4 * (ring * phisDeg.length + column) + part]) ** 2;
      misfit = Math.max(misfit, error);
    }
  }
  return misfit / peakOf(grid).power;
}

/** The grid with its phase referred to a centre, and the share of its power that the last trial missed. */
interface Candidate {
  center: Vec3;
  grid: SphereGrid;
  missed: number;
}

function wavesUpTo({ grid }: Candidate, degree: number): WaveCoefficients {
  return project(grid, degree, Math.min(degree, grid.phisDeg.length / 2, MOST_ORDERS));
}

function expansionOf({ grid, center }: Candidate, waves: WaveCoefficients): Expansion {
  return { waves, center, misfit: misfitOf(grid, waves) };
}

/** The one that fits clearly better, or else the smaller. */
function better(first: Expansion, second: Expansion): Expansion {
  const ratio = Math.max(NEGLIGIBLE_MISFIT, first.misfit) / Math.max(NEGLIGIBLE_MISFIT, second.misfit);
  if (ratio > 4 || ratio < 1 / 4) return ratio > 1 ? second : first;
  return second.waves.values.length < first.waves.values.length ? second : first;
}

/**
 * Expands an even, closed grid from pole to pole, unless it is far too rough. The centre is the phase centre, which as a
 * rule needs the fewest waves, or the file's origin where that does better, as for a horn whose phase centre lies deep inside.
 */
export function expand(fileGrid: SphereGrid, [x, y, z]: Vec3): Expansion | undefined {
  const phaseCenter: Vec3 = Math.hypot(x, y) < NEGLIGIBLE_OFFSET ? [0, 0, z] : [x, y, z];
  let candidates: Candidate[] = [{ center: [0, 0, 0], grid: fileGrid, missed: 0 }];
  if (length(phaseCenter) >= NEGLIGIBLE_OFFSET) {
    candidates.unshift({ center: phaseCenter, grid: referredTo(fileGrid, phaseCenter), missed: 0 });
  }
  const steps = fileGrid.thetasDeg.length - 1;
  const power = gridPower(fileGrid);
  for (const [degree, missedShare] of TRIALS.filter(([degree]) => 2 * degree <= steps)) {
    const finished = candidates.flatMap((candidate) => {
      const waves = wavesUpTo(candidate, degree);
      const kept = withoutNoise(waves);
      candidate.missed = Math.abs(1 - sumOf(waveSpectrum(waves, 'degree')) / power);
      return candidate.missed < missedShare && kept.degree < 0.8 * degree ? expansionOf(candidate, kept) : [];
    });
    if (finished.length > 0) return finished.reduce(better);
    // The last step is costly on a grid this fine, so only the more hopeful centre goes on to it.
    if (degree === MOST_ORDERS) {
      candidates = candidates.toSorted((a, b) => a.missed - b.missed).slice(0, 1);
      if (candidates[0].missed > HOPELESS_SHARE) return undefined;
    }
  }
  const degree = Math.max(1, Math.min(steps - 1, FEED_TABLE_LIMITS.degree));
  return candidates
    .map((candidate) => expansionOf(candidate, withoutNoise(wavesUpTo(candidate, degree))))
    .reduce(better);
}
