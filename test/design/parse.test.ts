import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DesignError } from '../../src/design/errors';
import { parseDesign } from '../../src/design/parse';
import { referenceDesign } from '../support/reference';

function changed(path, value, name = 'paper') {
  const design = structuredClone(referenceDesign(name));
  const keys = path.split('.');
  const owner = keys.slice(0, -1).reduce((part, key) => part[key], design);
  if (value === undefined) delete owner[keys.at(-1)];
  else owner[keys.at(-1)] = value;
  return design;
}

const pathsOf = (value, prefix = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, part]) => [prefix + key, ...pathsOf(part, `${prefix}${key}.`)])
    : [];

describe('a bad design is refused by field and cause', () => {
  it.each([
    ['version', 2, /^version: .*newer/],
    ['unit', 'ft', /^unit: must be mm or cm or m or in, got "ft"/],
    ['frequenciesGHz', [], /^frequenciesGHz: must have at least 1 entry/],
    ['frequenciesGHz.0', 1e9, /^reflectors\[0\].rim: .*wavelengths across.*limit/m],
    ['reflectors.0.surface.focalLength', undefined, /^reflectors\[0\].surface.focalLength: is missing/],
    ['reflectors.0.surface.focalLength', -1, /focalLength: must be more than 0, got -1/],
    ['reflectors.0.surface.focalLength', Infinity, /focalLength: must be a finite number, got Infinity/],
    ['reflectors.0.surface.focalLength', '32', /focalLength: must be a finite number, got "32"/],
    ['reflectors.0.surface.focallength', 32, /surface.focallength: is not a known field/],
    ['reflectors.0.surface.type', 'parabola', /surface.type: "parabola" is not a known type; use one of paraboloid/],
    ['reflectors.0.surface', { type: 'conic', foci: [0, 9], eccentricity: 1 }, /eccentricity: is 1/],
    ['reflectors.0.surface', { type: 'conic', foci: [0, 9], eccentricity: 0.5 }, /rim: .*outside its ellipsoid/],
    [
      'reflectors.0.surface',
      {
        type: 'table',
        xRange: [0, 40],
        yRange: [-20, 20],
        heights: [
          [0, 0],
          [0, 0],
        ],
      },
      /rim: lies outside its table/,
    ],
    [
      'reflectors.0.rim',
      {
        type: 'polygon',
        points: [
          [0, 0],
          [9, 9],
          [9, 0],
          [0, 9],
        ],
      },
      /points: the polygon crosses itself/,
    ],
    [
      'reflectors.0.rim',
      {
        type: 'polygon',
        points: [
          [0, 0],
          [1, 1],
          [2, 2],
        ],
      },
      /points: the polygon encloses no area/,
    ],
    ['reflectors.0.rim', { type: 'polygon', points: [1, 2, 3].map((i) => [10.1 * i, 0.1 * i]) }, /encloses no area/],
    ['reflectors.0.rim', { type: 'rectangle', center: [30, 0], halfAxes: [1e-12, 20] }, /halfAxes: .*a line/],
    ['reflectors.0.holeRadius', 25, /holeRadius: is 25, but the hole must fit inside the rim/],
    ['reflectors.0.zernike', [{ n: 3, m: 2, amplitude: 1 }], /zernike\[0\]: .*no Zernike term/],
    ['feeds.0.frame', { xAxis: [0, 0, 2], zAxis: [0, 0, -1] }, /xAxis: is parallel to zAxis/],
    ['feeds.0.pattern.taperDb', -0.1, /taperDb: .*even the widest/],
    ['feeds.0.polarization', undefined, /polarization: is missing/],
    ['feeds.0.excitation', { db: -1000 }, /^feeds: every excitation weight is zero/],
    ['feeds', Array(1001).fill(referenceDesign('paper').feeds[0]), /^feeds: must have at most 1000 entries/],
  ])('%s, case %#', (path, value, message) => {
    expect(() => parseDesign(changed(path, value))).toThrow(message);
  });
});

it('any change to a design leaves a design, or an error that names a field', () => {
  const change = fc
    .constantFrom('paper', 'cassegrain', 'rectangle', 'shaped', 'cluster')
    .chain((name) =>
      fc.tuple(
        fc.constantFrom(...pathsOf(referenceDesign(name))),
        fc.oneof(fc.double(), fc.anything()),
        fc.constant(name),
      ),
    );
  const outcomes = fc.sample(change, { seed: 5, numRuns: 600 }).map((args) => {
    try {
      return parseDesign(changed(...args)).version;
    } catch (error) {
      return error instanceof DesignError && error.problems.every(({ path }) => path !== '') ? 'refused' : error;
    }
  });
  expect(new Set(outcomes)).toEqual(new Set([1, 'refused']));
});
