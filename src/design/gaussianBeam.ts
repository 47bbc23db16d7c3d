// A Gaussian feed's far field is exp(kb (cos θ - 1)) (1 + cos θ)/2, where b is its confocal distance.
import { toRadians } from '../math/vector';

const DB_PER_NEPER = 20 * Math.LOG10E;

/** 1 - cos θ, in a form that stays exact near the axis. */
const versine = (angleDeg: number): number => 2 * Math.sin(toRadians(angleDeg) / 2) ** 2;

/** The widest Gaussian feed is a Huygens source, with b = 0. */
export const widestGaussianDb = (angleDeg: number): number => 20 * Math.log10(1 - versine(angleDeg) / 2);

/** Relative to the level on the axis. */
export const gaussianLevelDb = (kb: number, angleDeg: number): number =>
  widestGaussianDb(angleDeg) - DB_PER_NEPER * kb * versine(angleDeg);

export const kbForTaper = (taperDb: number, angleDeg: number): number =>
  Math.max(0, (widestGaussianDb(angleDeg) - taperDb) / (DB_PER_NEPER * versine(angleDeg)));

/** The kb of a feed that is given by its waist radius or by a taper. */
export function kbOf(
  { waist, taperDb = 0, taperAngleDeg = 90 }: { waist?: number; taperDb?: number; taperAngleDeg?: number },
  wavelength: number,
): number {
  return waist === undefined ? kbForTaper(taperDb, taperAngleDeg) : 2 * ((Math.PI * waist) / wavelength) ** 2;
}
