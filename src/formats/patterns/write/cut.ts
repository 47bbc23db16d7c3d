import { meanStep } from '../../../math/sequences';
import { GRASP_COMPONENT_CODES } from '../conventions';
import { cutOf, formatAngle, formatSample, type PatternGrid, rowChunks, type WriteOptions } from './grid';

/** GRASP polar cuts: all cuts of one frequency, and then the next. */
export function* writeCut(grids: readonly PatternGrid[], { components, title }: WriteOptions): Generator<string> {
  for (const grid of grids) {
    const { frequencyGHz, beam, thetasDeg, phisDeg } = grid;
    const sweep = `${formatAngle(thetasDeg[0])} ${formatAngle(meanStep(thetasDeg))} ${thetasDeg.length}`;
    for (const [phi, phiDeg] of phisDeg.entries()) {
      yield `${title}, frequency = ${frequencyGHz} GHz${beam ? `, beam ${beam}` : ''}\n`;
      yield `${sweep} ${formatAngle(phiDeg)} ${GRASP_COMPONENT_CODES[components]} 1 2\n`;
      const cut = cutOf(grid, phi, components);
      yield* rowChunks(thetasDeg.length, (theta) => formatSample(cut, theta));
    }
  }
}
