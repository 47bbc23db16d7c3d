import { angleBetween, anglesOf, linspace, toDegrees } from '../../math/vector';
import type { PowerMap, Solution } from '../../solver/types';
import { cutDirections } from '../components';
import { polarLevels } from '../levels';
import { cellDirection, cellSize } from '../sphereMap';
import type { Beam } from './peak';
import { highestCell, localMaxima, type Raster, regionAbove } from './raster';
import { highestLobe, lobeAt, rasterOf, windowLevels } from './windowLobes';

/** Directivities; 0 where there is no lobe. */
export interface HighestLobes {
  sidelobe: number;
  cross: number;
}

/** Lobes this far below the peak are lost in the error of interpolation. */
const NOISE_SHARE = 1e-7;

/** Local maxima above `floor`, highest first, but for ripples that stay within 3 dB all the way to the peak. */
function sidelobeCells(raster: Raster, floor: number): number[] {
  const top = highestCell(raster.values);
  const mainBeam = regionAbove(raster, top, raster.values[top] / 2);
  return localMaxima(raster, Math.max(floor, NOISE_SHARE * raster.values[top])).filter((cell) => !mainBeam.has(cell));
}

export function lobesNearBeam({ window, polarization }: Beam): HighestLobes {
  const levels = windowLevels(window, polarization);
  const sidelobes = sidelobeCells(rasterOf(levels, levels.co), 0).map((cell) => lobeAt(levels, levels.co, cell));
  return {
    sidelobe: sidelobes.reduce((most, lobe) => (lobe.isInside ? Math.max(most, lobe.level) : most), 0),
    cross: highestLobe(levels, levels.cross).level,
  };
}

/** Adds what the map shows outside the beam's window. */
export async function lobesAnywhere(solution: Solution, beam: Beam, map: PowerMap): Promise<HighestLobes> {
  const near = lobesNearBeam(beam);
  const axis = beam.window.chart(0, 0);
  const highest = async (part: 'co' | 'cross', cells: number[], nearLevel: number): Promise<number> => {
    // Straight behind, Ludwig's definition calls any back lobe cross-polar in some plane.
    const farthest = part === 'cross' ? Math.PI / 2 : Math.PI;
    const cell = cells.find((candidate) => {
      const angle = angleBetween(cellDirection(map, candidate), axis);
      return angle > 0.9 * beam.window.radius && angle <= farthest;
    });
    if (cell === undefined) return nearLevel;
    return Math.max(nearLevel, await topOfCell(solution, beam, map, part, cell));
  };
  const raster = (values: Float32Array): Raster => ({ values, width: map.phiCount, wraps: true });
  return {
    sidelobe: await highest('co', sidelobeCells(raster(map.co), near.sidelobe), near.sidelobe),
    cross: await highest('cross', localMaxima(raster(map.cross), near.cross), near.cross),
  };
}

/** A map may miss the top of a narrow lobe, so the cell's surroundings are resampled finely. */
async function topOfCell(
  solution: Solution,
  beam: Beam,
  map: PowerMap,
  part: 'co' | 'cross',
  cell: number,
): Promise<number> {
  const { thetaDeg, phiDeg } = anglesOf(cellDirection(map, cell));
  const count = 9 + 2 * Math.ceil(8 * solution.antenna.sphere.radius * cellSize(map));
  const around = (centre: number, reach: number): number[] => linspace(centre - reach, centre + reach, count);
  const thetas = around(thetaDeg, toDegrees(cellSize(map)));
  const phis = around(phiDeg, 360 / map.phiCount);
  const field = await (await solution.sphere()).cuts(thetas, phis);
  const levels = polarLevels(field, cutDirections(thetas, phis), beam.polarization)[part];
  return levels[highestCell(levels)];
}
