import { powerAt } from '../../../analysis/components';
import { periodicWeights } from '../../../math/stencil';
import { toRadians } from '../../../math/vector';
import { AngularFunctions } from '../../../physics/feeds/tabulated/angularFunctions';
import type { WaveCoefficients } from '../../../physics/feeds/tabulated/sphericalWaves';
import type { SphereGrid } from './sphereGrid';

/** An order whose terms all stay below this share of the mean power is left at zero. A round horn has only two others. */
const NEGLIGIBLE_SHARE = 1e-14;

const knownWeights: number[][] = [];

/** Clenshaw-Curtis weights for ∫ f sin θ dθ, on `steps` equal steps from pole to pole. */
function ringWeights(steps: number): number[] {
  knownWeights[steps] ??= Array.from({ length: steps + 1 }, (_, i) => {
    let sum = 1;
    for (let j = 1; 2 * j <= steps; j++) {
      sum -= ((2 * j === steps ? 1 : 2) * Math.cos((2 * j * i * Math.PI) / steps)) / (4 * j * j - 1);
    }
    return (sum * (i === 0 || i === steps ? 1 : 2)) / steps;
  });
  return knownWeights[steps];
}

/** The grid's power over 2π, which is how the squared moduli of its waves sum. */
export function gridPower({ thetasDeg, phisDeg, field }: SphereGrid): number {
  const weights = ringWeights(thetasDeg.length - 1);
  let sum = 0;
  for (let i = 0; i < field.length / 4; i++) sum += weights[Math.floor(i / phisDeg.length)] * powerAt(field, i);
  return sum / phisDeg.length;
}

/** The term in exp(jmφ) of each ring. */
function harmonicOf({ thetasDeg, phisDeg, field }: SphereGrid, m: number): Float64Array {
  const count = phisDeg.length;
  // The cuts cannot tell m = count/2 from its negative, so each takes half.
  const share = (2 * Math.abs(m) === count ? 0.5 : 1) / count;
  const cos = phisDeg.map((phiDeg) => share * Math.cos(m * toRadians(phiDeg)));
  const sin = phisDeg.map((phiDeg) => share * Math.sin(m * toRadians(phiDeg)));
  const terms = new Float64Array(4 * thetasDeg.length);
  for (let to = 0; to < terms.length; to += 2) {
    let re = 0;
    let im = 0;
    for (let column = 0, at = (to >> 2) * 4 * count + (to & 2); column < count; column++, at += 4) {
      re += field[at] * cos[column] + field[at + 1] * sin[column];
      im += field[at + 1] * cos[column] - field[at] * sin[column];
    }
    terms[to] = re;
    terms[to + 1] = im;
  }
  return terms;
}

/** Adds the rings halfway between, by Fourier interpolation round the great circle through both poles. */
function withMidRings(terms: Float64Array, m: number, midWeights: number[]): Float64Array {
  const steps = terms.length / 4 - 1;
  const acrossPole = m % 2 === 0 ? -1 : 1;
  const doubled = new Float64Array(4 * (2 * steps + 1));
  for (let ring = 0; ring <= steps; ring++) {
    doubled.set(terms.subarray(4 * ring, 4 * ring + 4), 8 * ring);
    for (let i = 0; i < 2 * steps && ring < steps; i++) {
      const node = (ring + i) % (2 * steps);
      const weight = node > steps ? acrossPole * midWeights[i] : midWeights[i];
      const from = 4 * (node > steps ? 2 * steps - node : node);
      for (let part = 0; part < 4; part++) doubled[8 * ring + 4 + part] += weight * terms[from + part];
    }
  }
  return doubled;
}

export function emptyWaves(degree: number, order: number): WaveCoefficients {
  // Order 0 has `degree` waves, and each other order m has degree - |m| + 1.
  return { degree, order, values: new Float64Array(4 * (degree + order * (2 * degree + 1 - order))) };
}

/** The spherical waves of an even, closed grid from pole to pole. It is exact for a field that the grid resolves. */
export function project(grid: SphereGrid, degree: number, order: number): WaveCoefficients {
  const gridSteps = grid.thetasDeg.length - 1;
  // The product of the field and a harmonic has twice the degree of either.
  const midWeights = gridSteps < 2 * degree ? periodicWeights(2 * gridSteps, 90 / gridSteps) : undefined;
  const steps = midWeights ? 2 * gridSteps : gridSteps;
  const weights = ringWeights(steps);
  const angular = new AngularFunctions(degree);
  const negligible = NEGLIGIBLE_SHARE * gridPower(grid);
  const waves = emptyWaves(degree, order);
  for (let m = -order, start = 0; m <= order; m++) {
    const harmonic = harmonicOf(grid, m);
    const isEmpty = harmonic.every((value) => value * value < negligible);
    const terms = midWeights && !isEmpty ? withMidRings(harmonic, m, midWeights) : harmonic;
    const least = Math.max(1, Math.abs(m));
    const block = waves.values.subarray(start, start + 4 * (degree - least + 1));
    for (let ring = 0; ring <= steps && !isEmpty; ring++) {
      angular.evaluate(Math.abs(m), Math.cos((Math.PI * ring) / steps), Math.sin((Math.PI * ring) / steps));
      const from = 4 * ring;
      for (let n = least, at = 0; n <= degree; n++, at += 4) {
        const tau = weights[ring] * angular.tau[n];
        const pi = weights[ring] * Math.sign(m) * angular.pi[n];
        // a = ∫ (j pi Eθ + tau Eφ) and b = ∫ (tau Eθ - j pi Eφ)
        block[at] += tau * terms[from + 2] - pi * terms[from + 1];
        block[at + 1] += tau * terms[from + 3] + pi * terms[from];
        block[at + 2] += tau * terms[from] + pi * terms[from + 3];
        block[at + 3] += tau * terms[from + 1] - pi * terms[from + 2];
      }
    }
    start += block.length;
  }
  return waves;
}
