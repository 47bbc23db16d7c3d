// Writes the `Plan` that assembly/layout.ts declares.
import { TWO_PI } from '../math/vector';
import { type Address, SAMPLE_BYTES } from './exports';
import type { Kernel } from './kernel';

const HEADER = 128;
/** Past this prime factor, a convolution of a quick length costs less than the factor's own pass. */
const LARGEST_RADIX = 50;

/** An even radix goes first, so that later passes work in twos. The last pass has no twiddles, so it takes the widest. */
function radicesOf(length: number): number[] | undefined {
  const radices: number[] = [];
  let rest = length;
  for (let radix = 4; rest > 1; radix = radix === 4 ? 2 : radix + 1 + (radix % 2)) {
    if (radix > LARGEST_RADIX) return undefined;
    for (; rest % radix === 0; rest /= radix) radices.push(radix);
  }
  return [...radices.filter((radix) => radix === 2), ...radices.filter((radix) => radix !== 2)];
}

const convolutionLength = (length: number): number =>
  Math.min(...[1, 3, 5].map((odd) => odd * 2 ** Math.ceil(Math.log2((2 * length) / odd))));

/** Loops read the angle tables four entries at a time. */
const angleTableBytes = (length: number): number => 8 * (length + 4);
export const cosinesOf = (plan: Address, length: number): Address => plan + HEADER + SAMPLE_BYTES * length;
export const sinesOf = (plan: Address, length: number): Address => cosinesOf(plan, length) + angleTableBytes(length);
const endOf = (plan: Address, length: number): Address => sinesOf(plan, length) + angleTableBytes(length);

export function planBytes(length: number): number {
  if (radicesOf(length)) return endOf(0, length);
  const padded = convolutionLength(length);
  return endOf(0, length) + 3 * SAMPLE_BYTES * padded + planBytes(padded);
}

/** The entry for exp(-j angle). */
function writeRoot(f32: Float32Array, at: Address, cos: number, sin: number): void {
  f32[at / 4] = cos;
  f32[at / 4 + 1] = cos;
  f32[at / 4 + 2] = sin;
  f32[at / 4 + 3] = -sin;
}

/** For `chirpTransform`: the chirp in place of the roots, and after the tables its conjugate's spectrum, two buffers and a plan. */
function writeChirp(kernel: Kernel, plan: Address, length: number): void {
  const padded = convolutionLength(length);
  const [spectrum, line, spare, inner] = [0, 1, 2, 3].map((i) => endOf(plan, length) + i * SAMPLE_BYTES * padded);
  const { f32, u32, call } = kernel;
  u32.set([inner, spectrum], plan / 4 + 1);
  writePlan(kernel, inner, padded);
  call.clear(line, padded);
  for (let i = 0; i < length; i++) {
    const angle = (Math.PI * ((i * i) % (2 * length))) / length;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    writeRoot(f32, plan + HEADER + SAMPLE_BYTES * i, cos, sin);
    for (const slot of [i, (padded - i) % padded]) f32.set([cos, sin], line / 4 + 4 * slot);
  }
  // WebAssembly returns an address as a signed number.
  const result = (call.fft(inner, line, spare) >>> 0) / 4;
  for (let i = 0; i < padded; i++) {
    writeRoot(f32, spectrum + SAMPLE_BYTES * i, f32[result + 4 * i] / padded, -f32[result + 4 * i + 1] / padded);
  }
}

/** An FFT plan, followed by the cosines and then the sines of its angles. */
export function writePlan(kernel: Kernel, plan: Address, length: number): void {
  const { f32, f64, u32 } = kernel;
  const radices = radicesOf(length);
  u32.set([length, 0, 0, ...(radices ?? []), 0], plan / 4);
  const [cosines, sines] = [cosinesOf(plan, length) / 8, sinesOf(plan, length) / 8];
  for (let i = 0; i < length + 4; i++) {
    const mirrored = 2 * i > length && i < length;
    const cos = mirrored ? f64[cosines + length - i] : Math.cos((TWO_PI * i) / length);
    const sin = mirrored ? -f64[sines + length - i] : Math.sin((TWO_PI * i) / length);
    f64[cosines + i] = cos;
    f64[sines + i] = sin;
    if (i < length) writeRoot(f32, plan + HEADER + SAMPLE_BYTES * i, cos, sin);
  }
  if (!radices) writeChirp(kernel, plan, length);
}
