import { localStencil } from '../../../math/stencil';
import {
  anglesOf,
  clamp,
  directionAt,
  linspace,
  toDegrees,
  toRadians,
  type Vec2,
  type Vec3,
} from '../../../math/vector';
import type { LineReader } from '../../text/lines';
import { toCartesian, toSpherical } from '../fit/cartesian';
import { type FileComponents, SampleList, toThetaPhi } from '../samples';

/** Two complex components at each point of a grid whose coordinates are not θ and φ. X runs fastest. */
export interface MappedGrid {
  xs: number[];
  ys: number[];
  values: Float64Array;
  /** `grid` stands for components along the directions in which X and Y grow. */
  components: FileComponents | 'grid';
}

export interface GridMapping {
  name: string;
  /** Undefined for a point that is no real direction. */
  direction(x: number, y: number): Vec3 | undefined;
  /** Every pair of coordinates that names the direction. */
  coordinates(direction: Vec3): Vec2[];
}

const MOST_RINGS = 721;
const SLACK = 1e-9;

const turns = (degrees: number): number[] => [degrees, degrees + 360, degrees - 360];
const sinCos = (degrees: number): Vec2 => [Math.sin(toRadians(degrees)), Math.cos(toRadians(degrees))];
const asinDeg = (sine: number): number => toDegrees(Math.asin(clamp(sine, -1, 1)));

/** (± sin Az cos El, sin El, cos Az cos El) */
const polesOnY = (name: string, sign: number): GridMapping => ({
  name,
  direction(azimuth: number, elevation: number): Vec3 {
    const [[sinAz, cosAz], [sinEl, cosEl]] = [sinCos(azimuth), sinCos(elevation)];
    return [sign * sinAz * cosEl, sinEl, cosAz * cosEl];
  },
  coordinates: ([x, y, z]: Vec3): Vec2[] => turns(toDegrees(Math.atan2(sign * x, z))).map((az) => [az, asinDeg(y)]),
});

/** (± sin Az, cos Az sin El, cos Az cos El) */
const polesOnX = (name: string, sign: number): GridMapping => ({
  name,
  direction(azimuth: number, elevation: number): Vec3 {
    const [[sinAz, cosAz], [sinEl, cosEl]] = [sinCos(azimuth), sinCos(elevation)];
    return [sign * sinAz, cosAz * sinEl, cosAz * cosEl];
  },
  coordinates: ([x, y, z]: Vec3): Vec2[] => [
    ...turns(toDegrees(Math.atan2(y, z))).map((el): Vec2 => [asinDeg(sign * x), el]),
    ...turns(180 - asinDeg(sign * x)).map((az): Vec2 => [az, toDegrees(Math.atan2(-y, -z))]),
  ],
});

export const AZIMUTH_OVER_ELEVATION: GridMapping = polesOnY('azimuth-over-elevation', 1);

/** By GRASP's IGRID. */
export const GRID_MAPPINGS: Record<number, GridMapping | undefined> = {
  1: {
    name: 'u-v',
    direction: (u, v) => (u * u + v * v <= 1 + SLACK ? [u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v))] : undefined),
    coordinates: ([x, y, z]) => (z >= -SLACK ? [[x, y]] : []),
  },
  4: polesOnY('elevation-over-azimuth', -1),
  5: {
    name: 'elevation-and-azimuth',
    direction: (azimuth, elevation) =>
      directionAt(Math.hypot(azimuth, elevation), toDegrees(Math.atan2(elevation, -azimuth))),
    coordinates(direction: Vec3): Vec2[] {
      const { thetaDeg, phiDeg } = anglesOf(direction);
      const [sin, cos] = sinCos(phiDeg);
      return [[-thetaDeg * cos, thetaDeg * sin]];
    },
  },
  6: polesOnX('azimuth-over-elevation', -1),
  9: AZIMUTH_OVER_ELEVATION,
  10: polesOnX('elevation-over-azimuth', 1),
};

