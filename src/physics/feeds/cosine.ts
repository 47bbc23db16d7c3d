import { type FeedPattern, K } from '../types';
import { pointSourceNearField } from './pointSource';
import type { Jones } from './polarization';

/** A pattern that stops at 90° has no finite degree; past this one, only the directions next to 90° would gain. */
const HIGHEST_DEGREE = 200;

/** cos^q θ in front and nothing behind, as a spherical wave from the origin. */
export function cosinePattern(exponentE: number, exponentH: number, p: Jones): FeedPattern {
  const amplitude = -2 / Math.sqrt(1 / (2 * exponentE + 1) + 1 / (2 * exponentH + 1));

  function farField(x: number, y: number, z: number, out: Float64Array): void {
    const inPlaneE = z > 0 ? amplitude * z ** exponentE : 0;
    const inPlaneH = z > 0 ? amplitude * z ** exponentH : 0;
    const sinTheta = Math.sqrt(x * x + y * y);
    const cos = sinTheta > 0 ? x / sinTheta : 1;
    const sin = sinTheta > 0 ? y / sinTheta : 0;
    for (let part = 0; part < 2; part++) {
      const theta = inPlaneE * (p[part] * cos + p[2 + part] * sin);
      const phi = inPlaneH * (p[2 + part] * cos - p[part] * sin);
      out[part] = theta * z * cos - phi * sin;
      out[2 + part] = theta * z * sin + phi * cos;
      out[4 + part] = -theta * sinTheta;
    }
  }

  return {
    // A Gaussian beam of the same width has this radius.
    radius: Math.max(exponentE, exponentH) / K,
    farField,
    degree(tolerance: number): number {
      const ofBeam = Math.sqrt(-2 * Math.max(exponentE, exponentH) * Math.log(tolerance)) + 4;
      const bluntest = Math.min(exponentE, exponentH);
      const ofCutOff = Math.min(HIGHEST_DEGREE, (1 + bluntest / Math.E) * tolerance ** (-1 / Math.max(bluntest, 0.5)));
      return Math.ceil(Math.max(ofBeam, ofCutOff));
    },
    nearField: pointSourceNearField(farField),
  };
}
