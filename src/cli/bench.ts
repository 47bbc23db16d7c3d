import { powerAt } from '../analysis/components';
import { InputError } from '../design/errors';
import { LIMITS } from '../design/limits';
import { paperDesign } from '../design/presets';
import type { Design } from '../design/schema';
import { toFigures } from '../math/rounding';
import type { EdgeModel } from '../physics/types';
import type { Solution, Solver } from '../solver/types';
import { printJson } from './output';
import { clearProgress, showProgress } from './progress';
import { scaleDesign } from './scale';
import { withSolver } from './withSolver';
import { yard } from './yardstick';

interface GridSize {
  thetaCount: number;
  phiCount: number;
}

export interface BenchSettings {
  scale: number;
  threads?: number;
  edge: EdgeModel;
  grid?: GridSize;
  json: boolean;
}

/** Warm runs go on for this long, so that one of them escapes whatever else the machine is doing. */
const PATIENCE_SECONDS = 12;
const MOST_RUNS = 40;
const CHECKED_DIRECTIONS = 200;

/** Past the limit on directions, the pattern stays at its own sampling rate. */
function gridFor(scale: number): GridSize | undefined {
  const steps = Math.max(1, Math.round(360 * scale));
  return (steps + 1) * 2 * steps <= LIMITS.directions ? { thetaCount: steps + 1, phiCount: 2 * steps } : undefined;
}

interface Run {
  seconds: number;
  solution: Solution;
  field?: Float32Array;
}

async function timeOnce(solver: Solver, design: Design, edge: EdgeModel, grid: GridSize | undefined): Promise<Run> {
  solver.forget();
  const began = performance.now();
  const solution = await solver.solve(design, design.frequenciesGHz[0], { edge });
  const pattern = await solution.sphere();
  const field = grid && (await pattern.grid(grid.thetaCount, grid.phiCount));
  return { seconds: (performance.now() - began) / 1000, solution, field };
}

/** The strongest direction of the timed result and a spread of others: their angles, and the field at each. */
async function sampleOf(
  { solution, field }: Run,
  grid: GridSize | undefined,
): Promise<{ angles: number[]; values: number[] }> {
  if (!field || !grid) {
    // Half of these crowd round the axis, where a large dish has its beam.
    const thetas = Array.from(
      { length: CHECKED_DIRECTIONS / 4 },
      (_, i) => 180 * (i / (CHECKED_DIRECTIONS / 4)) ** (i % 2 ? 1 : 4),
    );
    const phis = [0, 37, 90, 211];
    const values = await (await solution.sphere()).cuts(thetas, phis);
    return { angles: phis.flatMap((phi) => thetas.flatMap((theta) => [theta, phi])), values: [...values] };
  }
  const { thetaCount, phiCount } = grid;
  let strongest = 0;
  for (let at = 0, most = 0; at < field.length; at += 4) {
    const power = powerAt(field, at / 4);
    if (power > most) [strongest, most] = [at / 4, power];
  }
  const spread = Array.from({ length: CHECKED_DIRECTIONS - 1 }, (_, i) =>
    Math.floor((((i + 1) * 0.6180339887) % 1) * thetaCount * phiCount),
  );
  const indices = [strongest, ...spread];
  return {
    angles: indices.flatMap((index) => [
      (180 * Math.floor(index / phiCount)) / (thetaCount - 1),
      (360 * (index % phiCount)) / phiCount,
    ]),
    values: indices.flatMap((index) => [...field.subarray(4 * index, 4 * index + 4)]),
  };
}

async function errorDbOf(run: Run, grid: GridSize | undefined): Promise<number> {
  const { angles, values } = await sampleOf(run, grid);
  const direct = await run.solution.direct(Float64Array.from(angles));
  const largest = (field: ArrayLike<number>): number =>
    Math.max(...Array.from({ length: field.length / 4 }, (_, i) => Math.sqrt(powerAt(field, i))));
  return 20 * Math.log10(largest(values.map((value, i) => value - direct[i])) / largest(direct));
}

const rounded = (value: number): number => toFigures(value, 4);

/** Times a design from its description to a stored whole-sphere pattern, and prints the best warm run. */
export async function runBench(
  given: Design | undefined,
  { scale, threads, edge, json, ...settings }: BenchSettings,
): Promise<void> {
  const design = scaleDesign(given ?? paperDesign, scale);
  const grid = settings.grid ?? gridFor(scale);
  if (grid && grid.thetaCount * grid.phiCount > LIMITS.directions)
    throw new InputError(`--grid: the limit is ${LIMITS.directions} directions`);
  await withSolver(threads, async (solver) => {
    solver.control = { isCancelled: () => false, onProgress: showProgress };
    const yardBefore = yard();
    let last = await timeOnce(solver, design, edge, grid);
    let best = { seconds: Infinity, phases: {} };
    let runs = 0;
    for (let spent = 0; runs === 0 || (runs < MOST_RUNS && spent < PATIENCE_SECONDS); runs++) {
      last = await timeOnce(solver, design, edge, grid);
      spent += last.seconds;
      if (last.seconds < best.seconds) best = { seconds: last.seconds, phases: { ...last.solution.phaseSeconds } };
    }
    const errorDb = await errorDbOf(last, grid);
    const yardSeconds = Math.min(yardBefore, yard());
    const phases = Object.entries<number>(best.phases).map(([phase, seconds]) => ({
      phase,
      seconds: rounded(seconds),
      yards: rounded(seconds / yardSeconds),
    }));
    const report = {
      seconds: rounded(best.seconds),
      yards: rounded(best.seconds / yardSeconds),
      yardSeconds: rounded(yardSeconds),
      peakRssMiB: Math.round(process.resourceUsage().maxRSS / 1024),
      errorDb: rounded(errorDb),
      scale,
      threads: solver.threads,
      edge,
      grid: grid ?? null,
      runs,
      phases,
    };
    clearProgress();
    if (json) return printJson(report);
    const where = grid ? `on ${grid.thetaCount} × ${grid.phiCount} directions` : 'at its own sampling rate';
    const row = (name: string, seconds: number): string =>
      `  ${name.padEnd(28)}${seconds.toFixed(3).padStart(9)} s${(seconds / yardSeconds).toFixed(2).padStart(9)} yards`;
    console.log(
      [
        `The whole sphere ${where}; scale ${scale}, edge ${edge}, ${solver.threads} thread(s), best of ${runs} warm run(s)`,
        ...phases.map(({ phase, seconds }) => row(phase, seconds)),
        row('Total', best.seconds),
        `Peak memory ${report.peakRssMiB} MiB; error against direct integration ${errorDb.toFixed(1)} dB`,
      ].join('\n'),
    );
  });
}
