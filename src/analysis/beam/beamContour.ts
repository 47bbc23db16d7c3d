import type { Frame } from '../../math/frame';
import { linspace, TWO_PI, type Vec2 } from '../../math/vector';
import type { Solution } from '../../solver/types';
import { powerAt } from '../components';
import { uvOf } from '../uvMap';
import { beamOf } from './peak';

export interface BeamContour {
  peakDbi: number;
  /** (u, v) of the peak. */
  peak: Vec2;
  /** (u, v) round the half-power contour, closed. */
  points: Vec2[];
}

const SPOKES = 48;
const HALVINGS = 6;

/** Follows spokes out from the peak to where each first falls 3 dB below it, or leaves the beam's window. */
export async function beamContour(solution: Solution, frame: Frame): Promise<BeamContour> {
  const { peak, window, at } = await beamOf(solution);
  const half = powerAt(peak.field, 0) / 2;
  const points = linspace(0, TWO_PI, SPOKES + 1).map((angle) => {
    const along = (distance: number): Vec2 => [at[0] + distance * Math.cos(angle), at[1] + distance * Math.sin(angle)];
    const isInside = (distance: number): boolean => {
      const [x, y] = along(distance);
      return Math.hypot(x, y) < window.radius && powerAt(window.sample([x], [y]), 0) > half;
    };
    let distance = 0;
    while (isInside(distance + window.step)) distance += window.step;
    for (let halving = 1; halving <= HALVINGS; halving++) {
      if (isInside(distance + window.step / 2 ** halving)) distance += window.step / 2 ** halving;
    }
    return uvOf(frame, window.chart(...along(distance + window.step / 2 ** (HALVINGS + 1))));
  });
  return { peakDbi: peak.dbi, peak: uvOf(frame, peak.direction), points };
}
