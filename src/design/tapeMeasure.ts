// A paraboloid cut by a plane has an elliptical rim that looks round from along the beam, which fixes all its optics.
import { toDegrees } from '../math/vector';
import { InputError } from './errors';
import { widestGaussianDb } from './gaussianBeam';
import { parseDesign } from './parse';
import { DESIGN_VERSION, type Design, type ReflectorDesign } from './schema';
import { frameToDesign, tidy } from './terms/frames';
import { coneTo } from './terms/optics';
import { USUAL_TAPER_DB } from './terms/taper';
import type { LengthUnit } from './units';

export interface DishMeasurements {
  /** The rim's short axis. */
  width: number;
  /** The rim's long axis; the same as the width for a centred dish. */
  height: number;
  /** The greatest, square to a straightedge laid along the height. */
  depth: number;
}

export interface DishOptics {
  focalLength: number;
  /** From the paraboloid's axis to the aperture's centre. */
  offset: number;
  /** Between the beam and the normal to the rim's plane. */
  offsetAngleDeg: number;
  /** Between the feed's axis and the line from the focus to the vertex. */
  feedAngleDeg: number;
  /** Half the angle that the rim fills, seen from the focus. */
  halfAngleDeg: number;
  /** From the focus to the ends of the long axis; the lower end is by the feed's arm. */
  toLowerEdge: number;
  toUpperEdge: number;
}

export function dishOptics({ width, height, depth }: DishMeasurements): DishOptics {
  for (const [name, value] of Object.entries({ width, height, depth })) {
    if (!(value > 0 && Number.isFinite(value))) throw new InputError(`The ${name} must be more than 0.`);
  }
  if (height < width) {
    throw new InputError(
      'The height must be at least the width: it is the long axis of an offset dish. For a centred dish give the diameter as both.',
    );
  }
  if (depth > width) throw new InputError('The depth must not be more than the width.');
  const offsetAngle = Math.acos(width / height);
  const focalLength = width ** 3 / (16 * depth * height);
  const offset = 2 * focalLength * Math.tan(offsetAngle);
  const ends = [offset - width / 2, offset + width / 2];
  const [lower, upper] = ends.map((x) => toDegrees(2 * Math.atan(x / (2 * focalLength))));
  const [toLowerEdge, toUpperEdge] = ends.map((x) => focalLength + (x * x) / (4 * focalLength));
  return {
    focalLength,
    offset,
    offsetAngleDeg: toDegrees(offsetAngle),
    feedAngleDeg: (upper + lower) / 2,
    halfAngleDeg: (upper - lower) / 2,
    toLowerEdge,
    toUpperEdge,
  };
}

/** The measured dish, with a Gaussian feed at its focus. */
export function dishDesign(measurements: DishMeasurements, unit: LengthUnit, frequencyGHz: number): Design {
  const { width, height, depth } = measurements;
  const { focalLength, offset, halfAngleDeg } = dishOptics(measurements);
  const reflector: ReflectorDesign = {
    surface: { type: 'paraboloid', focalLength: tidy(focalLength) },
    rim: { type: 'ellipse', center: [tidy(offset), 0], halfAxes: [width / 2, width / 2] },
  };
  // At the rim of a very deep dish even the widest feed is weaker than the usual taper.
  const taperDb = Math.min(USUAL_TAPER_DB, Math.floor(widestGaussianDb(halfAngleDeg) - 1));
  return parseDesign({
    version: DESIGN_VERSION,
    name: `Measured dish, ${width} × ${height} × ${depth} ${unit}`,
    unit,
    frequenciesGHz: [frequencyGHz],
    reflectors: [reflector],
    feeds: [
      {
        frame: frameToDesign(coneTo(reflector, [0, 0, tidy(focalLength)]).frame),
        pattern: { type: 'gaussian', taperDb, taperAngleDeg: tidy(halfAngleDeg) },
        polarization: 'x',
      },
    ],
  });
}
