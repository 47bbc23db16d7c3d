// GRASP's surface of revolution through a table of ρ and z.

import { METRES_PER_UNIT } from '../../design/units';
import { nodeAfter } from '../../math/stencil';
import { clamp, type Vec2 } from '../../math/vector';
import type { HeightFunction } from '../shapes/types';
import type { Attributes } from './attributes';

/** A rim may pass the last node by this share of its radius, as rounding makes it do. */
const RIM_SLACK = 1e-3;

/** By rising ρ, in the design's unit. */
function nodesOf(surface: Attributes): Vec2[] {
  if (surface.text('file_name', '') !== '')
    surface.fail('cannot be carried over; give the nodes in the model', 'file_name');
  const metres = surface.table('nodes');
  surface.ignore('tip', 'comment');
  // Any other attribute may scale the nodes, so it cannot just be left out.
  const [unknown] = surface.unread();
  if (unknown) surface.fail('cannot be carried over; give the nodes in metres, and nothing else', unknown);
  if (metres.length < 6 || metres.length % 2 !== 0) surface.fail('needs three or more rows of ρ and z', 'nodes');
  const unit = METRES_PER_UNIT[surface.catalog.unit];
  const nodes = Array.from(
    { length: metres.length / 2 },
    (_, i): Vec2 => [metres[2 * i] / unit, metres[2 * i + 1] / unit],
  );
  nodes.sort((a, b) => a[0] - b[0]);
  if (nodes.some(([rho], i) => rho < 0 || rho === nodes[i - 1]?.[0]))
    surface.fail('each ρ must be given once, and not be negative', 'nodes');
  return nodes;
}

/** At each node, that of the parabola through the nearest three. */
function slopesAt(nodes: readonly Vec2[]): number[] {
  return nodes.map(([rho], i) => {
    const middle = clamp(i, 1, nodes.length - 2);
    const [[r0, z0], [r1, z1], [r2, z2]] = nodes.slice(middle - 1, middle + 2);
    const [inner, outer] = [(z1 - z0) / (r1 - r0), (z2 - z1) / (r2 - r1)];
    return inner + ((outer - inner) * (2 * rho - r0 - r1)) / (r2 - r0);
  });
}

/** Hermite's cubics through the nodes. The end pieces are parabolas, and go on as such to a table's corners. */
export function profileHeight(surface: Attributes, outline: readonly Vec2[]): HeightFunction {
  const nodes = nodesOf(surface);
  const radii = nodes.map(([rho]) => rho);
  const reach = (1 + RIM_SLACK) * radii[radii.length - 1];
  if (outline.some(([x, y]) => Math.hypot(x, y) > reach)) surface.fail("the reflector's rim reaches past this surface");
  const slopes = slopesAt(nodes);
  return (x, y) => {
    const rho = Math.hypot(x, y);
    const i = clamp(nodeAfter(radii, rho) - 1, 0, nodes.length - 2);
    const width = radii[i + 1] - radii[i];
    const chord = (nodes[i + 1][1] - nodes[i][1]) / width;
    const t = (rho - radii[i]) / width;
    const bulge = (1 - t) * ((1 - t) * (slopes[i] - chord) - t * (slopes[i + 1] - chord));
    return nodes[i][1] + t * width * (chord + bulge);
  };
}