/** Writes the Cartesian field of a point of an azimuth-over-elevation grid whose components follow the grid. */
function alongGrid(azimuth: number, elevation: number, values: Float64Array, out: Float64Array): void {
  const [[sinAz, cosAz], [sinEl, cosEl]] = [sinCos(azimuth), sinCos(elevation)];
  for (let part = 0; part < 2; part++) {
    out[part] = values[part] * cosAz - values[2 + part] * sinAz * sinEl;
    out[2 + part] = values[2 + part] * cosEl;
    out[4 + part] = -values[part] * sinAz - values[2 + part] * cosAz * sinEl;
  }
}

/** The field as Cartesian vectors, which are smooth where θ and φ are not, and the largest θ of the grid. */
function cartesianGrid(grid: MappedGrid, mapping: GridMapping): { vectors: Float64Array; reachDeg: number } {
  const { xs, ys, values, components } = grid;
  const vectors = new Float64Array(6 * xs.length * ys.length);
  const spherical = new Float64Array(4);
  let reachDeg = -1;
  for (let i = 0; i < xs.length * ys.length; i++) {
    const [x, y] = [xs[i % xs.length], ys[Math.floor(i / xs.length)]];
    const direction = mapping.direction(x, y);
    if (!direction) continue;
    const { thetaDeg, phiDeg } = anglesOf(direction);
    const phi = thetaDeg < SLACK ? 0 : phiDeg;
    const vector = vectors.subarray(6 * i, 6 * i + 6);
    reachDeg = Math.max(reachDeg, thetaDeg);
    if (components === 'grid') alongGrid(x, y, values.subarray(4 * i, 4 * i + 4), vector);
    else {
      toThetaPhi(components, phi, values, 4 * i, spherical, 0);
      toCartesian(thetaDeg, phi, spherical, 0, vector);
    }
  }
  return { vectors, reachDeg };
}

const isWithin = (value: number, nodes: number[]): boolean =>
  value >= Math.min(nodes[0], nodes[nodes.length - 1]) - SLACK &&
  value <= Math.max(nodes[0], nodes[nodes.length - 1]) + SLACK;

/** Samples on a θ-φ grid of about the same density. They are zero outside the file's grid. */
export function resampleMappedGrid(lines: LineReader, grid: MappedGrid, mapping: GridMapping): SampleList {
  const { xs, ys } = grid;
  if (xs[0] === xs[xs.length - 1] || ys[0] === ys[ys.length - 1]) {
    lines.fail(`the ${mapping.name} grid is a single line; export it as a cut, or export an area`);
  }
  const { vectors, reachDeg } = cartesianGrid(grid, mapping);
  const side = Math.ceil(Math.sqrt(xs.length * ys.length) / 4) * 4;
  const thetas = reachDeg > 0 ? linspace(0, reachDeg, Math.min(MOST_RINGS, side + 1)) : [];
  const phiCount = Math.min(MOST_RINGS - 1, Math.max(24, 2 * side));
  const samples = new SampleList(lines, thetas.length * phiCount);
  const [vector, spherical] = [new Float64Array(6), new Float64Array(4)];
  for (const thetaDeg of thetas) {
    for (const phiDeg of linspace(0, 360, phiCount + 1).slice(0, -1)) {
      const point = mapping
        .coordinates(directionAt(thetaDeg, phiDeg))
        .find(([x, y]) => isWithin(x, xs) && isWithin(y, ys));
      vector.fill(0);
      if (point) {
        const [across, down] = [localStencil(xs, point[0]), localStencil(ys, point[1])];
        for (let row = 0; row < down.weights.length; row++) {
          for (let column = 0; column < across.weights.length; column++) {
            const at = 6 * ((down.first + row) * xs.length + across.first + column);
            const weight = down.weights[row] * across.weights[column];
            for (let part = 0; part < 6; part++) vector[part] += weight * vectors[at + part];
          }
        }
      }
      toSpherical(thetaDeg, phiDeg, vector, spherical);
      samples.add(thetaDeg, phiDeg, spherical, 'theta-phi');
    }
  }
  return samples;
}
