import { feedLevelDb } from '../excitation';
import type { Design } from '../schema';
import { coneOfFeed, type FeedPose, firstWavelength, frameOfPose, poseOf, withFeed } from '../terms/feedPose';
import type { Attitude } from '../terms/frames';
import { feedConeOf } from '../terms/optics';
import { taperOf, weakestTaperDb, withTaper } from '../terms/taper';
import { applicable, notNegative, positive, stepNear, type Term } from './parameter';
import { AXES, placementTerms } from './placement';

const DISPLACEMENTS = [
  { label: 'Sideways, x', help: 'From the focus, in the offset plane; scans the beam.' },
  { label: 'Sideways, y', help: 'From the focus, across the offset plane.' },
  { label: 'Defocus', help: 'From the focus towards the dish; fills in the nulls.' },
];

const TURNS: { key: keyof Attitude; id: string; label: string; help: string; reach: number }[] = [
  { key: 'tiltXDeg', id: 'feedTiltX', label: 'Aim, x', help: 'Away from the middle of the rim, along x.', reach: 45 },
  { key: 'tiltYDeg', id: 'feedTiltY', label: 'Aim, y', help: 'Away from the middle of the rim, along y.', reach: 45 },
  { key: 'rollDeg', id: 'feedRoll', label: 'Roll', help: 'Turns the feed, and its polarisation with it.', reach: 180 },
];

function poseTerms(design: Design, index: number): Term[] {
  if (!feedConeOf(design)) return [];
  const poseIn = (from: Design): FeedPose => poseOf(from.feeds[index], applicable(feedConeOf(from)));
  const posed = (from: Design, change: Partial<FeedPose>): Design =>
    withFeed(from, index, { frame: frameOfPose({ ...poseIn(from), ...change }, applicable(feedConeOf(from))) });
  const wavelength = firstWavelength(design);
  // The focal region is wider, in wavelengths, under a narrow cone.
  const reach = wavelength * Math.max(5, Math.round(150 / applicable(feedConeOf(design)).halfAngleDeg));
  const displacements = DISPLACEMENTS.map(
    (words, axis): Term => ({
      id: `feed${AXES[axis]}`,
      ...words,
      quantity: 'length',
      min: -reach,
      max: reach,
      step: stepNear(wavelength / 20),
      get: (from) => poseIn(from).displacement[axis],
      set(from, value): Design {
        const [x, y, z] = poseIn(from).displacement.with(axis, value);
        return posed(from, { displacement: [x, y, z] });
      },
    }),
  );
  const turns = TURNS.map(
    ({ key, reach: most, ...words }): Term => ({
      ...words,
      quantity: 'angle',
      min: -most,
      max: most,
      step: 0.5,
      get: (from) => poseIn(from)[key],
      set: (from, value) => posed(from, { [key]: value }),
    }),
  );
  return [...displacements, ...turns];
}

function taperTerms(design: Design, index: number): Term[] {
  const rimAngleDeg = (from: Design): number => coneOfFeed(from, from.feeds[index]).halfAngleDeg;
  const taperIn = (from: Design): number | undefined =>
    taperOf(from.feeds[index].pattern, rimAngleDeg(from), firstWavelength(from));
  if (taperIn(design) === undefined) return [];
  return [
    {
      id: 'edgeTaper',
      label: 'Edge taper',
      help: 'Feed level at the rim; lower gives lower sidelobes.',
      quantity: 'db',
      min: -30,
      max: Math.min(-1, Math.floor(weakestTaperDb(design.feeds[index].pattern, rimAngleDeg(design)) * 10) / 10),
      step: 0.1,
      get: (from) => applicable(taperIn(from)),
      set: (from, value) =>
        withFeed(from, index, {
          pattern: withTaper(from.feeds[index].pattern, value, rimAngleDeg(from), firstWavelength(from)),
        }),
    },
  ];
}

function patternTerms(design: Design, index: number): Term[] {
  const access = (key: string, check: (value: number) => number): Pick<Term, 'id' | 'get' | 'set'> => ({
    id: key,
    get: (from) => Number(applicable(Reflect.get(from.feeds[index].pattern, key))),
    set: (from, value) => withFeed(from, index, { pattern: { ...from.feeds[index].pattern, [key]: check(value) } }),
  });
  const { pattern } = design.feeds[index];
  if (pattern.type === 'cosine') {
    return ['E', 'H'].map((plane) => ({
      label: `Exponent, ${plane}-plane`,
      help: `The field falls as cos^q θ in the feed’s ${plane}-plane.`,
      quantity: 'ratio',
      min: 0,
      max: 40,
      step: 0.1,
      ...access(`exponent${plane}`, notNegative),
    }));
  }
  if (pattern.type !== 'gaussian' || pattern.waist === undefined) return [];
  const wavelength = firstWavelength(design);
  return [
    {
      label: 'Waist radius',
      help: 'Where its field is 1/e; wider is a narrower beam.',
      quantity: 'length',
      min: 0.1 * wavelength,
      max: 20 * wavelength,
      step: stepNear(wavelength / 100),
      logarithmic: true,
      ...access('waist', positive),
    },
  ];
}

function weightTerms(design: Design, index: number): Term[] {
  if (design.feeds.length === 1) return [];
  const excited = (from: Design, change: { db?: number; phaseDeg?: number }): Design =>
    withFeed(from, index, { excitation: { ...from.feeds[index].excitation, ...change } });
  return [
    {
      id: 'feedLevel',
      label: 'Level',
      help: 'Its power, relative to the other feeds.',
      quantity: 'db',
      min: -30,
      max: 10,
      step: 0.1,
      get: ({ feeds }) => feedLevelDb(feeds[index]),
      set: (from, db) => excited(from, { db }),
    },
    {
      id: 'feedPhase',
      label: 'Phase',
      help: 'Relative to the other feeds.',
      quantity: 'angle',
      min: -180,
      max: 180,
      step: 1,
      get: ({ feeds }) => feeds[index].excitation?.phaseDeg ?? 0,
      set: (from, phaseDeg) => excited(from, { phaseDeg }),
    },
  ];
}

export const feedTerms = (design: Design, index: number): Term[] => [
  ...taperTerms(design, index),
  ...patternTerms(design, index),
  ...poseTerms(design, index),
  ...weightTerms(design, index),
  ...placementTerms(design, 'feed', {
    get: ({ feeds }) => feeds[index].frame,
    set: (from, frame) => withFeed(from, index, { frame }),
  }),
];
