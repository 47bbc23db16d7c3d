// Without commands, every feed and reflector takes part, and the geometry says in which order.

import { LIMITS } from '../../design/limits';
import type { Design, ReflectorDesign } from '../../design/schema';
import { wavelengthIn } from '../../design/units';
import { frameFrom } from '../../math/frame';
import { angleBetween, normalize, reflect, scale, subtract, type Vec3 } from '../../math/vector';
import { buildReflector, surfacePoint } from '../../physics/reflector';
import type { Catalog } from './catalog';
import { isFeedClass } from './feeds';
import { frameOf } from './frames';
import { type Route, reflectorOf } from './route';

export function wholeModelRoute(catalog: Catalog): Route {
  const places = new Map<string, string>();
  const candidates = catalog.filter(isFeedClass).map((object) => catalog.open(object));
  candidates.at(LIMITS.feeds)?.fail(`is past the limit of ${LIMITS.feeds} feeds`);
  const feeds = candidates.filter((feed) => {
    const place = String(frameOf(feed).origin);
    const rival = places.get(place);
    if (rival) feed.leaveOut(`it stands where ${rival} does; open the model with its .tci to choose between them`);
    else places.set(place, feed.object.name);
    return !rival;
  });
  const reflectors = catalog.filter((className) => className === 'reflector').map((object) => catalog.open(object));
  reflectors.at(LIMITS.reflectors)?.fail(`is past the limit of ${LIMITS.reflectors} reflectors`);
  const analyses = catalog
    .filter((className) => className.startsWith('po_'))
    .filter((object) => reflectorOf(object, catalog));
  return { feeds, reflectors, analyses: analyses.map((object) => catalog.open(object)) };
}

/** The order in which a ray along the feed's axis has to be bent least to pass through each reflector's centre. */
export function inOrderMet({ reflectors, feeds, unit, frequenciesGHz }: Design): ReflectorDesign[] {
  const wavelength = wavelengthIn(unit, frequenciesGHz[0]);
  const centers = reflectors.map((design) => {
    const frame = frameFrom(design.frame);
    const reflector = buildReflector(design, { ...frame, origin: scale(frame.origin, 1 / wavelength) }, wavelength);
    return surfacePoint(reflector, ...reflector.rim.center);
  });
  let best = { bend: Infinity, order: [...reflectors.keys()] };
  function extend(order: number[], from: Vec3, heading: Vec3, bend: number): void {
    if (!(bend < best.bend)) return;
    if (order.length === centers.length) best = { bend, order };
    for (const [next, { position, normal }] of centers.entries()) {
      if (order.includes(next)) continue;
      const ray = normalize(subtract(position, from));
      extend([...order, next], position, reflect(ray, normal), bend + angleBetween(ray, heading));
    }
  }
  const feed = frameFrom(feeds[0].frame);
  extend([], scale(feed.origin, 1 / wavelength), feed.z, 0);
  return best.order.map((index) => reflectors[index]);
}
