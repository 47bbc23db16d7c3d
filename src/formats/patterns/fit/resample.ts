import { powerAt } from '../../../analysis/components';
import { gapsOf, isEvenlySpaced, median } from '../../../math/sequences';
import { localStencil, periodicWeights, type Stencil } from '../../../math/stencil';
import { clamp, linspace } from '../../../math/vector';
import { type FitLog, showAngle, showDb } from './log';
import { peakOf, type SphereGrid } from './sphereGrid';

export interface GridBounds {
  mostRings: number;
  mostCuts: number;
  /** For a closed grid. */
  leastCuts: number;
}

const STENCIL_SIZE = 8;
/** Up to this many even cuts, interpolation round the turn is trigonometric. */
const MOST_PERIODIC_CUTS = 72;
/** A pattern that ends below this share of its peak's power, -50 dB, is as good as whole. */
const QUIET_EDGE = 1e-5;

/** The step that keeps the detail of the finest part of an uneven axis, within reason. */
function finestStep(angles: number[]): number {
  const gaps = gapsOf(angles);
  const finest = gaps.reduce((a, b) => Math.min(a, b));
  return Math.max(finest, median(gaps) / 4);
}

function cutStencils({ phisDeg, isClosed }: SphereGrid, size: GridBounds): { phis: number[]; stencils: Stencil[] } {
  const [first, count] = [phisDeg[0], phisDeg.length];
  if (!isClosed) {
    const span = phisDeg[count - 1] - first;
    const phis = linspace(first, first + span, clamp(Math.round(span / finestStep(phisDeg)) + 1, 2, size.mostCuts));
    return { phis, stencils: phis.map((phi) => localStencil(phisDeg, phi)) };
  }
  // An even count gives each cut an opposite one, which carries it on through the poles.
  const wanted = Math.round(360 / finestStep(phisDeg));
  const newCount = clamp(wanted % 2 ? 2 * wanted : wanted, size.leastCuts, size.mostCuts);
  const phis = linspace(first, first + 360, newCount + 1).slice(0, -1);
  if (count <= MOST_PERIODIC_CUTS && count !== newCount && isEvenlySpaced(phisDeg, 360 / count)) {
    return { phis, stencils: phis.map((phi) => ({ first: 0, weights: periodicWeights(count, phi - first) })) };
  }
  const threeTurns = [-360, 0, 360].flatMap((turn) => phisDeg.map((phi) => phi + turn));
  return { phis, stencils: phis.map((phi) => localStencil(threeTurns, phi, STENCIL_SIZE)) };
}

function withEvenCuts(grid: SphereGrid, size: GridBounds): SphereGrid {
  const { phis, stencils } = cutStencils(grid, size);
  const count = grid.phisDeg.length;
  if (phis.length === count && phis.every((phi, i) => Math.abs(phi - grid.phisDeg[i]) < 1e-9)) return grid;
  const field = new Float64Array(4 * grid.thetasDeg.length * phis.length);
  for (let ring = 0, at = 0; ring < grid.thetasDeg.length; ring++) {
    for (const { first, weights } of stencils) {
      for (let i = 0; i < weights.length; i++) {
        const from = 4 * (ring * count + ((first + i) % count));
        for (let part = 0; part < 4; part++) field[at + part] += weights[i] * grid.field[from + part];
      }
      at += 4;
    }
  }
  return { ...grid, phisDeg: phis, field };
}

