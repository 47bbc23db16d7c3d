import { powerAt } from '../../../analysis/components';
import { directionAt, dot, type Vec3 } from '../../../math/vector';
import { K } from '../../../physics/types';
import { withinTurn } from './angles';

/** Eθ and Eφ on rings of rising θ, from 0° to 180° at most. φ rises through less than a turn, and runs fastest. */
export interface SphereGrid {
  thetasDeg: number[];
  phisDeg: number[];
  field: Float64Array;
  /** True where φ goes all the way round. */
  isClosed: boolean;
}

export interface GridPeak {
  thetaDeg: number;
  phiDeg: number;
  power: number;
}

/** A peak this little above the level on the axis, 0.01 dB, counts as on the axis. */
const AXIS_PREFERENCE = 1.0023;

export function peakOf({ thetasDeg, phisDeg, field }: SphereGrid): GridPeak {
  let best = 0;
  for (let i = 1; i < field.length / 4; i++) if (powerAt(field, i) > powerAt(field, best)) best = i;
  const power = powerAt(field, best);
  if (thetasDeg[0] === 0 && powerAt(field, 0) * AXIS_PREFERENCE >= power) best = 0;
  const thetaDeg = thetasDeg[Math.floor(best / phisDeg.length)];
  return { thetaDeg, phiDeg: thetaDeg % 180 === 0 ? 0 : withinTurn(phisDeg[best % phisDeg.length]), power };
}

/** The same pattern with its phase referred to `center`, in wavelengths. */
export function referredTo(grid: SphereGrid, center: Vec3): SphereGrid {
  const field = new Float64Array(grid.field.length);
  let at = 0;
  for (const thetaDeg of grid.thetasDeg) {
    for (const phiDeg of grid.phisDeg) {
      const phase = K * dot(directionAt(thetaDeg, phiDeg), center);
      const cos = Math.cos(phase);
      const sin = Math.sin(phase);
      for (const end = at + 4; at < end; at += 2) {
        field[at] = grid.field[at] * cos + grid.field[at + 1] * sin;
        field[at + 1] = grid.field[at + 1] * cos - grid.field[at] * sin;
      }
    }
  }
  return { ...grid, field };
}
