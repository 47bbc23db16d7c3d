// Edits to the set of feeds and to a feed's kind.
import { add, distance, TWO_PI, type Vec3 } from '../../math/vector';
import { InputError } from '../errors';
import { LIMITS } from '../limits';
import type { Design, FeedDesign, FeedPatternDesign } from '../schema';
import { AT_FOCUS, coneOfFeed, firstWavelength, frameOfPose, poseOf, withFeed } from './feedPose';
import { taperOf, USUAL_TAPER_DB, weakestTaperDb, withTaper } from './taper';

export type FeedKind = 'gaussian' | 'waist' | 'cosine' | 'dipole';

const PATTERNS: Record<FeedKind, FeedPatternDesign> = {
  gaussian: { type: 'gaussian', taperDb: USUAL_TAPER_DB, taperAngleDeg: 30 },
  waist: { type: 'gaussian', waist: 1 },
  cosine: { type: 'cosine', exponentE: 1, exponentH: 1 },
  dipole: { type: 'dipole' },
};

/** Undefined for a pattern that came from a file. */
export function feedKindOf({ pattern }: FeedDesign): FeedKind | undefined {
  if (pattern.type === 'gaussian') return pattern.waist === undefined ? 'gaussian' : 'waist';
  return pattern.type === 'cosine' || pattern.type === 'dipole' ? pattern.type : undefined;
}

/** Another kind of feed in the same place, with the same edge taper where both kinds have one. */
export function withFeedKind(design: Design, index: number, kind: FeedKind): Design {
  const feed = design.feeds[index];
  const { halfAngleDeg } = coneOfFeed(design, feed);
  const wavelength = firstWavelength(design);
  const wantedDb = taperOf(feed.pattern, halfAngleDeg, wavelength) ?? USUAL_TAPER_DB;
  const taperDb = Math.min(wantedDb, weakestTaperDb(PATTERNS[kind], halfAngleDeg));
  const pattern = withTaper(PATTERNS[kind], taperDb, halfAngleDeg, wavelength);
  return withFeed(design, index, { pattern, polarization: feed.polarization ?? 'x' });
}

/** The places of a hexagonal lattice on the ring that is `ring` steps from its middle. */
function hexagonalRing(ring: number, spacing: number): Vec3[] {
  const corner = (side: number, steps: number): Vec3 => {
    const angle = (TWO_PI * side) / 6;
    return [steps * spacing * Math.cos(angle), steps * spacing * Math.sin(angle), 0];
  };
  return Array.from({ length: 6 * ring }, (_, i) => {
    const side = Math.floor(i / ring);
    return add(corner(side, ring), corner(side + 2, i % ring));
  });
}

/** Adds a copy of feed `index` at the nearest free place round the focus, about a beamwidth from its neighbours. */
export function withAnotherFeed(design: Design, index: number): Design {
  if (design.feeds.length >= LIMITS.feeds) throw new InputError(`A design holds at most ${LIMITS.feeds} feeds`);
  const { name: _, ...model } = design.feeds[index];
  const cone = coneOfFeed(design, design.feeds[0]);
  const spacing = firstWavelength(design) * Math.max(0.6, Math.round(350 / cone.halfAngleDeg) / 10);
  const taken = design.feeds.map((feed) => poseOf(feed, cone).displacement);
  const isFree = (place: Vec3): boolean => !taken.some((other) => distance(place, other) < 0.7 * spacing);
  for (let ring = 1; ; ring++) {
    const displacement = hexagonalRing(ring, spacing).find(isFree);
    if (!displacement) continue;
    const frame = frameOfPose({ ...poseOf(model, cone), displacement }, cone);
    return { ...design, feeds: [...design.feeds, { ...model, frame }] };
  }
}

export function withoutFeed(design: Design, index: number): Design {
  const feeds = design.feeds.toSpliced(index, 1);
  if (feeds.length > 1) return { ...design, feeds };
  // A lone feed has no weight, and must not stay switched off.
  const { beams: _, ...rest } = design;
  return { ...rest, feeds: feeds.map(({ excitation: _, ...feed }) => feed) };
}

/** Puts a feed back at the focus, aimed at the reflector, with its polarisation as it was. */
export function withFeedAtFocus(design: Design, index: number): Design {
  const cone = coneOfFeed(design, design.feeds[index]);
  const { rollDeg } = poseOf(design.feeds[index], cone);
  return withFeed(design, index, { frame: frameOfPose({ ...AT_FOCUS, rollDeg }, cone) });
}

/** Gives every feed the pattern and polarisation of feed `index`. */
export function withFeedsAlike(design: Design, index: number): Design {
  const { pattern, polarization } = design.feeds[index];
  return { ...design, feeds: design.feeds.map((feed) => ({ ...feed, pattern, polarization })) };
}
