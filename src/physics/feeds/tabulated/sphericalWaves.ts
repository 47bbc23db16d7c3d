import { sumOf } from '../../../math/sequences';
import { AngularFunctions } from './angularFunctions';

/** The far field is F = Σ a X + b Ψ, with the harmonics of `AngularFunctions`, and its power is 2π Σ |a|² + |b|². */
export interface WaveCoefficients {
  degree: number;
  order: number;
  /** For m = -order…order and n = max(1, |m|)…degree: a.re, a.im, b.re, b.im. */
  values: Float64Array;
}

/** Numbers that describe the field at one point: complex Er, Eθ, Eφ, and then the same for H. */
export const FIELD_SIZE = 12;

/** Inside the source the series diverges. It is followed inwards until its power has grown by this factor. */
const LARGEST_GROWTH = 4;

/** Visits every wave, in the order of `WaveCoefficients.values`. */
export function forEachWave(degree: number, order: number, visit: (m: number, n: number, at: number) => void): void {
  for (let m = -order, at = 0; m <= order; m++) {
    for (let n = Math.max(1, Math.abs(m)); n <= degree; n++, at += 4) visit(m, n, at);
  }
}

/** Σ |a|² + |b|² for each degree n, or for each order |m|. */
export function waveSpectrum({ degree, order, values }: WaveCoefficients, by: 'degree' | 'order'): Float64Array {
  const spectrum = new Float64Array((by === 'degree' ? degree : order) + 1);
  forEachWave(degree, order, (m, n, at) => {
    const power = values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2 + values[at + 3] ** 2;
    spectrum[by === 'degree' ? n : Math.abs(m)] += power;
  });
  return spectrum;
}

/** The least index past which a spectrum holds no more than `share` of its sum. */
export function reachOf(spectrum: Float64Array, share: number): number {
  let allowed = share * sumOf(spectrum);
  let last = spectrum.length - 1;
  while (last > 1 && spectrum[last] <= allowed) allowed -= spectrum[last--];
  return last;
}

/** Sums outgoing spherical waves. Fields leave out the factor exp(-jkr)/(kr), and `closeness` is 1/(kr). */
export class SphericalWaves {
  readonly coefficients: WaveCoefficients;
  /** For m = -order…order, the field's terms in exp(jmφ), as `setRing` left them. */
  readonly harmonics: Float64Array;
  private readonly angular: AngularFunctions;
  /** For each n, the complex radial factors R of TE waves and S of TM waves; both are 1 far away. */
  private readonly radial: Float64Array;

  constructor(coefficients: WaveCoefficients) {
    this.coefficients = coefficients;
    this.harmonics = new Float64Array(FIELD_SIZE * (2 * coefficients.order + 1));
    this.angular = new AngularFunctions(coefficients.degree);
    this.radial = new Float64Array(4 * (coefficients.degree + 1));
  }

  /** The closeness past which the series cannot be trusted. */
  closenessLimit(): number {
    const spectrum = waveSpectrum(this.coefficients, 'degree');
    const limit = LARGEST_GROWTH * sumOf(spectrum);
    const power = (sum: number, share: number, n: number): number =>
      sum + share * (this.radial[4 * n + 2] ** 2 + this.radial[4 * n + 3] ** 2);
    let closeness = 0.5 / this.coefficients.degree;
    do {
      closeness *= 1.02;
      this.setRadialFactors(closeness);
    } while (spectrum.reduce(power, 0) < limit);
    return closeness / 1.02;
  }

  /** Fills `harmonics` for one distance and one θ, in radians. */
  setRing(closeness: number, theta: number): void {
    const { degree, order, values } = this.coefficients;
    const { harmonics, radial, angular } = this;
    const cos = Math.cos(theta);
    const sin = Math.sin(theta);
    this.setRadialFactors(closeness);
    harmonics.fill(0);
    for (let m = -order, at = 0; m <= order; m++) {
      angular.evaluate(Math.abs(m), cos, sin);
      for (let n = Math.max(1, Math.abs(m)); n <= degree; n++, at += 4) {
        const tau = angular.tau[n];
        const pi = m < 0 ? -angular.pi[n] : angular.pi[n];
        const outward = closeness * angular.radial[n];
        // E = a R X + b (S Ψ + j R outward r̂), and H is the same with (b, -a) for (a, b).
        for (let field = 0; field < 2; field++) {
          const teRe = values[at + 2 * field];
          const teIm = values[at + 2 * field + 1];
          const tmRe = field === 0 ? values[at + 2] : -values[at];
          const tmIm = field === 0 ? values[at + 3] : -values[at + 1];
          const xRe = teRe * radial[4 * n] - teIm * radial[4 * n + 1];
          const xIm = teRe * radial[4 * n + 1] + teIm * radial[4 * n];
          const psiRe = tmRe * radial[4 * n + 2] - tmIm * radial[4 * n + 3];
          const psiIm = tmRe * radial[4 * n + 3] + tmIm * radial[4 * n + 2];
          const to = FIELD_SIZE * (m + order) + 6 * field;
          harmonics[to] -= outward * (tmRe * radial[4 * n + 1] + tmIm * radial[4 * n]);
          harmonics[to + 1] += outward * (tmRe * radial[4 * n] - tmIm * radial[4 * n + 1]);
          harmonics[to + 2] += tau * psiRe + pi * xIm;
          harmonics[to + 3] += tau * psiIm - pi * xRe;
          harmonics[to + 4] += tau * xRe - pi * psiIm;
          harmonics[to + 5] += tau * xIm + pi * psiRe;
        }
      }
    }
  }

  /** Writes the field at φ, in radians, on the ring last set. */
  fieldAt(phi: number, out: Float64Array): void {
    const { harmonics } = this;
    const stepCos = Math.cos(phi);
    const stepSin = Math.sin(phi);
    let cos = Math.cos(this.coefficients.order * phi);
    let sin = -Math.sin(this.coefficients.order * phi);
    out.fill(0);
    for (let at = 0; at < harmonics.length; at += FIELD_SIZE) {
      for (let i = 0; i < FIELD_SIZE; i += 2) {
        out[i] += harmonics[at + i] * cos - harmonics[at + i + 1] * sin;
        out[i + 1] += harmonics[at + i] * sin + harmonics[at + i + 1] * cos;
      }
      const nextCos = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = nextCos;
    }
  }

  /** With x the closeness, Hankel's recurrence gives R(n) = R(n - 2) - j(2n - 1) x R(n - 1), and S(n) = R(n - 1) - jn x R(n). */
  private setRadialFactors(x: number): void {
    const { radial } = this;
    radial[0] = 1;
    for (let n = 1, at = 4; at < radial.length; n++, at += 4) {
      radial[at] = (n > 1 ? radial[at - 8] : 1) + (2 * n - 1) * x * radial[at - 3];
      radial[at + 1] = (n > 1 ? radial[at - 7] : 0) - (2 * n - 1) * x * radial[at - 4];
      radial[at + 2] = radial[at - 4] + n * x * radial[at + 1];
      radial[at + 3] = radial[at - 3] - n * x * radial[at];
    }
  }
}
