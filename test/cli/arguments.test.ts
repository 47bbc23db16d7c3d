import { InvalidArgumentError } from 'commander';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valuesOf } from '../../src/analysis/range';
import { parseDecimal, parseGrid, parseListOrRange, parseRange } from '../../src/cli/arguments';

const seeded = { seed: 7, numRuns: 300 };
const angle = fc.double({ min: -360, max: 360, noNaN: true }).map((value) => value + 0);

describe('option values', () => {
  it('reads back any list that was printed', () => {
    fc.assert(
      fc.property(fc.array(angle, { minLength: 1 }), (angles) => {
        expect(parseListOrRange(angles.join(','))).toEqual(angles);
      }),
      seeded,
    );
  });

  it('includes both ends of a range', () => {
    fc.assert(
      fc.property(angle, angle, fc.integer({ min: 2, max: 50 }), (start, end, count) => {
        const values = valuesOf(parseRange(`${start}:${end}:${count}`));
        expect(values).toHaveLength(count);
        expect(values[0]).toBeCloseTo(start, 10);
        expect(values[count - 1]).toBeCloseTo(end, 10);
      }),
      seeded,
    );
  });

  it('takes the start of a range of one', () => {
    expect(valuesOf(parseRange('5:9:1'))).toEqual([5]);
  });

  it.each(['', ' ', '0x10', 'Infinity', 'NaN', '1e999', '1,5', '3dB'])('refuses %j as a number', (text) => {
    expect(() => parseDecimal(text)).toThrow('not a finite number');
  });

  it('gives finite numbers or a message, whatever the text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0123456789::,,.-+ex ') });
    fc.assert(
      fc.property(text, fc.constantFrom(parseListOrRange, parseGrid), (value, parse) => {
        let parsed = {};
        try {
          parsed = parse(value);
        } catch (error) {
          expect(error).toBeInstanceOf(InvalidArgumentError);
        }
        expect(Object.values(parsed).every(Number.isFinite)).toBe(true);
      }),
      seeded,
    );
  });

  it('reads a grid as θ by φ, up to the limit', () => {
    expect(parseGrid('1473x2945')).toEqual({ thetaCount: 1473, phiCount: 2945 });
    expect(() => parseGrid('100000x100000')).toThrow('the limit is');
  });
});
