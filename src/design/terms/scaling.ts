import type { Vec2 } from '../../math/vector';
import { rimExtent } from '../rimShape';
import type { Design, FeedDesign, FrameDesign, ReflectorDesign, SurfaceDesign } from '../schema';
import { type LengthUnit, METRES_PER_UNIT } from '../units';
import { tidy } from './frames';
import { tidyPair, withExtent } from './rims';

const scaledPair = ([x, y]: Vec2, factor: number): Vec2 => tidyPair([x * factor, y * factor]);

function scaledFrame(frame: FrameDesign, factor: number): FrameDesign {
  const [x, y, z] = (frame.origin ?? [0, 0, 0]).map((value) => tidy(value * factor));
  return { ...frame, origin: [x, y, z] };
}

function scaledSurface(surface: SurfaceDesign, factor: number): SurfaceDesign {
  switch (surface.type) {
    case 'paraboloid':
      return { ...surface, focalLength: tidy(surface.focalLength * factor) };
    case 'conic':
      return { ...surface, foci: scaledPair(surface.foci, factor) };
    case 'sphere':
      return { ...surface, radius: tidy(surface.radius * factor) };
    case 'plane':
      return surface;
    case 'table':
      return {
        ...surface,
        xRange: scaledPair(surface.xRange, factor),
        yRange: scaledPair(surface.yRange, factor),
        heights: surface.heights.map((row) => row.map((height) => height * factor)),
      };
  }
}

/** Scaled about the origin of its own frame. The heights of its deformations stay as they are. */
export function scaledShape(reflector: ReflectorDesign, factor: number): ReflectorDesign {
  const { surface, rim, holeRadius, roughness } = reflector;
  const { center, halfAxes } = rimExtent(rim);
  return {
    ...reflector,
    surface: scaledSurface(surface, factor),
    rim: withExtent(rim, { center: scaledPair(center, factor), halfAxes: scaledPair(halfAxes, factor) }),
    ...(holeRadius && { holeRadius: tidy(holeRadius * factor) }),
    ...(roughness && { roughness: { ...roughness, correlationLength: tidy(roughness.correlationLength * factor) } }),
  };
}

const withScaledFrame = <Part extends { frame?: FrameDesign }>(part: Part, factor: number): Part =>
  part.frame ? { ...part, frame: scaledFrame(part.frame, factor) } : part;

/** Every shape and place scaled about the global origin. */
export const scaledLayout = (design: Design, factor: number): Design => ({
  ...design,
  reflectors: design.reflectors.map((reflector) => withScaledFrame(scaledShape(reflector, factor), factor)),
  feeds: design.feeds.map((feed) => withScaledFrame(feed, factor)),
  ...(design.patternFrame && { patternFrame: scaledFrame(design.patternFrame, factor) }),
});

function withScaledHeights(reflector: ReflectorDesign, factor: number): ReflectorDesign {
  const { zernike, roughness } = reflector;
  return {
    ...reflector,
    ...(zernike && { zernike: zernike.map((term) => ({ ...term, amplitude: tidy(term.amplitude * factor) })) }),
    ...(roughness && { roughness: { ...roughness, rms: tidy(roughness.rms * factor) } }),
  };
}

function withScaledWaist(feed: FeedDesign, factor: number): FeedDesign {
  const { pattern } = feed;
  if (pattern.type !== 'gaussian' || pattern.waist === undefined) return feed;
  return { ...feed, pattern: { ...pattern, waist: tidy(pattern.waist * factor) } };
}

/** The same antenna, with its lengths in another unit. */
export function inUnit(design: Design, unit: LengthUnit): Design {
  const factor = METRES_PER_UNIT[design.unit] / METRES_PER_UNIT[unit];
  const scaled = scaledLayout(design, factor);
  return {
    ...scaled,
    unit,
    reflectors: scaled.reflectors.map((reflector) => withScaledHeights(reflector, factor)),
    feeds: scaled.feeds.map((feed) => withScaledWaist(feed, factor)),
  };
}
