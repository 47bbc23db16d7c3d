import { packNumbers } from '../../../design/packedNumbers';
import type { StoredPattern } from '../../../design/tabulatedFeed';
import { gapsOf, largestOf, median } from '../../../math/sequences';
import { localStencil, nodeAfter } from '../../../math/stencil';
import { clamp, linspace } from '../../../math/vector';
import type { Plane } from '../types';
import { aboutZero, WANDER_DEG } from './angles';
import { type FitLog, showAngle } from './log';

/** The beam's middle is halfway between the angles at which it has fallen this far. */
const BEAM_EDGE_DB = -6;
const LEAST_LEVEL_DB = -120;
/** A cubic in dB may pass its two nearest readings by this much; next to a null it would swing far more. */
const LARGEST_OVERSHOOT_DB = 1;
const LEAST_SHIFT_DEG = 0.25;
const MOST_ANGLES = 721;

/** The usual step from one reading to the next; 0 if the angle never changes. */
function usualStep(anglesDeg: readonly number[]): number {
  const steps = new Float64Array(anglesDeg.length);
  let count = 0;
  for (let i = 1; i < anglesDeg.length; i++) {
    if (anglesDeg[i] !== anglesDeg[i - 1]) steps[count++] = Math.abs(anglesDeg[i] - anglesDeg[i - 1]);
  }
  return count > 0 ? median(steps.subarray(0, count)) : 0;
}

/** The rising angles of the readings, with near repeats merged, and the mean power at each over the peak's. */
function mergeRepeats({ anglesDeg, levelsDb }: Plane): { angles: number[]; powers: number[] } {
  const tolerance = Math.min(usualStep(anglesDeg) / 4, WANDER_DEG);
  const signed = new Float64Array(anglesDeg).map(aboutZero);
  const starts: number[] = [];
  for (const angle of signed.toSorted()) {
    if (starts.length === 0 || angle - starts[starts.length - 1] > tolerance) starts.push(angle);
  }
  const peakDb = largestOf(levelsDb);
  const [offsets, powers, counts] = [0, 1, 2].map(() => new Float64Array(starts.length));
  for (let i = 0; i < signed.length; i++) {
    const group = nodeAfter(starts, signed[i]) - 1;
    offsets[group] += signed[i] - starts[group];
    powers[group] += 10 ** ((levelsDb[i] - peakDb) / 10);
    counts[group]++;
  }
  return {
    angles: starts.map((start, group) => start + offsets[group] / counts[group]),
    powers: starts.map((_, group) => powers[group] / counts[group]),
  };
}

/** Readings in rising order over one unbroken range, with repeats averaged in power, and the peak at 0 dB. */
export function tidyPlane(readings: Plane): Plane {
  const { angles, powers } = mergeRepeats(readings);
  // The range starts after the widest gap, so that 0° to 180° stays in one piece.
  const gaps = gapsOf([angles[angles.length - 1] - 360, ...angles]);
  const widest = gaps.reduce((best, gap, i) => (gap > 1.5 * gaps[best] ? i : best), 0);
  const turned = angles.map((_, i) => (i + widest) % angles.length);
  return {
    anglesDeg: turned.map((i) => angles[i] + (i < widest ? 360 : 0)),
    levelsDb: turned.map((i) => Math.max(LEAST_LEVEL_DB, 10 * Math.log10(powers[i]))),
  };
}

/** The plane with a turn added at both ends, if it goes all the way round. */
function unrolled({ anglesDeg, levelsDb }: Plane): Plane {
  const gap = anglesDeg[0] + 360 - anglesDeg[anglesDeg.length - 1];
  if (gap > 90 || gap > 2.5 * median(gapsOf(anglesDeg))) return { anglesDeg, levelsDb };
  const turned = (turn: number): number[] => anglesDeg.map((angle) => angle + turn);
  return { anglesDeg: turned(-360).concat(anglesDeg, turned(360)), levelsDb: levelsDb.concat(levelsDb, levelsDb) };
}

/** Undefined outside the readings. */
function levelAt({ anglesDeg, levelsDb }: Plane, wantedDeg: number): number | undefined {
  const angle = [wantedDeg, wantedDeg + 360, wantedDeg - 360].find(
    (turned) => turned >= anglesDeg[0] - 1e-9 && turned <= anglesDeg[anglesDeg.length - 1] + 1e-9,
  );
  if (angle === undefined) return undefined;
  const { first, weights } = localStencil(anglesDeg, angle, 4);
  const after = clamp(nodeAfter(anglesDeg, angle), 1, anglesDeg.length - 1);
  const near = [levelsDb[after - 1], levelsDb[after]];
  const level = weights.reduce((sum, weight, i) => sum + weight * levelsDb[first + i], 0);
  return clamp(level, Math.min(...near) - LARGEST_OVERSHOOT_DB, Math.max(...near) + LARGEST_OVERSHOOT_DB);
}

