import { frameFrom, pointToLocal } from '../../math/frame';
import { add, normalize, scale, subtract, type Vec2, type Vec3 } from '../../math/vector';
import { InputError } from '../errors';
import { type RimExtent, rimExtent } from '../rimShape';
import type { ReflectorDesign, SurfaceDesign } from '../schema';
import { rimPoints } from './optics';
import { withExtent } from './rims';

/** Where the line from `focus` to `target` meets a plane, or a conic whose first focus it is. */
function meetingPoint(surface: SurfaceDesign, focus: Vec3, target: Vec3): Vec3 | undefined {
  if (surface.type === 'plane') {
    const share = focus[2] / (focus[2] - target[2]);
    return share > 0 ? add(focus, scale(subtract(target, focus), share)) : undefined;
  }
  if (surface.type !== 'conic') return undefined;
  const { foci, eccentricity: e } = surface;
  const near: Vec3 = [0, 0, foci[0]];
  const ray = normalize(subtract(target, near));
  const half = (foci[1] - foci[0]) / 2;
  // The conic's polar form. It is negative for an ellipsoid, whose rays cross at the focus.
  const reach = (Math.abs(half) * (e * e - 1)) / (e * (1 + e * Math.sign(half) * ray[2]));
  const point = add(near, scale(ray, reach));
  const onNearHalf = (point[2] - foci[0]) / half < 1;
  return reach > 0 === e > 1 && onNearHalf ? point : undefined;
}

/** The top of a smooth closed curve, from a parabola through its three highest samples. */
function crestOf(values: number[]): number {
  const at = values.indexOf(Math.max(...values));
  const [before, top, after] = [-1, 0, 1].map((step) => values[(at + step + values.length) % values.length]);
  return before === after ? top : top + (after - before) ** 2 / (8 * (2 * top - before - after));
}

/** The part of `mirror` that lights `next` as if from `focus`; undefined where some of those rays miss its surface. */
export function footprintOf(mirror: ReflectorDesign, focus: Vec3, next: ReflectorDesign): RimExtent | undefined {
  const frame = frameFrom(mirror.frame);
  const apex = pointToLocal(frame, focus);
  const points = rimPoints(next).map((target) => meetingPoint(mirror.surface, apex, pointToLocal(frame, target)));
  if (!points.every((point) => point !== undefined)) return undefined;
  const [[left, right], [bottom, top]] = [0, 1].map((axis): Vec2 => {
    const values = points.map((point) => point[axis]);
    return [-crestOf(values.map((value) => -value)), crestOf(values)];
  });
  return { center: [(left + right) / 2, (bottom + top) / 2], halfAxes: [(right - left) / 2, (top - bottom) / 2] };
}

export function requireFootprint(mirror: ReflectorDesign, focus: Vec3, next: ReflectorDesign): RimExtent {
  const footprint = footprintOf(mirror, focus, next);
  if (footprint) return footprint;
  throw new InputError(
    'No mirror of this shape can light the whole of the next reflector: that one is too deep, or too far off the axis of the mirror',
  );
}

/** The mirror with its rim moved and stretched as its footprint has been. */
export function refitted(mirror: ReflectorDesign, before: RimExtent, after: RimExtent): ReflectorDesign {
  const { center, halfAxes } = rimExtent(mirror.rim);
  const stretch = (axis: number): number => after.halfAxes[axis] / before.halfAxes[axis];
  const moved = (axis: number): number => after.center[axis] + (center[axis] - before.center[axis]) * stretch(axis);
  const rim = withExtent(mirror.rim, {
    center: [moved(0), moved(1)],
    halfAxes: [halfAxes[0] * stretch(0), halfAxes[1] * stretch(1)],
  });
  return { ...mirror, rim };
}
