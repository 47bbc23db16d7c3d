/** |rE|² in peak volts for a gain of 1 and one watt: 2η/4π. */
export const VOLTS_SQUARED_PER_GAIN = 376.730313 / (2 * Math.PI);

/** GRASP's ICOMP. */
export const GRASP_COMPONENT_CODES = { 'theta-phi': 1, circular: 2, ludwig3: 3 } as const;

/** GRASP's IGRID for a grid whose X is φ and whose Y is θ. */
export const THETA_PHI_GRID = 7;
