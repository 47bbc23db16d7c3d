import { distance, dot, scale, subtract, type Vec2, type Vec3 } from '../../math/vector';
import type { HeightFunction } from '../shapes/types';

export interface FocalQuadric {
  focus: Vec3;
  otherFocus: Vec3;
  /** Half the distance between the vertices. */
  semiAxis: number;
  /** Of the two heights above each point: the lower, or the one that is 0 at the origin. */
  branch: 'lower' | 'throughOrigin';
}

/** The height of an ellipsoid or hyperboloid whose axis is not z; undefined if it does not cover `outline`. */
export function quadricHeight(quadric: FocalQuadric, outline: readonly Vec2[]): HeightFunction | undefined {
  const { focus, otherFocus, semiAxis, branch } = quadric;
  // With d from the focus and e the eccentricity vector: |d|² = (p + e·d)², or A dz² + 2 B dz + C = 0.
  const e = scale(subtract(otherFocus, focus), 1 / (2 * semiAxis));
  const p = semiAxis - distance(focus, otherFocus) ** 2 / (4 * semiAxis);
  const a = 1 - e[2] ** 2;
  function termsAt(x: number, y: number): { b: number; c: number; discriminant: number } {
    const d: Vec3 = [x - focus[0], y - focus[1], 0];
    const level = p + dot(e, d);
    const [b, c] = [-e[2] * level, dot(d, d) - level ** 2];
    return { b, c, discriminant: b * b - a * c };
  }
  const sign = branch === 'lower' ? -1 : Math.sign(termsAt(0, 0).b - a * focus[2]);
  const floor = Math.min(...outline.map(([x, y]) => termsAt(x, y).discriminant)) / 2;
  if (!(floor > 0)) return undefined;
  return (x, y) => {
    const { b, c, discriminant } = termsAt(x, y);
    if (discriminant >= floor && sign * b > 0) return focus[2] - c / (b + sign * Math.sqrt(discriminant));
    // A table's corners may lie off the quadric. There the root goes on as its Taylor series, so the spline stays calm.
    const past = discriminant / floor - 1;
    const root = past >= 0 ? Math.sqrt(discriminant) : Math.sqrt(floor) * (1 + past / 2 - (past * past) / 8);
    return focus[2] + (sign * root - b) / a;
  };
}
