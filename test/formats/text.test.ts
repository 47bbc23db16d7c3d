import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeCsv } from '../../src/formats/text/csv';
import { decodeFile, decodeText } from '../../src/formats/text/decode';
import { extensionOf, stemOf } from '../../src/formats/text/fileNames';
import { checkFileSize } from '../../src/formats/text/limits';
import { LineReader } from '../../src/formats/text/lines';
import { parseNumber, parseNumbers } from '../../src/formats/text/numbers';
import { parsePlainRow } from '../../src/formats/text/plainNumbers';
import { utf8 } from '../support/files';

describe('decoding', () => {
  test('reads Windows-1252, and says that it guessed', () => {
    expect(decodeFile(Buffer.from('Größe 5°', 'latin1'), 'a')).toEqual({ text: 'Größe 5°', guessedCodePage: true });
  });

  test('joins gzip members', () => {
    expect(decodeText(Buffer.concat([gzipSync('1 2\n'), gzipSync('3 4\n')]), 'a')).toBe('1 2\n3 4\n');
  });

  test.each([
    [utf8(' \n'), /empty/],
    [utf8('PK\x03\x04abc'), /zip archive/],
    [Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 68, 82, 65, 65), /binary/],
  ])('refuses what is no text', (bytes, cause) => {
    expect(() => decodeText(bytes, 'a.cut')).toThrow(cause);
  });

  test('refuses a file, or gzip data, past the limits, whatever size it declares', () => {
    expect(() => checkFileSize('big.cut', 3e8)).toThrow('big.cut: the file is 300 MB; the limit is 256 MB');
    const bomb = gzipSync(Buffer.alloc(4e7, '0'));
    expect(() => decodeText(bomb, 'a.gz')).toThrow(/unpacks to more than the limit, 32 MB/);
    bomb.writeUInt32LE(100, bomb.length - 4);
    expect(() => decodeText(bomb, 'a.gz')).toThrow(/unpacks to more than the limit/);
  });

  test('never gives other text for damaged gzip data', () => {
    const text = Array.from({ length: 300 }, (_, i) => Math.sin(i)).join('\n');
    const packed = gzipSync(text);
    const damage = fc.tuple(fc.noBias(fc.integer({ min: 10, max: packed.length - 2 })), fc.nat(8));
    fc.assert(
      fc.property(damage, ([at, bit]) => {
        const bytes = bit === 8 ? packed.subarray(0, at) : Uint8Array.from(packed).with(at, packed[at] ^ (1 << bit));
        let result = text;
        try {
          result = decodeText(bytes, 'a.gz');
        } catch (error) {
          expect(error.message).toMatch(/^a\.gz: .*(damaged|cut short)/);
        }
        expect(result).toBe(text);
      }),
      { seed: 1 },
    );
  });

  test('takes names apart', () => {
    expect([stemOf('C:\\a.b\\Horn.v2.CUT.gz'), extensionOf('a/Horn.CUT.GZ')]).toEqual(['Horn.v2', 'cut']);
  });
});

describe('numbers', () => {
  test.each([
    ['0.1234E+02', 12.34],
    ['1.5D-3', 0.0015],
    ['0.123-100', 1.23e-101],
    ['−2,5', -2.5],
    ['+.5', 0.5],
    ['1e999', undefined],
    ['0x10', undefined],
    ['', undefined],
    ['2020-10', undefined],
  ])('%s is %s', (field, value) => expect(parseNumber(field)).toBe(value));

  test.each([
    ['1 2\t3', [1, 2, 3]],
    ['1,5;2,5;;', [1.5, 2.5]],
    ['1,5  -2,5E+01', [1.5, -25]],
    ['1,5,2', [1, 5, 2]],
    ['1,5, 2', [1, 5, 2]],
    ['"1,5","2"', [1.5, 2]],
    ['1,234;0.5', undefined],
    ['1.234,5;2', undefined],
  ])('the row %s', (row, numbers) => expect(parseNumbers(row)).toEqual(numbers));

  test('any row comes back in any spelling', () => {
    const row = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 2, maxLength: 6 });
    const spelling = fc.constantFrom([' ', '.'], [',', '.'], ['\t', ','], [';', ','], [' ', ',']);
    fc.assert(
      fc.property(row, spelling, fc.constantFrom('e', 'D'), (values, [separator, point], letter) => {
        const fields = values.map((value) => value.toExponential(16).replace('.', point).replace('e', letter));
        expect(parseNumbers(fields.join(separator)).map((value) => value + 0)).toEqual(
          values.map((value) => value + 0),
        );
      }),
      { seed: 2 },
    );
  });

  test('plain rows give the very doubles that the language does', () => {
    const field = fc.oneof(
      fc.stringMatching(/^[+-]?\d{0,18}\.?\d{0,18}([eE][+-]?\d{0,3})?$/),
      fc.stringMatching(/^[\d.eE+-]{1,6}$/),
      fc.tuple(fc.double({ min: -1e3, max: 1e3 }), fc.nat(17)).map(([value, digits]) => value.toExponential(digits)),
    );
    fc.assert(
      fc.property(field, fc.constantFrom(',', ';', '\t'), (text, mark) => {
        const wanted = text !== '' && Number.isFinite(Number(text)) ? [1, Number(text), 2] : undefined;
        expect(parsePlainRow(`1${mark} ${text} ${mark}2`, mark)).toEqual(wanted);
      }),
      { seed: 6, numRuns: 3000 },
    );
  });

  test.each([
    ['1 2,3', ','],
    [',1,2', ','],
    ['1,5 2', ' '],
    ['1\f2', ' '],
  ])('%j is no plain row under %j', (row, mark) => expect(parsePlainRow(row, mark)).toBeUndefined());

  test('a lone 1,5 is one number in a file with decimal commas', () => {
    const reader = new LineReader('0,5 2,5\n1,5\n', 'a');
    expect([reader.nextNumbers('a row'), reader.nextNumbers('a row')]).toEqual([[0.5, 2.5], [1.5]]);
  });
});

test('a reader counts lines across any line end, and reports progress', () => {
  const reader = new LineReader('1\r\n\r2\n;;\nx 3', 'a.txt');
  expect([reader.nextNumbers('a'), reader.nextNumbers('b')]).toEqual([[1], [2]]);
  expect(() => reader.nextNumbers('a height')).toThrow(
    'a.txt, line 5: expected a height, but "x" is not a finite number',
  );

  const shares = [];
  const long = new LineReader(`${'1'.repeat(99)}\n`.repeat(35_000), 'a', (share) => shares.push(share));
  while (long.next() !== undefined);
  expect(shares.map((share) => share.toFixed(1))).toEqual(['0.3', '0.6', '0.9']);
});

test('CSV guards formulas, and leaves negative numbers alone', () => {
  expect(
    writeCsv(
      ['=a', 'b'],
      [
        ['x,y', -1.5],
        ['@c', Number.NaN],
      ],
    ),
  ).toBe(`"'=a",b\n"x,y",-1.5\n"'@c",\n`);
});
