import { linspace } from '../math/vector';

/** Equally spaced values, with both ends included. */
export interface Range {
  start: number;
  end: number;
  count: number;
}

export const valuesOf = (values: readonly number[] | Range): number[] =>
  'count' in values ? linspace(values.start, values.end, values.count) : [...values];

export const countOf = (values: readonly number[] | Range): number =>
  'count' in values ? values.count : values.length;
