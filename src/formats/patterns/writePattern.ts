import { InputError } from '../../design/errors';
import { isEvenlySpaced, meanStep } from '../../math/sequences';
import { writePatternCsv } from './write/csv';
import { writeCut } from './write/cut';
import { writeFfd } from './write/ffd';
import { writeGrd } from './write/grd';
import type { PatternGrid, WriteOptions } from './write/grid';

/** Each is also its file's extension. */
export const PATTERN_FORMATS = ['cut', 'grd', 'ffd', 'csv'] as const;
export type PatternFormat = (typeof PATTERN_FORMATS)[number];

interface Writer {
  write(grids: readonly PatternGrid[], options: WriteOptions): Generator<string>;
  /** The angles that the format gives by a range, not one by one. */
  even: ('θ' | 'φ')[];
}

const WRITERS: Record<PatternFormat, Writer> = {
  cut: { write: writeCut, even: ['θ'] },
  grd: { write: writeGrd, even: ['θ', 'φ'] },
  ffd: { write: writeFfd, even: ['θ', 'φ'] },
  csv: { write: writePatternCsv, even: [] },
};

const LONGEST_TITLE = 80;

/** The format that a file's extension names. */
export function patternFormatOf(fileName: string): PatternFormat {
  const format = PATTERN_FORMATS.find((extension) => fileName.toLowerCase().endsWith(`.${extension}`));
  if (format) return format;
  throw new InputError(`${fileName}: the extension names no pattern format; use .${PATTERN_FORMATS.join(', .')}`);
}

/** Refuses angles that the format cannot hold. Call it before a long solve. */
export function checkAngles(format: PatternFormat, thetasDeg: readonly number[], phisDeg: readonly number[]): void {
  for (const name of WRITERS[format].even) {
    const angles = name === 'θ' ? thetasDeg : phisDeg;
    if (!isEvenlySpaced(angles, meanStep(angles))) {
      throw new InputError(`A .${format} file needs equally spaced ${name}; give a range, or write another format`);
    }
  }
}

/** The file's text, in chunks. Every grid has the same angles. */
export function writePattern(
  format: PatternFormat,
  grids: readonly PatternGrid[],
  { components = 'ludwig3', title = '' }: Partial<WriteOptions> = {},
): Generator<string> {
  checkAngles(format, grids[0].thetasDeg, grids[0].phisDeg);
  const name = title.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return WRITERS[format].write(grids, { components, title: `Sidelobe ${name.slice(0, LONGEST_TITLE)}`.trim() });
}
