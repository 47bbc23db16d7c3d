// A "sample" is one vector of two complex numbers, such as (Eθ.re, Eθ.im, Eφ.re, Eφ.im).
export const SAMPLE: usize = 16;

// Constants are loaded from memory, since V8 rebuilds a literal vector on every pass of a loop.
// sin 2πt = t S(t²) and cos 2πt = C(t²) for |t| ≤ 1/2: Chebyshev fits, good to 4e-7.
const SINE = memory.data<f32>([
  6.28318491, 6.28318491, 6.28318491, 6.28318491,
  -41.3415883, -41.3415883, -41.3415883, -41.3415883,
  81.5999136, 81.5999136, 81.5999136, 81.5999136,
  -76.6141403, -76.6141403, -76.6141403, -76.6141403,
  41.3413654, 41.3413654, 41.3413654, 41.3413654,
  -12.4688186, -12.4688186, -12.4688186, -12.4688186,
], 16);
const COSINE = memory.data<f32>([
  0.999999989, 0.999999989, 0.999999989, 0.999999989,
  -19.7392045, -19.7392045, -19.7392045, -19.7392045,
  64.9391159, 64.9391159, 64.9391159, 64.9391159,
  -85.4501134, -85.4501134, -85.4501134, -85.4501134,
  60.1674298, 60.1674298, 60.1674298, 60.1674298,
  -25.9668846, -25.9668846, -25.9668846, -25.9668846,
  6.52770596, 6.52770596, 6.52770596, 6.52770596,
], 16);
const IMAGINARY_SIGNS = memory.data<f32>([0, -0.0, 0, -0.0], 16);

/** a b + c */
@inline export function madd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f32x4.relaxed_madd(a, b, c);
  return f32x4.add(f32x4.mul(a, b), c);
}

/** c - a b */
@inline export function nmadd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f32x4.relaxed_nmadd(a, b, c);
  return f32x4.sub(c, f32x4.mul(a, b));
}

@inline export function zero(): v128 {
  return i32x4.splat(0);
}

/** The part of a phase, in turns, between -1/2 and 1/2. */
@inline export function wrap(turns: v128): v128 {
  return f32x4.sub(turns, f32x4.nearest(turns));
}

/** Wraps four phases in double precision, and only then narrows them. */
@inline export function wrapDoubles(low: v128, high: v128): v128 {
  return narrow(f64x2.sub(low, f64x2.nearest(low)), f64x2.sub(high, f64x2.nearest(high)));
}

@inline function narrow(low: v128, high: v128): v128 {
  return v128.shuffle<f32>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 1, 4, 5);
}

@inline export function sine(wrapped: v128): v128 {
  const square = f32x4.mul(wrapped, wrapped);
  let sum = madd(v128.load(SINE, 80), square, v128.load(SINE, 64));
  sum = madd(sum, square, v128.load(SINE, 48));
  sum = madd(sum, square, v128.load(SINE, 32));
  sum = madd(sum, square, v128.load(SINE, 16));
  return f32x4.mul(wrapped, madd(sum, square, v128.load(SINE)));
}

@inline export function cosine(wrapped: v128): v128 {
  const square = f32x4.mul(wrapped, wrapped);
  let sum = madd(v128.load(COSINE, 96), square, v128.load(COSINE, 80));
  sum = madd(sum, square, v128.load(COSINE, 64));
  sum = madd(sum, square, v128.load(COSINE, 48));
  sum = madd(sum, square, v128.load(COSINE, 32));
  sum = madd(sum, square, v128.load(COSINE, 16));
  return madd(sum, square, v128.load(COSINE));
}

/** Stores the cosine and sine of two vectors of phases. They share each constant, whose loading is what limits the speed. */
@inline export function storePhasors(out: usize, first: v128, second: v128): void {
  const a = f32x4.mul(first, first);
  const b = f32x4.mul(second, second);
  let cosA = v128.load(COSINE, 96), cosB = cosA;
  let sinA = v128.load(SINE, 80), sinB = sinA;
  let term: v128;
  term = v128.load(COSINE, 80); cosA = madd(cosA, a, term); cosB = madd(cosB, b, term);
  term = v128.load(SINE, 64); sinA = madd(sinA, a, term); sinB = madd(sinB, b, term);
  term = v128.load(COSINE, 64); cosA = madd(cosA, a, term); cosB = madd(cosB, b, term);
  term = v128.load(SINE, 48); sinA = madd(sinA, a, term); sinB = madd(sinB, b, term);
  term = v128.load(COSINE, 48); cosA = madd(cosA, a, term); cosB = madd(cosB, b, term);
  term = v128.load(SINE, 32); sinA = madd(sinA, a, term); sinB = madd(sinB, b, term);
  term = v128.load(COSINE, 32); cosA = madd(cosA, a, term); cosB = madd(cosB, b, term);
  term = v128.load(SINE, 16); sinA = madd(sinA, a, term); sinB = madd(sinB, b, term);
  term = v128.load(COSINE, 16); cosA = madd(cosA, a, term); cosB = madd(cosB, b, term);
  term = v128.load(SINE, 0); sinA = madd(sinA, a, term); sinB = madd(sinB, b, term);
  term = v128.load(COSINE, 0); cosA = madd(cosA, a, term); cosB = madd(cosB, b, term);
  v128.store(out, cosA);
  v128.store(out, f32x4.mul(sinA, first), 16);
  v128.store(out, cosB, 32);
  v128.store(out, f32x4.mul(sinB, second), 48);
}

@inline export function swapParts(sample: v128): v128 {
  return v128.shuffle<f32>(sample, sample, 1, 0, 3, 2);
}

@inline export function timesMinusJ(sample: v128): v128 {
  return v128.xor(swapParts(sample), v128.load(IMAGINARY_SIGNS));
}

/** The sample times (re + j im), with each given in all four lanes. */
@inline export function timesComplex(sample: v128, re: v128, im: v128): v128 {
  return nmadd(timesMinusJ(sample), im, f32x4.mul(sample, re));
}

@inline export function addTo(address: usize, value: v128): void {
  v128.store(address, f32x4.add(v128.load(address), value));
}

export function clear(start: usize, samples: i32): void {
  for (let at = start, end = start + <usize>samples * SAMPLE; at < end; at += SAMPLE) v128.store(at, zero());
}

/** Stores four vectors so that lane i of each makes up the i-th sample. */
@inline export function storeTransposed(out: usize, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const abHigh = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  const cdHigh = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(out, v128.shuffle<f32>(abLow, cdLow, 0, 1, 4, 5));
  v128.store(out, v128.shuffle<f32>(abLow, cdLow, 2, 3, 6, 7), 16);
  v128.store(out, v128.shuffle<f32>(abHigh, cdHigh, 0, 1, 4, 5), 32);
  v128.store(out, v128.shuffle<f32>(abHigh, cdHigh, 2, 3, 6, 7), 48);
}
