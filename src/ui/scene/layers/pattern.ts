import type { PatternSurface } from '../../../analysis/scene/patternSurface';
import { type ColourBar, levelBar } from '../colourBars';
import type { Layer } from '../stage/shapes';

export const patternBar = ({ rangeDbi }: PatternSurface): ColourBar => levelBar('Pattern, dBi', rangeDbi);

export function patternLayer(pattern: PatternSurface): Layer {
  return { shapes: [{ kind: 'surface', mesh: pattern.mesh, scale: patternBar(pattern).scale, shading: 0.45 }] };
}
