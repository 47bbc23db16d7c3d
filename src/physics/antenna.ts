import { feedAmplitude } from '../design/excitation';
import type { Design, FrameDesign } from '../design/schema';
import { wavelengthIn } from '../design/units';
import { type Frame, frameFrom, frameSeenFrom } from '../math/frame';
import { enclosingSphere, sphereRound } from '../math/sphere';
import { dot, scale, subtract, toRadians, type Vec3 } from '../math/vector';
import { buildFeedPattern } from './feeds/feed';
import { blankVector, buildReflector, hullOn, locate, positionOn } from './reflector';
import type { Antenna, Bounce, Feed, Reflector } from './types';

/** The side of a reflector that shows more of its area to `viewpoint`. */
function sideFacing(reflector: Reflector, viewpoint: Vec3): 1 | -1 {
  const [position, normal] = [blankVector(), blankVector()];
  let facing = 0;
  reflector.rim.patches[0].integrate(
    (axis) => (axis === 0 ? 3 : 8),
    (x, y, area) => {
      locate(reflector, x, y, position, normal);
      facing += area * Math.sign(dot(normal, subtract(viewpoint, position)));
    },
  );
  return facing < 0 ? -1 : 1;
}

function buildBounces(design: Design, reflectors: Reflector[], feeds: Feed[]): Bounce[] {
  const route = [...reflectors.keys()];
  if (design.blockage && reflectors.length > 1) route.push(reflectors.length - 2);
  const feedSphere = sphereRound(feeds.map(({ frame, pattern }) => ({ center: frame.origin, radius: pattern.radius })));
  return route.map((reflectorIndex, step) => {
    const reflector = reflectors[reflectorIndex];
    const before = step > 0 ? reflectors[route[step - 1]] : undefined;
    // The centre of a deep dish's sphere may lie behind what it lights; its vertex does not.
    const viewpoint = before ? positionOn(before, ...before.rim.center) : feedSphere.center;
    return { reflector, reflectorIndex, side: sideFacing(reflector, viewpoint), source: before?.sphere ?? feedSphere };
  });
}

/** A checked design at one frequency, in wavelengths and in its pattern frame. */
export function buildAntenna(design: Design, frequencyGHz: number): Antenna {
  const wavelength = wavelengthIn(design.unit, frequencyGHz);
  const patternFrame = frameFrom(design.patternFrame);
  const place = (frame: FrameDesign | undefined): Frame => {
    const seen = frameSeenFrom(patternFrame, frameFrom(frame));
    return { ...seen, origin: scale(seen.origin, 1 / wavelength) };
  };
  const norm = Math.hypot(...design.feeds.map(feedAmplitude));
  const feeds = design.feeds.map((feed): Feed => {
    const amplitude = feedAmplitude(feed) / norm;
    const phase = toRadians(feed.excitation?.phaseDeg ?? 0);
    return {
      frame: place(feed.frame),
      pattern: buildFeedPattern(feed, frequencyGHz, wavelength),
      weight: [amplitude * Math.cos(phase), amplitude * Math.sin(phase)],
    };
  });
  const reflectors = design.reflectors.map((reflector) =>
    buildReflector(reflector, place(reflector.frame), wavelength),
  );
  const sphere = enclosingSphere([
    ...reflectors.flatMap((reflector) => hullOn(reflector, reflector.rim.patches[0])),
    ...feeds.map(({ frame }) => frame.origin),
  ]);
  return { wavelength, feeds, reflectors, bounces: buildBounces(design, reflectors, feeds), sphere };
}
