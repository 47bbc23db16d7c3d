/** Directions over the whole sphere: θ from pole to pole, and φ round one turn. */
export interface GridSize {
  thetaCount: number;
  phiCount: number;
}

/** The grid on which a pattern is timed: steps of 0.5°/scale. */
export function gridAtScale(scale: number): GridSize {
  const steps = Math.max(1, Math.round(360 * scale));
  return { thetaCount: steps + 1, phiCount: 2 * steps };
}
