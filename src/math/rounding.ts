/** Rounded to so many significant figures. Unlike the text of `toPrecision`, it prints without trailing zeros. */
export const toFigures = (value: number, figures: number): number => Number(value.toPrecision(figures));

/** The largest of 1 and the falling `factors`, times a power of ten, that is at most `value`. */
export function roundDown(value: number, factors: readonly number[]): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * (factors.find((factor) => factor * decade <= value) ?? 1);
}
