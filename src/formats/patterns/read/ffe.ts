import { quote } from '../../text/errors';
import { toGigahertz } from '../../text/frequencies';
import type { LineReader } from '../../text/lines';
import { parseNumber, splitFields } from '../../text/numbers';
import type { PatternContent, SampledPattern } from '../types';
import { GainScale } from './gainScale';
import { addPattern, FIELD_ROW, samplesFor } from './shared';

const COMMENT = /^[\s"]*\*\*/;
const KEY = /^[\s"]*#+([^:"#]*):(.*)$/;
const FIELD_COLUMNS = ['theta', 'phi', 're(etheta)', 'im(etheta)', 're(ephi)', 'im(ephi)'];

interface BlockHeading {
  keys: Map<string, string>;
  columns: string[];
}

/** Reads the lines ahead of a block's rows; undefined at the end of the file. */
function nextHeading(lines: LineReader): BlockHeading | undefined {
  const heading: BlockHeading = { keys: new Map(), columns: [] };
  for (let line = lines.peekFilled(); line !== undefined; line = lines.peekFilled()) {
    if (lines.tryNumbers(line)) return heading;
    lines.nextFilled();
    const [, key, value] = KEY.exec(line) ?? [];
    if (key) heading.keys.set(key.trim().toLowerCase(), value.replace(/^[\s",;]+/, ''));
    else if (/^[\s"]*#/.test(line) && heading.columns.length === 0) {
      heading.columns = line.toLowerCase().match(/[a-z][a-z()]*/g) ?? [];
    } else if (/^[\s"]*[\d+-]/.test(line) && heading.columns.length > 0) {
      // This is the first row, with a damaged number, which this names.
      lines.numbersOf(line, FIELD_ROW);
    }
  }
  return heading.keys.has('frequency') ? lines.fail('the file ends before the rows of its last block') : undefined;
}

function checkKind(lines: LineReader, { keys }: BlockHeading): void {
  const expect = (key: string, allowed: RegExp, wanted: string): void => {
    const value = keys.get(key);
    if (value && !allowed.test(value)) lines.fail(`the ${key} is ${quote(value)}; ${wanted}`);
  };
  expect('file type', /^far.field/i, 'only a far field is a pattern');
  expect('coordinate system', /^spherical/i, 'request the far field in spherical coordinates');
  expect('result type', /^(?!rcs)/i, "a radar cross-section is no antenna's pattern");
}

function readBlock(lines: LineReader, heading: BlockHeading): SampledPattern {
  const { keys, columns } = heading;
  const numberOf = (key: string): number | undefined =>
    parseNumber(splitFields(keys.get(key) ?? '', lines.decimalComma)[0] ?? '');
  const countOf = (angle: string): number =>
    numberOf(`no. of ${angle.toLowerCase()} samples`) ??
    lines.fail(
      `rows follow without "#No. of ${angle} Samples"; it is missing, or the last block's counts are too small`,
    );
  checkKind(lines, heading);
  const line = lines.lineNumber;
  const [thetaCount, phiCount] = [countOf('Theta'), countOf('Phi')];
  const at = FIELD_COLUMNS.map((name, i) => (columns.length > 0 ? columns.indexOf(name) : i));
  if (at.includes(-1)) lines.fail(`the block has no column "${FIELD_COLUMNS[at.indexOf(-1)]}"`);
  const totalAt = columns.findIndex((name) => name.endsWith('(total)'));

  const samples = samplesFor(lines, thetaCount, phiCount, 6);
  const scale = new GainScale();
  let width: number | undefined;
  while (samples.count < thetaCount * phiCount) {
    const text = lines.nextFilled() ?? lines.fail(`the file ends before ${FIELD_ROW}`);
    if (COMMENT.test(text)) continue;
    const row = lines.numbersOf(text, FIELD_ROW, width ?? Math.max(...at, totalAt) + 1, width);
    width = row.length;
    samples.add(row[at[0]], row[at[1]], [row[at[2]], row[at[3]], row[at[4]], row[at[5]]], 'theta-phi');
    if (totalAt >= 0) scale.offer(samples, row[totalAt]);
  }
  const frequencyGHz = toGigahertz(numberOf('frequency'), 'Hz');
  return { kind: 'field', line, frequencyGHz, isGain: scale.applyTo(samples), samples };
}

/** Feko far fields: one pattern for each request and frequency. */
export function readFfe(lines: LineReader): PatternContent {
  const patterns: SampledPattern[] = [];
  const notes = new Set<string>();
  for (let heading = nextHeading(lines); heading; heading = nextHeading(lines)) {
    addPattern(lines, patterns, readBlock(lines, heading));
    if (heading.keys.has('origin') || heading.keys.has('u-vector')) {
      notes.add("The request's origin and axes in Feko's model are left out: it is read in its own.");
    }
  }
  if (patterns.length === 0) lines.fail('the file ends before its first far field');
  return { patterns, notes: [...notes] };
}
