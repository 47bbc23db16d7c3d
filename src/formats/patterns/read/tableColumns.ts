import { parseNumber } from '../../text/numbers';

export type Component = 'theta' | 'phi' | 'x' | 'y' | 'rhcp' | 'lhcp' | 'co' | 'cross' | 'ePlane' | 'hPlane' | 'total';
type Role = 'theta' | 'phi' | 'angle' | 'frequency' | 'beam' | 're' | 'im' | 'phase' | 'level' | 'other';

/** A column's numbers, and what they are as far as its name tells. */
export interface Column {
  at: number;
  /** In lower case, with the unit, which may stand in a column of its own. */
  name: string;
  role: Role;
  component: Component;
  /** For a column of levels that belongs to one φ. */
  phiDeg?: number;
  /** One for each row, once the rows are read. */
  values: number[];
}

const COMPONENTS: [Component, RegExp][] = [
  ['ePlane', /(?<![a-z])e[\s_-]*(?:plane|ebene|cut)|^e(?:\s*[[(_]?\s*db.*)?$/],
  ['hPlane', /(?<![a-z])h[\s_-]*(?:plane|ebene|cut)|^h(?:\s*[[(_]?\s*db.*)?$/],
  ['total', /total/],
  ['theta', /theta|θ|(?<![a-z])eth(?![a-z])/],
  ['phi', /phi|φ|(?<![a-z])eph(?![a-z])/],
  ['rhcp', /rhc|right/],
  ['lhcp', /lhc|left/],
  ['cross', /cross|(?<![a-z])(?:x-?pol|xp|cx)/],
  ['co', /(?<![a-z])co(?:-?pol|(?![a-z]))/],
  ['x', /(?:l3|(?<![a-z])e?)x(?![a-z])|horiz/],
  ['y', /(?:l3|(?<![a-z])e?)y(?![a-z])|verti/],
];

const ROLES: [Role, RegExp][] = [
  ['other', /unit|einheit|axial|tilt|index|time|date|^(?:no|nr|id|#)\.?$/],
  ['frequency', /^\W*(?:mess)?freq|^f\W+[kmgt]?hz/],
  ['beam', /^beam$/],
  ['theta', /^\W*(?:theta|θ)(?:[\W_]+(?:angle|deg\w*|grad|rad\w*))*\W*$|position[a-z]*er/],
  ['phi', /^\W*(?:phi|φ|ϕ)(?:[\W_]+(?:angle|deg\w*|grad|rad\w*))*\W*$|drehscheibe|turntable/],
  ['re', /(?<![a-z])(?:re|real)(?![a-z])/],
  ['im', /(?<![a-z])(?:im|imag\w*)(?![a-z])/],
  ['phase', /phase|ang_(?:deg|rad)|(?<![a-z])(?:arg|pha|phs)(?![a-z])/],
  ['level', /db|gain|dir(?!ection)|level|pegel|messwert|eirp|power|mag|amp|abs|s21|rssi|field/],
  ['angle', /angle|winkel|azim|elev|deg|grad|°|position|direction|^(?:az|el)\b/],
];

const firstMatch = <Key>(table: [Key, RegExp][], name: string): Key | undefined =>
  table.find(([, pattern]) => pattern.test(name))?.[0];

const LONGEST_NAME = 200;

/** The columns that hold numbers. If there are too few, all are taken, so that the first bad cell gets reported. */
export function columnsOf(names: string[], sampleRow: string[]): Column[] {
  const numeric = [...sampleRow.keys()].filter((at) => parseNumber(sampleRow[at]) !== undefined);
  const isMatrix = names.length > 2 && names.slice(1).every((name) => parseNumber(name.replace('°', '')) !== undefined);
  return (numeric.length < 2 ? [...sampleRow.keys()] : numeric).map((at): Column => {
    const heading = (names[at] ?? '').slice(0, LONGEST_NAME).toLowerCase();
    // The corner of a matrix may name both angles; the first is that of the rows.
    if (isMatrix && at === 0)
      return { at, name: '', role: /^\W*(?:phi|φ)/.test(heading) ? 'phi' : 'theta', component: 'total', values: [] };
    const unit = /^(?:db\w*|[kmgt]?hz|rad)$/i.exec(sampleRow[at + 1] ?? '')?.[0].toLowerCase();
    const name = unit ? `${heading} ${unit}` : heading;
    const phiDeg = parseNumber(/(?:phi|φ)\s*=\s*'?([+-]?\d+(?:[.,]\d+)?)/.exec(name)?.[1] ?? heading.replace('°', ''));
    const quantity = name.replace(/(?:phi|φ)\s*=.*/, '');
    const component = firstMatch(COMPONENTS, quantity);
    const isLevel = phiDeg !== undefined || component !== undefined;
    const role = firstMatch(ROLES, quantity) ?? (isLevel ? 'level' : 'other');
    return { at, name, role, component: component ?? 'total', phiDeg, values: [] };
  });
}
