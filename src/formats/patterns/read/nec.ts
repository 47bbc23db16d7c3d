import { frequencyIn } from '../../text/frequencies';
import type { LineReader } from '../../text/lines';
import { fromPolar, SampleList } from '../samples';
import type { PatternContent, SampledPattern } from '../types';
import { GainScale } from './gainScale';
import { addPattern } from './shared';

export const NEC_BANNER = /-[\s,;]+RADIATION[\s,;]PATTERNS[\s,;]+-/;
const FREQUENCY = /^[\s,;"]*FREQUENCY[\s,;]*[=:]/;
const ROW_START = /^[\s,;"]*[+-]?\d*[.,]?\d+(?:[\s,;"-]|$)/;
const SENSE = /\b(?:LINEAR|RIGHT|LEFT)\b/;
const MOST_HEADING_LINES = 12;
const ROW = 'a row of the radiation pattern';

/** Fixed columns run together where a number fills its own, as in `0.00-999.99`. */
const separated = (line: string): string => line.replace(SENSE, '').replace(/(?<=[.,]\d\d)-(?=\d)/g, ' -');

function readRadiationPattern(lines: LineReader, frequencyGHz: number | undefined): SampledPattern {
  const line = lines.lineNumber;
  for (let skipped = 0; !ROW_START.test(lines.peekFilled() ?? ''); skipped++) {
    if (lines.nextFilled() === undefined || skipped > MOST_HEADING_LINES)
      lines.fail('the radiation pattern has no rows');
  }
  const samples = new SampleList(lines);
  const scale = new GainScale();
  const isRow = (text: string): boolean => ROW_START.test(text) || SENSE.test(text);
  while (isRow(lines.peekFilled() ?? '')) {
    const row = lines.numbersOf(separated(lines.nextFilled() ?? ''), ROW, 11, 11);
    samples.add(row[0], row[1], fromPolar(row[7], row[8], row[9], row[10]), 'theta-phi');
    scale.offer(samples, row[4]);
  }
  return { kind: 'field', line, frequencyGHz, isGain: scale.applyTo(samples), samples };
}

/** The printed report of NEC-2: one pattern for each table of radiation patterns. */
export function readNec(lines: LineReader): PatternContent {
  const patterns: SampledPattern[] = [];
  let frequencyGHz: number | undefined;
  for (let line = lines.nextFilled(); line !== undefined; line = lines.nextFilled()) {
    if (FREQUENCY.test(line)) frequencyGHz = frequencyIn(line);
    else if (NEC_BANNER.test(line)) addPattern(lines, patterns, readRadiationPattern(lines, frequencyGHz));
  }
  if (patterns.length === 0) lines.fail('the NEC report has no table of RADIATION PATTERNS; add an RP card');
  return { patterns, notes: [] };
}
