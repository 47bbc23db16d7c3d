import { DesignError, InputError } from '../design/errors';
import { parseDesign } from '../design/parse';
import type { Design } from '../design/schema';
import { toFigures } from '../math/rounding';

/** Multiplies every frequency, and checks that the antenna is still within the limits. */
export function scaleDesign(design: Design, scale: number): Design {
  if (scale === 1) return design;
  // Rounded, so that 0.1 × 3 reads 0.3 in the output.
  const frequenciesGHz = design.frequenciesGHz.map((frequency) => toFigures(frequency * scale, 15));
  try {
    return parseDesign({ ...design, frequenciesGHz });
  } catch (error) {
    throw error instanceof DesignError ? new InputError(`At scale ${scale}, ${error.message}`) : error;
  }
}