/** Interpolates onto equally spaced θ and φ. Rings past the grid's last are zero. */
export function resampled(uneven: SphereGrid, [firstDeg, lastDeg]: [number, number], size: GridBounds): SphereGrid {
  const grid = withEvenCuts(uneven, size);
  const { thetasDeg, phisDeg, isClosed } = grid;
  const own = thetasDeg.map((thetaDeg, ring) => ({ thetaDeg, ring, isAcross: false }));
  const across = (poleDeg: number, isReached: boolean): typeof own =>
    own
      .filter(({ thetaDeg }) => isClosed && isReached && thetaDeg !== poleDeg)
      .map(({ thetaDeg, ring }) => ({ thetaDeg: 2 * poleDeg - thetaDeg, ring, isAcross: true }))
      .reverse();
  const [reachesFront, reachesBack] = polesReached(thetasDeg);
  const rings = [...across(0, reachesFront), ...own, ...across(180, reachesBack)];
  const nodes = rings.map(({ thetaDeg }) => thetaDeg);

  const count = clamp(Math.round((lastDeg - firstDeg) / finestStep(thetasDeg)) + 1, 2, size.mostRings);
  const thetas = linspace(firstDeg, lastDeg, count);
  const width = 4 * phisDeg.length;
  const field = new Float64Array(count * width);
  for (const [to, thetaDeg] of thetas.entries()) {
    if (thetaDeg > nodes[nodes.length - 1] + 1e-9) break;
    const { first, weights } = localStencil(nodes, thetaDeg, STENCIL_SIZE);
    for (const [i, weight] of weights.entries()) {
      if (Math.abs(weight) < 1e-12) continue;
      const { ring, isAcross } = rings[first + i];
      const [factor, shift] = isAcross ? [-weight, width / 2] : [weight, 0];
      for (let j = 0; j < width; j++)
        field[to * width + j] += factor * grid.field[ring * width + ((j + shift) % width)];
    }
  }
  return { thetasDeg: thetas, phisDeg, field, isClosed };
}

/** Whether the rings come within a step of θ = 0°, and of θ = 180°. */
function polesReached(thetasDeg: number[]): [boolean, boolean] {
  const last = thetasDeg.length - 1;
  return [
    thetasDeg[0] <= 1.001 * (thetasDeg[1] - thetasDeg[0]),
    180 - thetasDeg[last] <= 1.001 * (thetasDeg[last] - thetasDeg[last - 1]),
  ];
}

/** The last ring that is not all zero, and the largest power at which a cut ends or drops to zero for good. */
function edgeOf({ thetasDeg, phisDeg, field }: SphereGrid, reachesBack: boolean): { lastRing: number; power: number } {
  let [lastRing, power] = [1, 0];
  for (const column of phisDeg.keys()) {
    let ring = thetasDeg.length - 1;
    while (ring > 0 && powerAt(field, ring * phisDeg.length + column) === 0) ring--;
    lastRing = Math.max(lastRing, ring);
    // A null at the back pole alone is no edge.
    if (!reachesBack || ring < thetasDeg.length - 2)
      power = Math.max(power, powerAt(field, ring * phisDeg.length + column));
  }
  return { lastRing, power };
}

/** The range of θ that holds a field, and whether the grid can stand for the whole sphere. */
export function coverageOf(grid: SphereGrid, log: FitLog): { rangeDeg: [number, number]; isWhole: boolean } {
  const { thetasDeg, isClosed } = grid;
  const [reachesFront, reachesBack] = polesReached(thetasDeg).map((isReached) => isReached && isClosed);
  const { lastRing, power } = edgeOf(grid, reachesBack);
  const edge = power / peakOf(grid).power;
  const isWhole = reachesFront && edge < QUIET_EDGE;
  const firstDeg = reachesFront ? 0 : thetasDeg[0];
  const lastDeg = reachesBack && lastRing >= thetasDeg.length - 2 ? 180 : thetasDeg[lastRing];
  if (firstDeg > 0 || (lastDeg < 180 && (edge >= QUIET_EDGE || !reachesBack))) {
    const span = `θ = ${showAngle(firstDeg)} to ${showAngle(lastDeg)}`;
    log.note(`The pattern covers ${span} and ends at ${showDb(edge)}; the field is taken as zero outside.`);
  }
  return { rangeDeg: [firstDeg, lastDeg], isWhole };
}
