import { toDb } from '../../../analysis/components';
import { cutOf, formatAngle, formatSample, type PatternGrid, rowChunks, type WriteOptions } from './grid';

const COMPONENT_NAMES = {
  'theta-phi': ['e_theta', 'e_phi'],
  circular: ['e_rhcp', 'e_lhcp'],
  ludwig3: ['e_x', 'e_y'],
} as const;

const dbi = (gain: number): string => toDb(gain).toFixed(4);

/** One row for each frequency and direction: the complex field, and then its levels. It holds no text of the user's. */
export function* writePatternCsv(grids: readonly PatternGrid[], { components }: WriteOptions): Generator<string> {
  const [first, second] = COMPONENT_NAMES[components];
  const fieldColumns = `${first}_re,${first}_im,${second}_re,${second}_im`;
  yield `frequency_ghz,${grids[0].beam ? 'beam,' : ''}theta_deg,phi_deg,${fieldColumns},${first}_dbi,${second}_dbi,total_dbi\n`;
  for (const grid of grids) {
    const set = grid.beam ? `${grid.frequencyGHz},${grid.beam}` : grid.frequencyGHz;
    const thetas = grid.thetasDeg.map(formatAngle);
    for (const [phi, phiText] of grid.phisDeg.map(formatAngle).entries()) {
      const cut = cutOf(grid, phi, components);
      yield* rowChunks(thetas.length, (i) => {
        const gains = [cut[4 * i] ** 2 + cut[4 * i + 1] ** 2, cut[4 * i + 2] ** 2 + cut[4 * i + 3] ** 2];
        const levels = `${dbi(gains[0])},${dbi(gains[1])},${dbi(gains[0] + gains[1])}`;
        return `${set},${thetas[i]},${phiText},${formatSample(cut, i, ',')},${levels}`;
      });
    }
  }
}
