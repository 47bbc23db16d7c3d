import { toFigures } from '../../math/rounding';
import { linspace, type Vec2 } from '../../math/vector';
import { rimExtent } from '../rimShape';
import type { Design, ReflectorDesign, SurfaceDesign } from '../schema';
import { reshaped } from './chain';
import { tidy } from './frames';
import { focalLengthOf, heightOf } from './optics';
import { rimWidth, tidyPair } from './rims';

const TABLE_SIDE = 41;
const NEAR_PARABOLIC_ECCENTRICITY = 0.95;

/** A table of `height` that just covers the rim. */
export function tableOver({ rim }: ReflectorDesign, height: (point: Vec2) => number): SurfaceDesign {
  const { center, halfAxes } = rimExtent(rim);
  const [xRange, yRange] = [0, 1].map((axis) =>
    tidyPair([center[axis] - 1.1 * halfAxes[axis], center[axis] + 1.1 * halfAxes[axis]]),
  );
  const heights = linspace(...xRange, TABLE_SIDE).map((x) =>
    linspace(...yRange, TABLE_SIDE).map((y) => toFigures(height([x, y]), 8)),
  );
  return { type: 'table', xRange, yRange, heights };
}

/** The focal length of the paraboloid that sags as much across the rim; that of an f/1 dish for a flat or convex one. */
function likeFocalLength({ surface, rim }: ReflectorDesign): number {
  const { center, halfAxes } = rimExtent(rim);
  const at = (side: number): number => heightOf(surface, [center[0] + side * halfAxes[0], center[1]]);
  const sag = (at(-1) + at(1)) / 2 - at(0);
  const fitted = sag > 1e-6 * halfAxes[0] ? toFigures(halfAxes[0] ** 2 / (4 * sag), 3) : rimWidth(rim);
  return focalLengthOf(surface) ?? fitted;
}

function surfaceOfType(reflector: ReflectorDesign, type: SurfaceDesign['type']): SurfaceDesign {
  const focalLength = likeFocalLength(reflector);
  switch (type) {
    case 'paraboloid':
      return { type, focalLength };
    case 'sphere':
      return { type, radius: 2 * focalLength };
    case 'plane':
      return { type };
    case 'table':
      return tableOver(reflector, (point) => heightOf(reflector.surface, point));
    case 'conic': {
      const eccentricity = NEAR_PARABOLIC_ECCENTRICITY;
      return { type, foci: [focalLength, tidy((focalLength * (1 + eccentricity)) / (1 - eccentricity))], eccentricity };
    }
  }
}

/** Another kind of surface, as like the present one as that kind allows. */
export function withSurfaceType(design: Design, index: number, type: SurfaceDesign['type']): Design {
  const reflector = design.reflectors[index];
  return type === reflector.surface.type
    ? design
    : reshaped(design, index, { surface: surfaceOfType(reflector, type) });
}
