import { rimExtent } from '../design/rimShape';
import type { Design } from '../design/schema';
import { wavelengthIn } from '../design/units';
import { roundDown } from '../math/rounding';
import { toDegrees } from '../math/vector';
import type { Range } from './range';

/** Cuts run through the pole, with θ of either sign. A grid covers each direction once. */
export type Layout = 'cuts' | 'grid';

export const DEFAULT_PHIS: Record<Layout, Range> = {
  cuts: { start: 0, end: 90, count: 3 },
  grid: { start: 0, end: 360, count: 73 },
};

/** Past this diameter in wavelengths, the default is a window round the beam. */
const LARGEST_WHOLE_CUT = 200;
const LOBES_BESIDE_BEAM = 16;
const SAMPLES_PER_LOBE = 4;
const COARSEST_STEP_DEG = 0.5;

/** The main reflector's diameter in wavelengths, at each frequency. */
function diameters({ reflectors, unit, frequenciesGHz }: Design): number[] {
  const diameter = 2 * Math.max(...reflectors.flatMap(({ rim }) => rimExtent(rim).halfAxes));
  return frequenciesGHz.map((frequency) => diameter / wavelengthIn(unit, frequency));
}

/** Steps fine enough for the narrowest lobes, over all θ or, on a large dish, round the beams at `beamThetasDeg`. */
export async function defaultThetas(
  design: Design,
  layout: Layout,
  beamThetasDeg: () => Promise<number[]>,
): Promise<Range> {
  const sizes = diameters(design);
  const [smallest, largest] = [Math.min(...sizes), Math.max(...sizes)];
  const step = roundDown(Math.min(COARSEST_STEP_DEG, toDegrees(1 / largest) / SAMPLES_PER_LOBE), [5, 2.5, 2]);
  const margin = toDegrees(LOBES_BESIDE_BEAM / smallest);
  const reach = largest <= LARGEST_WHOLE_CUT ? 180 : Math.min(180, Math.max(...(await beamThetasDeg())) + margin);
  const steps = Math.ceil(reach / step - 1e-9);
  const end = steps * step;
  return layout === 'cuts' ? { start: -end, end, count: 2 * steps + 1 } : { start: 0, end, count: steps + 1 };
}