/** Where the beam points. A table that starts on the beam's axis, or has no beam, keeps its own zero. */
function beamAngleOf(plane: Plane): number {
  const { anglesDeg, levelsDb } = plane;
  const peakDb = largestOf(levelsDb);
  const isNearerZero = (i: number, best: number): boolean =>
    best < 0 || Math.abs(anglesDeg[i]) < Math.abs(anglesDeg[best]);
  const peak = levelsDb.reduce((best, level, i) => (level === peakDb && isNearerZero(i, best) ? i : best), -1);
  const edgeDb = peakDb + BEAM_EDGE_DB;
  const edges = [-1, 1].map((sense) => {
    let i = peak;
    while (levelsDb[i + sense] > edgeDb) i += sense;
    const share = (levelsDb[i] - edgeDb) / (levelsDb[i] - levelsDb[i + sense]);
    return anglesDeg[i] + share * (anglesDeg[i + sense] - anglesDeg[i]);
  });
  const middle = (edges[0] + edges[1]) / 2;
  if (Number.isFinite(middle)) return Math.abs(middle) < LEAST_SHIFT_DEG ? 0 : middle;
  const end = Number.isFinite(edges[0]) ? anglesDeg[anglesDeg.length - 1] : anglesDeg[0];
  return levelAt(plane, 0) === undefined ? end : 0;
}

/** A plane as the amplitude at each angle off its beam, with its two sides averaged in power. */
function halfPlaneOf(
  readings: Plane,
  name: string,
  log: FitLog,
): { reachDeg: number; stepDeg: number; at(thetaDeg: number): number } {
  const tidy = tidyPlane(readings);
  if (tidy.anglesDeg.length < 3) log.fail('a plane needs readings at three angles or more');
  const plane = unrolled(tidy);
  const rawBeamDeg = beamAngleOf(plane);
  const beamDeg = aboutZero(rawBeamDeg);
  if (beamDeg !== 0)
    log.note(`The beam of the ${name} points to ${showAngle(beamDeg)}; that is taken as the feed's axis.`);
  const sidesAt = (thetaDeg: number): number[] =>
    [levelAt(plane, beamDeg - thetaDeg), levelAt(plane, beamDeg + thetaDeg)].filter((level) => level !== undefined);
  const offsets = tidy.anglesDeg.map((angle) => Math.abs(aboutZero(angle - beamDeg)));
  const stepDeg = median(gapsOf(tidy.anglesDeg));
  if (sidesAt(stepDeg).length === 2) log.note('The two sides of the beam are averaged.');
  return {
    reachDeg: sidesAt(180).length > 0 ? 180 : largestOf(offsets),
    stepDeg,
    at(thetaDeg: number): number {
      const sides = sidesAt(thetaDeg);
      return Math.sqrt(sides.reduce((sum, level) => sum + 10 ** (level / 10), 0) / Math.max(1, sides.length));
    },
  };
}

/** A feed from its levels in the E- and H-planes, or in one plane that stands for both. */
export function planesPattern(planes: Plane[], log: FitLog): { stored: StoredPattern; peakDeg: [number, number] } {
  const names = planes.length > 1 ? ['E-plane', 'H-plane'] : ['plane'];
  const [e, h = e] = planes.map((plane, i) => halfPlaneOf(plane, names[i], log));
  if (planes.length === 1) log.note('The table has one plane; it stands for both the E-plane and the H-plane.');
  const reachDeg = Math.max(e.reachDeg, h.reachDeg);
  if (reachDeg < 0.01) log.fail('the readings span less than 0.01°');
  if (reachDeg < 180)
    log.note(`The table ends ${showAngle(reachDeg)} off the axis; the field is taken as zero outside.`);

  // The planes meet on the axis, so there they must agree, unless both have a null there.
  const hasNull = Math.min(e.at(0), h.at(0)) < 0.1;
  const match = hasNull ? 1 : e.at(0) / h.at(0);
  if (planes.length > 1 && !hasNull) log.note('The two planes are scaled to agree on the axis.');
  const count = clamp(Math.round(reachDeg / Math.min(1, e.stepDeg)) + 1, 4, MOST_ANGLES);
  const thetas = linspace(0, reachDeg, count);
  const amplitudes = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    amplitudes[2 * i] = e.at(thetas[i]);
    amplitudes[2 * i + 1] = match * h.at(thetas[i]);
  }
  const best = amplitudes.reduce((peak, value, i) => (value > 1.001 * amplitudes[peak] ? i : peak), 0);
  return {
    stored: { form: 'planes', thetaDeg: [0, reachDeg, count], data: packNumbers(amplitudes) },
    peakDeg: [thetas[best >> 1], 90 * (best & 1)],
  };
}
