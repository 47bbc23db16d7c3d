// Moving least squares: the height anywhere is that of a cubic fitted to the points nearby, so a paraboloid is exact.
// Where those points are too few (in a hole, between rings, outside the data) the fit covers twice the area with
// half of the points, and so on, which keeps the cost of every fit about the same.

import { normalAt } from '../../math/random';
import type { Vec2, Vec3 } from '../../math/vector';
import { type Fit, LeastSquares } from './leastSquares';
import type { HeightFunction } from './types';

/** Of the finest fit, in mean spacings of the points; tuned. It holds about 40 points. */
const REACH = 3.5;
/** A fit that multiplies the variance of the points' noise by more than this counts for less; tuned. */
const TRUSTED_VARIANCE = 100;
/** At the edge of the data a fit loses half its points, so the first few widen without thinning. */
const UNTHINNED_LEVELS = 3;
const LEAST_LEVEL_POINTS = 120;
const CUBIC_TERMS = 10;
const QUADRATIC_TERMS = 6;

/** The constant comes last, since `Fit` gives the variance of the last term. */
const cubicTerms = (u: number, v: number): number[] => [
  u * u * u,
  u * u * v,
  u * v * v,
  v * v * v,
  u * u,
  u * v,
  v * v,
  u,
  v,
  1,
];

type LocalFit = (x: number, y: number) => Fit | undefined;

function localFit(points: readonly Vec3[], [left, bottom]: Vec2, reach: number): LocalFit {
  const cells = new Map<number, Vec3[]>();
  const cellOf = (x: number, y: number): number =>
    Math.floor((x - left) / reach) * 2 ** 20 + Math.floor((y - bottom) / reach);
  for (const point of points) {
    const key = cellOf(point[0], point[1]);
    const cell = cells.get(key);
    if (cell) cell.push(point);
    else cells.set(key, [point]);
  }
  const around = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => i * 2 ** 20 + j));
  return (x, y) => {
    const sums = new LeastSquares(CUBIC_TERMS);
    for (const step of around) {
      for (const point of cells.get(cellOf(x, y) + step) ?? []) {
        const u = (point[0] - x) / reach;
        const v = (point[1] - y) / reach;
        const nearness = 1 - u * u - v * v;
        if (nearness > 0) sums.add(cubicTerms(u, v), point[2], nearness ** 4);
      }
    }
    return sums.solve();
  };
}

/** One quadratic through all the points, for where no local fit holds. */
function globalHeight(points: readonly Vec3[], [left, right]: Vec2, [bottom, top]: Vec2): HeightFunction | undefined {
  const termsAt = (x: number, y: number): number[] =>
    cubicTerms((x - left) / (right - left) - 0.5, (y - bottom) / (top - bottom) - 0.5).slice(-QUADRATIC_TERMS);
  const sums = new LeastSquares(QUADRATIC_TERMS);
  for (const [x, y, z] of points) sums.add(termsAt(x, y), z);
  const fit = sums.solve();
  return fit && ((x, y) => termsAt(x, y).reduce((sum, term, i) => sum + term * fit.coefficients[i], 0));
}

/** Picked at random, since any regular choice falls into step with some rows, rings or spirals. */
const halfOf = (points: readonly Vec3[]): Vec3[] => points.filter((_, i) => normalAt(0, points.length, i) < 0);

/** A smooth height through scattered points, or undefined where they lie on one line or conic. */
export function scatteredHeight(points: readonly Vec3[], xRange: Vec2, yRange: Vec2): HeightFunction | undefined {
  const fallback = globalHeight(points, xRange, yRange);
  if (!fallback) return undefined;
  const [width, depth] = [xRange[1] - xRange[0], yRange[1] - yRange[0]];
  const levels: LocalFit[] = [];
  let kept = points;
  for (
    let reach = REACH * Math.sqrt((width * depth) / points.length);
    reach < 4 * Math.max(width, depth);
    reach *= Math.SQRT2
  ) {
    levels.push(localFit(kept, [xRange[0], yRange[0]], reach));
    if (levels.length >= UNTHINNED_LEVELS && kept.length >= 2 * LEAST_LEVEL_POINTS) kept = halfOf(kept);
  }
  return (x, y) => {
    // Each level hands over to the next by degrees, since a jump would ring through the spline.
    let [height, rest] = [0, 1];
    for (const fitAt of levels) {
      const fit = fitAt(x, y);
      if (!fit) continue;
      const share = Math.min(1, TRUSTED_VARIANCE / fit.lastVariance);
      height += rest * share * fit.coefficients[CUBIC_TERMS - 1];
      rest *= 1 - share;
      if (rest === 0) return height;
    }
    return height + rest * fallback(x, y);
  };
}
