/** Rounded to so many significant figures. Unlike the text of `toPrecision`, it prints without trailing zeros. */
export const toFigures = (value: number, figures: number): number => Number(value.toPrecision(figures));
