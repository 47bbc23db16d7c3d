import { toRadians } from '../../math/vector';
import { InputError } from '../errors';
import { gaussianLevelDb, kbForTaper, kbOf, widestGaussianDb } from '../gaussianBeam';
import type { FeedPatternDesign } from '../schema';
import { tidy } from './frames';

export const USUAL_TAPER_DB = -12;

const cosine = (angleDeg: number): number => Math.cos(toRadians(angleDeg));

/** The feed's level `angleDeg` off its axis, relative to its peak; undefined for a kind that cannot be tapered there. */
export function taperOf(pattern: FeedPatternDesign, angleDeg: number, wavelength: number): number | undefined {
  if (pattern.type === 'cosine' && angleDeg < 90) {
    return 10 * (pattern.exponentE + pattern.exponentH) * Math.log10(cosine(angleDeg));
  }
  return pattern.type === 'gaussian' ? gaussianLevelDb(kbOf(pattern, wavelength), angleDeg) : undefined;
}

/** The waist radius of the Gaussian feed that has this taper. */
function waistFor(taperDb: number, angleDeg: number, wavelength: number): number {
  return tidy((wavelength / Math.PI) * Math.sqrt(kbForTaper(taperDb, angleDeg) / 2));
}

/** The weakest taper that this kind of feed can have. */
export const weakestTaperDb = (pattern: FeedPatternDesign, angleDeg: number): number =>
  pattern.type === 'gaussian' ? widestGaussianDb(angleDeg) - 1e-6 : 0;

/** The same kind of pattern, in the same form, with a new taper. */
export function withTaper(
  pattern: FeedPatternDesign,
  taperDb: number,
  angleDeg: number,
  wavelength: number,
): FeedPatternDesign {
  const weakestDb = weakestTaperDb(pattern, angleDeg);
  if (taperDb > weakestDb) {
    throw new InputError(
      `Must be below ${weakestDb.toFixed(2)} dB: even the widest feed of this kind is that far down at the rim, ${angleDeg.toFixed(1)}° off its axis`,
    );
  }
  if (pattern.type === 'cosine' && angleDeg < 90) {
    const sum = taperDb / (10 * Math.log10(cosine(angleDeg)));
    const shareE = pattern.exponentE === pattern.exponentH ? 0.5 : 1 / (1 + pattern.exponentH / pattern.exponentE);
    return { ...pattern, exponentE: tidy(sum * shareE), exponentH: tidy(sum * (1 - shareE)) };
  }
  if (pattern.type !== 'gaussian') return pattern;
  if (pattern.waist !== undefined) return { ...pattern, waist: waistFor(taperDb, angleDeg, wavelength) };
  return { ...pattern, taperDb: tidy(taperDb), taperAngleDeg: tidy(angleDeg) };
}

/** The pattern that lights a rim at `toDeg` as this one lights a rim at `fromDeg`, or as nearly as its kind can. */
export function retapered(
  pattern: FeedPatternDesign,
  fromDeg: number,
  toDeg: number,
  wavelength: number,
): FeedPatternDesign {
  const taperDb = taperOf(pattern, fromDeg, wavelength);
  if (taperDb === undefined || Math.abs(fromDeg - toDeg) < 1e-7) return pattern;
  return withTaper(pattern, Math.min(taperDb, weakestTaperDb(pattern, toDeg)), toDeg, wavelength);
}
