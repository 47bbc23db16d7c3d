import type { Vec2 } from './vector';

/** The least and the most of x, and then of y. */
export function extentOf(points: readonly Vec2[]): Vec2[] {
  return [0, 1].map((axis): Vec2 => {
    const along = points.map((point) => point[axis]);
    return [Math.min(...along), Math.max(...along)];
  });
}
