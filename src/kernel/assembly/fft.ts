// Stockham's mixed-radix FFT, on samples: two complex sequences at once. It only runs forwards, exp(-2πj ik/n);
// callers get the inverse by storing a spectrum backwards.
//
// In each pass, a butterfly's inputs are `span` bytes apart and its outputs `stride`; `turn` is its twiddle's offset.
// The last pass has no twiddles. After the first, butterflies go in twos, which halves the work on addresses.
import { Plan } from './layout';
import { clear, madd, nmadd, SAMPLE, swapParts, zero } from './simd';

@inline function cosAt(root: usize): v128 {
  return v128.load32_splat(root);
}

/** (-sin, sin) */
@inline function sinAt(root: usize): v128 {
  return v128.load64_splat(root, 8);
}

@inline function turned(value: v128, cos: v128, sin: v128, needed: bool): v128 {
  return needed ? madd(swapParts(value), sin, f32x4.mul(value, cos)) : value;
}

// Which of two butterflies is meant is a type, so that its offset is known when compiling and costs nothing.
type First = u8;
type Second = v128;

@inline function read<Which>(at: usize): v128 {
  return isVector<Which>() ? v128.load(at, 16) : v128.load(at);
}

@inline function write<Which>(at: usize, value: v128): void {
  if (isVector<Which>()) v128.store(at, value, 16);
  else v128.store(at, value);
}

/** Only ever a first pass. */
@inline function radix2(from: usize, to: usize, span: usize, roots: usize): void {
  for (let turn: usize = 0; turn < span; turn += SAMPLE, to += 2 * SAMPLE) {
    const a = v128.load(from + turn);
    const b = v128.load(from + turn + span);
    v128.store(to, f32x4.add(a, b));
    v128.store(to, turned(f32x4.sub(a, b), cosAt(roots + turn), sinAt(roots + turn), true), SAMPLE);
  }
}

@inline function butterfly3<Which>(
  from: usize, to: usize, span: usize, stride: usize, cosThird: v128, sinThird: v128, cos1: v128, sin1: v128, cos2: v128, sin2: v128, twiddle: bool,
): void {
  const a = read<Which>(from);
  const b = read<Which>(from + span);
  const c = read<Which>(from + span * 2);
  const sum = f32x4.add(b, c);
  const even = madd(sum, cosThird, a);
  const gap = swapParts(f32x4.sub(b, c));
  write<Which>(to, f32x4.add(a, sum));
  write<Which>(to + stride, turned(madd(gap, sinThird, even), cos1, sin1, twiddle));
  write<Which>(to + stride * 2, turned(nmadd(gap, sinThird, even), cos2, sin2, twiddle));
}

@inline function radix3(from: usize, to: usize, span: usize, stride: usize, roots: usize, twiddle: bool): void {
  const cosThird = cosAt(roots + span), sinThird = sinAt(roots + span);
  for (let turn: usize = 0; turn < span; turn += stride, to += stride * 2) {
    const cos1 = cosAt(roots + turn), sin1 = sinAt(roots + turn);
    const cos2 = cosAt(roots + turn * 2), sin2 = sinAt(roots + turn * 2);
    const end = from + stride;
    do {
      butterfly3<First>(from, to, span, stride, cosThird, sinThird, cos1, sin1, cos2, sin2, twiddle);
      butterfly3<Second>(from, to, span, stride, cosThird, sinThird, cos1, sin1, cos2, sin2, twiddle);
      from += 2 * SAMPLE;
      to += 2 * SAMPLE;
    } while (from < end);
  }
}

@inline function butterfly4<Which>(
  from: usize, to: usize, span: usize, stride: usize, signs: v128, cos1: v128, sin1: v128, cos2: v128, sin2: v128, cos3: v128, sin3: v128, twiddle: bool,
): void {
  const a = read<Which>(from);
  const b = read<Which>(from + span);
  const c = read<Which>(from + span * 2);
  const d = read<Which>(from + span * 3);
  const evenSum = f32x4.add(a, c);
  const evenGap = f32x4.sub(a, c);
  const oddSum = f32x4.add(b, d);
  const oddGap = swapParts(f32x4.sub(b, d));
  write<Which>(to, f32x4.add(evenSum, oddSum));
  write<Which>(to + stride, turned(madd(oddGap, signs, evenGap), cos1, sin1, twiddle));
  write<Which>(to + stride * 2, turned(f32x4.sub(evenSum, oddSum), cos2, sin2, twiddle));
  write<Which>(to + stride * 3, turned(nmadd(oddGap, signs, evenGap), cos3, sin3, twiddle));
}

