import { toFigures } from '../../math/rounding';
import { parseNumber } from './numbers';

/** By the unit's name in lower case. */
export const GIGAHERTZ_PER_UNIT: ReadonlyMap<string, number> = new Map(
  Object.entries({ hz: 1e-9, khz: 1e-6, mhz: 1e-3, ghz: 1, thz: 1e3 }),
);
const LONGEST_LABEL = 300;

/** Undefined for a value that cannot be a frequency. */
export function toGigahertz(value: number | undefined, unit: string): number | undefined {
  const gigahertz = (value ?? 0) * (GIGAHERTZ_PER_UNIT.get(unit.toLowerCase()) ?? 0);
  return gigahertz >= 1e-9 && gigahertz <= 1e9 ? toFigures(gigahertz, 12) : undefined;
}

/** For a frequency whose unit is not given: antennas with patterns work between 100 kHz and 100 THz. */
export const guessGigahertz = (value: number | undefined): number | undefined =>
  toGigahertz(value, (value ?? 0) >= 1e5 ? 'Hz' : 'GHz');

export const frequencyUnitIn = (label: string): string | undefined => /(?<![a-z])[kmgt]?hz\b/i.exec(label)?.[0];

/** The last number with a unit of frequency in a title or a file's name. */
export function frequencyIn(label: string): number | undefined {
  const found = [
    ...label.slice(0, LONGEST_LABEL).matchAll(/(\d+(?:[.,]\d+)?(?:[ed][+-]?\d+)?)[\s;,_]*([kmgt]?hz)(?![a-z])/gi),
  ].at(-1);
  return found ? toGigahertz(parseNumber(found[1]), found[2]) : undefined;
}
