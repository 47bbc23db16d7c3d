// A field is four floats per direction: Eθ.re, Eθ.im, Eφ.re, Eφ.im, scaled so that |F|² is directivity.
// Its phase refers to the origin of the pattern frame.
import type { Design } from '../design/schema';
import type { Sphere } from '../math/sphere';
import type { Vec2 } from '../math/vector';
import type { Antenna, EdgeModel, IncidentField, Patch } from '../physics/types';

export interface SolveOptions {
  edge: EdgeModel;
  /** The largest error allowed in the surface integral, in dB relative to the peak. */
  accuracyDb: number;
  /** `paper` is the fixed polar split of Letrou and Boag: four quadrants, and then each patch in four. */
  subdivision: 'round' | 'paper';
  /** Levels of patches below a whole reflector; by default, as many as pay. 1 is the two-level fast PO. */
  depth?: number;
  /** Multiplies the sampling rate of MLPO's grids. Below 1 it spoils the result on purpose. */
  sampling: number;
  /** Lights each reflector from the one before by the plain sum, as a check on the multilevel one. */
  coupling?: 'all-pairs';
}

export const DEFAULT_OPTIONS: SolveOptions = { edge: 'michaeli', accuracyDb: -100, subdivision: 'round', sampling: 1 };

/** Which terms of F_feed + F_PO + F_PTD to sum. */
export interface Parts {
  feed: boolean;
  po: boolean;
  ptd: boolean;
  /** Only these bounces' currents; by default all. */
  bounces?: number[];
}

export const ALL_PARTS: Parts = { feed: true, po: true, ptd: true };

/** Pairs θ, φ in degrees. θ may be negative. */
export type Directions = Float64Array;

/** How the caller of a job follows and stops it. */
export interface Control {
  isCancelled(): boolean;
  onProgress(phase: string, fraction: number): void;
}

export class Cancelled extends Error {
  override name: string = 'AbortError';
  override message: string = 'The solve was cancelled';
}

/** The co-polar unit vector in Ludwig-3 components; cross-polar is the one orthogonal to it. */
export interface CoPolar {
  x: Vec2;
  y: Vec2;
}

/** Directivities (not in dB) in θ-major order: θ from 0° to 180° inclusive, φ from 0° up to but not including 360°. */
export interface PowerMap {
  thetaCount: number;
  phiCount: number;
  co: Float32Array;
  cross: Float32Array;
}

/** A pattern over the whole sphere, stored at its own sampling rate. */
export interface SpherePattern {
  /** The field on each cut in turn: direction index = φ index × θ count + θ index. */
  cuts(thetasDeg: readonly number[], phisDeg: readonly number[]): Promise<Float32Array>;
  /** The field in the order of a `PowerMap`. It is a view of the solver's memory, good until the next call. */
  grid(thetaCount: number, phiCount: number): Promise<Float32Array>;
  /** Each cell holds the largest value in it, so that fine lobes make no moiré. */
  powerMap(coPolar: CoPolar, thetaCount: number, phiCount: number): Promise<PowerMap>;
  /** Radiated power, as a share of a unit feed's. */
  power(): Promise<number>;
}

/** Anything that radiates, as the aggregation sees it: a sphere and a sampled pattern. */
export interface Radiator {
  kind: 'antenna' | 'reflector' | 'patch' | 'arc' | 'feed';
  sphere: Sphere;
  /** Its grid has `degree + 1` rings of constant θ, offset by half a step, of at most `2 degree + 2` directions. */
  degree: number;
  /** θ is in radians. */
  grid: { rings: readonly { theta: number; size: number }[] };
  /** The bounce whose currents it holds, for a reflector, patch or arc. */
  bounce?: number;
  patch?: Patch;
  /** Built on first use. */
  children(): Radiator[];
}

/** An antenna at one frequency, with its reflectors lit. It is good until the solver is given another one. */
export interface Solution {
  antenna: Antenna;
  options: SolveOptions;
  /** Per bounce, as a share of the feeds' power. */
  interceptedPower: number[];
  /** Where the design leaves the range of the theory. */
  warnings: string[];
  /** False where the antenna is past the limit for `sphere`. */
  wholeSphereFits: boolean;
  /** Seconds spent so far, by phase. */
  phaseSeconds: Record<string, number>;
  incidentField(bounce: number): IncidentField;
  /** Direct integration, sampled for just these directions: a narrow window is cheap on any dish. */
  direct(directions: Directions, parts?: Parts): Promise<Float32Array>;
  /** MLPO. The last pattern is kept, so asking again is free; asking for another ends the life of the last. */
  sphere(parts?: Parts): Promise<SpherePattern>;
  /** The method that would be quicker for these directions. */
  cheaperMethod(directions: Directions): 'direct' | 'mlpo';
  /** The tree that `sphere` sums. */
  tree(parts?: Parts): Radiator;
  /** MLPO for one radiator, named by the child indices that lead to it in `tree()`. Lives as a `sphere` does. */
  radiatorPattern(path: readonly number[]): Promise<SpherePattern>;
}

export interface Solver {
  threads: number;
  /** The control of the running job. */
  control: Control;
  /** Takes a checked design. The same arguments again return the kept solution. */
  solve(design: Design, frequencyGHz: number, options?: Partial<SolveOptions>): Promise<Solution>;
  /** Drops the kept solution, as a timing must. */
  forget(): void;
}
