import type { ReactElement } from 'react';
import type { DishOptics } from '../../../design/tapeMeasure';
import { extentOf } from '../../../math/extent';
import { linspace, type Vec2 } from '../../../math/vector';
import classes from './dialogs.module.css';

const [WIDTH, HEIGHT, MARGIN] = [280, 220, 24];

/** Scales `points` alike both ways to fill the sketch, with y upwards. */
function fitted(points: readonly Vec2[]): (point: Vec2) => Vec2 {
  const [[left, right], [bottom, top]] = extentOf(points);
  const size = Math.min((WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (top - bottom));
  return ([x, y]) => [WIDTH / 2 + size * (x - (left + right) / 2), HEIGHT / 2 - size * (y - (bottom + top) / 2)];
}

/** The dish from the side, with its beam to the right. */
export function DishSketch({ optics, width }: { optics: DishOptics; width: number }): ReactElement {
  const { focalLength, offset } = optics;
  const onDish = (x: number): Vec2 => [(x * x) / (4 * focalLength), x];
  const curve = linspace(offset - width / 2, offset + width / 2, 41).map(onDish);
  const [lower, deepest, upper, focus]: Vec2[] = [curve[0], curve[20], curve[40], [focalLength, 0]];
  const beamEnd = Math.max(focalLength, upper[0]) + width / 4;
  const place = fitted([...curve, focus, [beamEnd, 0]]);
  const path = (...points: Vec2[]): string => points.map(place).join(' ');

  const chord: Vec2 = [upper[0] - lower[0], upper[1] - lower[1]];
  const along =
    ((deepest[0] - lower[0]) * chord[0] + (deepest[1] - lower[1]) * chord[1]) / (chord[0] ** 2 + chord[1] ** 2);
  const onChord = (share: number): Vec2 => [lower[0] + share * chord[0], lower[1] + share * chord[1]];
  const label = (text: string, point: Vec2, [dx, dy]: Vec2): ReactElement => (
    <text x={place(point)[0] + dx} y={place(point)[1] + dy} textAnchor={dx < 0 ? 'end' : 'start'}>
      {text}
    </text>
  );
  return (
    <svg
      className={classes.sketch}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="The dish and its focus, from the side"
    >
      <polyline className={classes.ray} points={path([beamEnd, upper[1]], upper, focus, lower, [beamEnd, lower[1]])} />
      <polyline className={classes.dashed} points={path(lower, upper)} />
      <polyline strokeWidth={2} points={path(deepest, onChord(along))} />
      <polyline className={classes.main} points={path(...curve)} />
      <circle className={classes.ray} cx={place(focus)[0]} cy={place(focus)[1]} r={2} strokeWidth={4} />
      {label('height', onChord(0.25), [7, 6])}
      {label('depth', deepest, [-6, 4])}
      {label('focus', focus, [7, 15])}
    </svg>
  );
}

/** The rim over the region that a table covers, from along z. */
export function RimSketch({ rim, region }: { rim: Vec2[]; region: Vec2[] }): ReactElement {
  const place = fitted([...rim, ...region]);
  return (
    <svg
      className={classes.sketch}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="The rim, seen along the reflector's z axis"
    >
      <polygon className={classes.region} points={region.map(place).join(' ')} />
      <polygon className={classes.main} points={rim.map(place).join(' ')} />
      <text x={8} y={HEIGHT - 7}>
        {region.length > 0 ? 'The rim over the data; x to the right' : 'The rim; x to the right'}
      </text>
    </svg>
  );
}
