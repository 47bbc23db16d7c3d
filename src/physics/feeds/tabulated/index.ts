import { carriesPolarization, isSameFrequency, nearestPatternIndex } from '../../../design/feedTable';
import { unpackNumbers } from '../../../design/packedNumbers';
import type { Polarization } from '../../../design/schema';
import type { FeedAxis, StoredPattern, TableFeedDesign } from '../../../design/tabulatedFeed';
import { toFigures } from '../../../math/rounding';
import { scale, type Vec3 } from '../../../math/vector';
import type { FeedPattern } from '../../types';
import { JONES_VECTORS } from '../polarization';
import { feedFrameOf, placedPattern } from './placedPattern';
import { sampledPattern } from './sampledPattern';
import { WavePattern } from './wavePattern';

const MOST_KEPT = 16;

// Each solve brings a fresh copy of the design, so sources are known by their data. The newest is last.
const kept: { data: string; settings: string; source: FeedPattern }[] = [];

function buildSource(stored: StoredPattern, polarization: Polarization, axis?: FeedAxis): FeedPattern {
  if (stored.form !== 'waves') return sampledPattern(stored, JONES_VECTORS[polarization], feedFrameOf(axis));
  return new WavePattern({ degree: stored.degree, order: stored.order, values: unpackNumbers(stored.data) });
}

function keptSource(stored: StoredPattern, polarization: Polarization, axis?: FeedAxis): FeedPattern {
  const { data, ...shape } = stored;
  const settings = JSON.stringify([shape, polarization, axis]);
  const at = kept.findIndex((entry) => entry.settings === settings && entry.data === data);
  const source = at >= 0 ? kept.splice(at, 1)[0].source : buildSource(stored, polarization, axis);
  kept.push({ data, settings, source });
  if (kept.length > MOST_KEPT) kept.shift();
  if (source instanceof WavePattern) source.table.clearIfFull();
  return source;
}

/** The point of the file, in wavelengths of `stored`, that lies on the feed's origin. It is one point at all frequencies. */
function pivotOf({ patterns, centeredOn }: TableFeedDesign, stored: StoredPattern): Vec3 | undefined {
  const centered = centeredOn === undefined ? undefined : patterns[centeredOn];
  if (!centered?.phaseCenter) return undefined;
  const ratio = stored.frequencyGHz && centered.frequencyGHz ? stored.frequencyGHz / centered.frequencyGHz : 1;
  return scale(centered.phaseCenter, ratio);
}

/** The embedded pattern nearest in frequency, taken as it is in wavelengths. */
export function tabulatedFeedPattern(
  pattern: TableFeedDesign,
  frequencyGHz: number,
  polarization: Polarization | undefined,
): FeedPattern {
  const stored = pattern.patterns[nearestPatternIndex(pattern, frequencyGHz)];
  // Levels are polarised about the feed's own axis, and planes are measured from it.
  if (stored.form === 'levels') return keptSource(stored, polarization ?? 'x', pattern.axis);
  if (stored.form === 'planes') return keptSource(stored, polarization ?? 'x');
  const center = stored.form === 'waves' ? stored.center : (stored.phaseCenter ?? [0, 0, 0]);
  return placedPattern(keptSource(stored, 'x'), center, feedFrameOf(pattern.axis, pivotOf(pattern, stored)));
}

/** Where the design asks of an embedded pattern what it does not hold. */
export function tabulatedFeedWarnings(
  pattern: TableFeedDesign,
  frequencyGHz: number,
  polarization: Polarization | undefined,
): string[] {
  const warnings: string[] = [];
  const name = pattern.source ? `The feed from ${pattern.source}` : 'The tabulated feed';
  const nearestGHz = pattern.patterns[nearestPatternIndex(pattern, frequencyGHz)].frequencyGHz;
  if (nearestGHz && !isSameFrequency(nearestGHz, frequencyGHz)) {
    const [wanted, used] = [frequencyGHz, nearestGHz].map((value) => toFigures(value, 6));
    warnings.push(`${name} has no pattern at ${wanted} GHz. That of ${used} GHz is used, as if the feed were scaled.`);
  }
  if (polarization && carriesPolarization(pattern)) {
    warnings.push(`${name} carries its own polarisation, so the setting "${polarization}" has no effect.`);
  }
  return warnings;
}