@inline function radix4(from: usize, to: usize, span: usize, stride: usize, roots: usize, twiddle: bool, twos: bool): void {
  const step = twos ? 2 * SAMPLE : SAMPLE;
  const signs = sinAt(roots + span);
  for (let turn: usize = 0; turn < span; turn += stride, to += stride * 3) {
    const cos1 = cosAt(roots + turn), sin1 = sinAt(roots + turn);
    const cos2 = cosAt(roots + turn * 2), sin2 = sinAt(roots + turn * 2);
    const cos3 = cosAt(roots + turn * 3), sin3 = sinAt(roots + turn * 3);
    const end = from + stride;
    do {
      butterfly4<First>(from, to, span, stride, signs, cos1, sin1, cos2, sin2, cos3, sin3, twiddle);
      if (twos) butterfly4<Second>(from, to, span, stride, signs, cos1, sin1, cos2, sin2, cos3, sin3, twiddle);
      from += step;
      to += step;
    } while (twos && from < end);
  }
}

@inline function twiddled(value: v128, root: usize, needed: bool): v128 {
  return needed ? turned(value, cosAt(root), sinAt(root), true) : value;
}

@inline function butterfly5<Which>(
  from: usize, to: usize, span: usize, stride: usize, cos1: v128, sin1: v128, cos2: v128, sin2: v128, roots: usize, turn: usize, twiddle: bool,
): void {
  const a = read<Which>(from);
  const b = read<Which>(from + span);
  const e = read<Which>(from + span * 4);
  const sum1 = f32x4.add(b, e);
  const gap1 = swapParts(f32x4.sub(b, e));
  const c = read<Which>(from + span * 2);
  const d = read<Which>(from + span * 3);
  const sum2 = f32x4.add(c, d);
  const gap2 = swapParts(f32x4.sub(c, d));
  write<Which>(to, f32x4.add(a, f32x4.add(sum1, sum2)));
  const even1 = madd(sum2, cos2, madd(sum1, cos1, a));
  const odd1 = madd(gap2, sin2, f32x4.mul(gap1, sin1));
  write<Which>(to + stride, twiddled(f32x4.add(even1, odd1), roots + turn, twiddle));
  write<Which>(to + stride * 4, twiddled(f32x4.sub(even1, odd1), roots + turn * 4, twiddle));
  const even2 = madd(sum2, cos1, madd(sum1, cos2, a));
  const odd2 = nmadd(gap2, sin1, f32x4.mul(gap1, sin2));
  write<Which>(to + stride * 2, twiddled(f32x4.add(even2, odd2), roots + turn * 2, twiddle));
  write<Which>(to + stride * 3, twiddled(f32x4.sub(even2, odd2), roots + turn * 3, twiddle));
}

@inline function radix5(from: usize, to: usize, span: usize, stride: usize, roots: usize, twiddle: bool): void {
  const cos1 = cosAt(roots + span), sin1 = sinAt(roots + span);
  const cos2 = cosAt(roots + span * 2), sin2 = sinAt(roots + span * 2);
  for (let turn: usize = 0; turn < span; turn += stride, to += stride * 4) {
    const end = from + stride;
    do {
      butterfly5<First>(from, to, span, stride, cos1, sin1, cos2, sin2, roots, turn, twiddle);
      butterfly5<Second>(from, to, span, stride, cos1, sin1, cos2, sin2, roots, turn, twiddle);
      from += 2 * SAMPLE;
      to += 2 * SAMPLE;
    } while (from < end);
  }
}

/** Replaces inputs i and radix - i of each butterfly by their sum and their difference, and writes its first output. */
function foldInputs(radix: usize, from: usize, to: usize, span: usize, stride: usize): void {
  for (let turn: usize = 0; turn < span; turn += stride, to += (radix - 1) * stride) {
    for (const end = from + stride; from < end; from += SAMPLE, to += SAMPLE) {
      let total = v128.load(from);
      for (let low = from + span, high = from + (radix - 1) * span; low < high; low += span, high -= span) {
        const sum = f32x4.add(v128.load(low), v128.load(high));
        v128.store(high, swapParts(f32x4.sub(v128.load(low), v128.load(high))));
        v128.store(low, sum);
        total = f32x4.add(total, sum);
      }
      v128.store(to, total);
    }
  }
}

/** Writes outputs k and radix - k of the butterfly whose first input is `at` bytes into the pass, if there is one. */
@inline function writeOutputs(
  radix: usize, k: usize, at: usize, turn: usize, even: v128, odd: v128, to: usize, span: usize, stride: usize, roots: usize,
): void {
  if (at >= span) return;
  const first = to + at + (radix - 1) * turn;
  v128.store(first + k * stride, twiddled(f32x4.add(even, odd), roots + k * turn, turn != 0));
  v128.store(first + (radix - k) * stride, twiddled(f32x4.sub(even, odd), roots + (radix - k) * turn, turn != 0));
}

