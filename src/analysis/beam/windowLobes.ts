import { linspace, type Vec2 } from '../../math/vector';
import type { CoPolar } from '../../solver/types';
import { type Levels, ludwigLevels } from '../levels';
import type { FieldWindow } from './fieldWindow';
import { highestCell, lobeTop, type Raster } from './raster';

/** Six samples across the narrowest lobe, which a parabola then tops within 0.05 dB. */
const REFINEMENT = 3;

/** A window's levels on a fine square grid, which is zero outside the window. */
export interface WindowLevels extends Levels {
  coordinates: number[];
}

interface FineField {
  coordinates: number[];
  field: Float32Array;
}

const fineFields = new WeakMap<FieldWindow, FineField>();

function refine(window: FieldWindow): FineField {
  const { radius } = window;
  const coordinates = linspace(-radius, radius, 2 * Math.ceil((REFINEMENT * radius) / window.step) + 1);
  const field = window.sample(coordinates, coordinates);
  const width = coordinates.length;
  coordinates.forEach((y, row) => {
    const outside = coordinates.findIndex((x) => x * x + y * y <= 1.000001 * radius * radius);
    field.fill(0, 4 * row * width, 4 * (row * width + outside));
    field.fill(0, 4 * ((row + 1) * width - outside), 4 * (row + 1) * width);
  });
  return { coordinates, field };
}

export function windowLevels(window: FieldWindow, coPolar: CoPolar): WindowLevels {
  const fine = fineFields.get(window) ?? refine(window);
  fineFields.set(window, fine);
  return { ...ludwigLevels(fine.field, coPolar), coordinates: fine.coordinates };
}

export const rasterOf = ({ coordinates }: WindowLevels, values: Float32Array): Raster => ({
  values,
  width: coordinates.length,
  wraps: false,
});

export interface Lobe {
  /** In the window's chart. */
  at: Vec2;
  level: number;
  /** False on the window's edge, where the level may go on rising outside. */
  isInside: boolean;
}

export function lobeAt(levels: WindowLevels, values: Float32Array, cell: number): Lobe {
  const [start, next] = levels.coordinates;
  const { column, row, level } = lobeTop(rasterOf(levels, values), cell);
  const at: Vec2 = [start + column * (next - start), start + row * (next - start)];
  const isInside = Math.hypot(...at) < -start - 2 * (next - start);
  return { at, level: isInside ? level : values[cell], isInside };
}

export const highestLobe = (levels: WindowLevels, values: Float32Array): Lobe =>
  lobeAt(levels, values, highestCell(values));

/** The top of the total power. */
export function windowPeak(window: FieldWindow): Lobe {
  const levels = windowLevels(window, { x: [1, 0], y: [0, 0] });
  for (let cell = 0; cell < levels.co.length; cell++) levels.co[cell] += levels.cross[cell];
  return highestLobe(levels, levels.co);
}
