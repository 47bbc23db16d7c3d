// The amplitudes and complex fields that a table's columns stand for.
import { toRadians, type Vec2 } from '../../../math/vector';
import type { LineReader } from '../../text/lines';
import type { FileComponents } from '../samples';
import type { Column, Component } from './tableColumns';

export interface Table {
  lines: LineReader;
  columns: Column[];
  notes: Set<string>;
  /** The least and the largest of the levels whose names do not say dB, once they are needed. */
  bareLevels?: Vec2;
  /** Throws at the line of a row, or of the header. */
  fail(reason: string, row?: number): never;
}

type Cell<Value> = (row: number) => Value;

const PAIRS: [Component, Component, FileComponents][] = [
  ['theta', 'phi', 'theta-phi'],
  ['x', 'y', 'ludwig3'],
  ['rhcp', 'lhcp', 'circular'],
  ['co', 'cross', 'ludwig3'],
];
const LARGEST_DB = 1000;

export const findColumn = ({ columns }: Table, role: Column['role'], component?: Component): Column | undefined =>
  columns.find((column) => column.role === role && (!component || column.component === component));
const voltsPerUnit = ({ name }: Column): number => (/\bmv\b/.test(name) ? 1e-3 : /\W[uµ]v\b/.test(name) ? 1e-6 : 1);

function rangeOfBareLevels({ columns }: Table): Vec2 {
  let [least, largest] = [Infinity, -Infinity];
  for (const { values } of columns.filter(({ role, name }) => role === 'level' && !name.includes('db'))) {
    for (const value of values) {
      least = Math.min(least, value);
      largest = Math.max(largest, value);
    }
  }
  return [least, largest];
}

/** A column of levels, as amplitudes. Where its name gives no unit, the table's values decide. */
export function amplitudes(table: Table, column: Column): Cell<number> {
  const { values } = column;
  const isPower = /gain|dir|power|w\W*$/.test(column.name);
  let isDb = column.name.includes('db');
  if (!isDb) {
    const isLinear = /lin|mag|abs|amp|\bm?v\b/.test(column.name);
    table.bareLevels ??= rangeOfBareLevels(table);
    const [least, largest] = table.bareLevels;
    isDb = least < 0 || (largest > 1.001 && !isLinear && !isPower);
    table.notes.add(
      `The levels name no unit; they are taken as ${isDb ? 'dB' : isPower ? 'power ratios' : 'amplitudes'}.`,
    );
  }
  const factor = voltsPerUnit(column);
  return (row) => {
    if (!isDb) return isPower ? Math.sqrt(values[row]) : factor * values[row];
    if (values[row] > LARGEST_DB) table.fail(`${values[row]} cannot be a level in dB`, row);
    return 10 ** (values[row] / 20);
  };
}

/** One component, if the table gives it with its phase. */
export function complexValues(table: Table, component: Component): Cell<Vec2> | undefined {
  const [re, im, level, phase] = (['re', 'im', 'level', 'phase'] as const).map((role) =>
    findColumn(table, role, component),
  );
  if (re && im) {
    const [reals, imaginaries, factors] = [re.values, im.values, [re, im].map(voltsPerUnit)];
    return (row) => [factors[0] * reals[row], factors[1] * imaginaries[row]];
  }
  if (!level || !phase) return undefined;
  const [amplitude, phases] = [amplitudes(table, level), phase.values];
  return (row) => [
    amplitude(row) * Math.cos(toRadians(phases[row])),
    amplitude(row) * Math.sin(toRadians(phases[row])),
  ];
}

/** The field of a row, if the table gives phases. */
export function complexField(table: Table): { field: Cell<number[]>; components: FileComponents } | undefined {
  for (const [one, other, components] of PAIRS) {
    const [first, second] = [complexValues(table, one), complexValues(table, other)];
    if (!first || !second) continue;
    if (one === 'co') table.notes.add('The co-polar direction is taken as x.');
    return { field: (row) => [...first(row), ...second(row)], components };
  }
  const alone = complexValues(table, 'co') ?? complexValues(table, 'total');
  if (!alone) return undefined;
  table.notes.add('The table has one component: it is taken as polarised along x, with no cross-polar field.');
  return { field: (row) => [...alone(row), 0, 0], components: 'ludwig3' };
}

/** The amplitude of the whole field: the total's column, or the sum of two components' powers, or the first level. */
export function totalAmplitude(table: Table): Cell<number> {
  const total = findColumn(table, 'level', 'total');
  for (const [one, other] of total ? [] : PAIRS) {
    const pair = [findColumn(table, 'level', one), findColumn(table, 'level', other)].flatMap((column) => column ?? []);
    if (pair.length < 2) continue;
    const [first, second] = pair.map((column) => amplitudes(table, column));
    return (row) => Math.hypot(first(row), second(row));
  }
  return amplitudes(
    table,
    total ?? findColumn(table, 'level') ?? table.fail('no column holds a level, or a whole field'),
  );
}

export function planeAmplitudes(table: Table): Cell<number>[] {
  const levels = table.columns.filter(({ role }) => role === 'level');
  let planes = [findColumn(table, 'level', 'ePlane'), findColumn(table, 'level', 'hPlane')].flatMap(
    (column) => column ?? [],
  );
  if (planes.length === 0 && levels.length === 2 && levels[0].component === levels[1].component) {
    planes = levels;
    if (levels[0].name) table.notes.add('The first level is taken as the E-plane, and the second as the H-plane.');
  }
  return planes.length > 0 ? planes.map((column) => amplitudes(table, column)) : [totalAmplitude(table)];
}