/** Any small odd radix, for the lengths that users ask for. Four butterflies at a time share each root. */
function oddRadix(radix: usize, from: usize, to: usize, span: usize, stride: usize, roots: usize): void {
  const whole = radix * span;
  foldInputs(radix, from, to, span, stride);
  for (let at: usize = 0; at < span; at += 4 * SAMPLE) {
    const at1 = at + SAMPLE, at2 = at1 + SAMPLE, at3 = at2 + SAMPLE;
    const turn0 = at - at % stride, turn1 = at1 - at1 % stride, turn2 = at2 - at2 % stride, turn3 = at3 - at3 % stride;
    const first = from + at;
    for (let k: usize = 1; k * 2 < radix; k++) {
      let even0 = v128.load(first), even1 = v128.load(first, 16), even2 = v128.load(first, 32), even3 = v128.load(first, 48);
      let odd0 = zero(), odd1 = zero(), odd2 = zero(), odd3 = zero();
      for (let low = first + span, high = first + whole - span, angle: usize = 0; low < high; low += span, high -= span) {
        angle += k * span;
        angle -= select<usize>(whole, 0, angle >= whole);
        const cos = cosAt(roots + angle), sin = sinAt(roots + angle);
        even0 = madd(v128.load(low), cos, even0); odd0 = madd(v128.load(high), sin, odd0);
        even1 = madd(v128.load(low, 16), cos, even1); odd1 = madd(v128.load(high, 16), sin, odd1);
        even2 = madd(v128.load(low, 32), cos, even2); odd2 = madd(v128.load(high, 32), sin, odd2);
        even3 = madd(v128.load(low, 48), cos, even3); odd3 = madd(v128.load(high, 48), sin, odd3);
      }
      writeOutputs(radix, k, at, turn0, even0, odd0, to, span, stride, roots);
      writeOutputs(radix, k, at1, turn1, even1, odd1, to, span, stride, roots);
      writeOutputs(radix, k, at2, turn2, even2, odd2, to, span, stride, roots);
      writeOutputs(radix, k, at3, turn3, even3, odd3, to, span, stride, roots);
    }
  }
}

function firstPass(radix: i32, from: usize, to: usize, span: usize, roots: usize): void {
  if (radix == 4) radix4(from, to, span, SAMPLE, roots, true, false);
  else radix2(from, to, span, roots);
}

function middlePass(radix: i32, from: usize, to: usize, span: usize, stride: usize, roots: usize): void {
  if (radix == 4) radix4(from, to, span, stride, roots, true, true);
  else if (radix == 3) radix3(from, to, span, stride, roots, true);
  else radix5(from, to, span, stride, roots, true);
}

function lastPass(radix: i32, from: usize, to: usize, span: usize, roots: usize): void {
  if (radix == 4) radix4(from, to, span, span, roots, false, true);
  else if (radix == 3) radix3(from, to, span, span, roots, false);
  else radix5(from, to, span, span, roots, false);
}

/** Bluestein's way: since 2ik = i² + k² - (k - i)², the transform is a convolution between two products with a chirp. */
function chirpTransform(plan: Plan, data: usize): void {
  const inner = changetype<Plan>(plan.convolution);
  const bytes = <usize>plan.length * SAMPLE;
  const padded = <usize>inner.length * SAMPLE;
  const line = plan.gains + padded;
  const spare = line + padded;
  for (let at: usize = 0; at < bytes; at += SAMPLE) v128.store(line + at, twiddled(v128.load(data + at), plan.roots + at, true));
  clear(line + bytes, inner.length - plan.length);
  const spectrum = fft(inner, line, spare);
  for (let at: usize = 0; at < padded; at += SAMPLE) v128.store(spectrum + at, twiddled(v128.load(spectrum + at), plan.gains + at, true));
  const backwards = fft(inner, spectrum, spectrum == line ? spare : line);
  for (let at: usize = 0; at < bytes; at += SAMPLE) {
    v128.store(data + at, twiddled(v128.load(backwards + select<usize>(padded - at, 0, at)), plan.roots + at, true));
  }
}

/** Transforms `data`, spoiling it and `spare`, and returns whichever of the two holds the result. */
export function fft(plan: Plan, data: usize, spare: usize): usize {
  if (plan.convolution) chirpTransform(plan, data);
  let stride = SAMPLE;
  for (let index = 0, radix = plan.radix(0); radix != 0; radix = plan.radix(++index)) {
    const span = <usize>(plan.length / radix) * SAMPLE;
    if (radix > 5 || plan.length & 1) oddRadix(radix, data, spare, span, stride, plan.roots);
    else if (index == 0) firstPass(radix, data, spare, span, plan.roots);
    else if (span == stride) lastPass(radix, data, spare, span, plan.roots);
    else middlePass(radix, data, spare, span, stride, plan.roots);
    stride *= radix;
    const result = spare;
    spare = data;
    data = result;
  }
  return data;
}
