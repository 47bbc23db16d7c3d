// The design has one route for the wave: the feeds light the first reflector, and each lights the next.
import { LIMITS } from '../../design/limits';
import type { Attributes } from './attributes';
import type { Catalog } from './catalog';
import type { Commands, Source } from './commands';
import { isFeedClass } from './feeds';
import { namesIn } from './references';
import type { ModelObject } from './syntax';

export interface Route {
  feeds: Attributes[];
  reflectors: Attributes[];
  /** The objects that say how each reflector's currents are found. */
  analyses: Attributes[];
  blockage?: true;
}

const namesOf = (sources: readonly Source[]): string =>
  [...new Set(sources.map(({ object }) => object.name))].join(', ');

/** The reflector that an analysis object works on, alone or as the only one of a cluster. */
export function reflectorOf(analysis: ModelObject, catalog: Catalog): ModelObject | undefined {
  const named = (object: ModelObject, key: string): ModelObject[] => {
    const value = object.members.get(key);
    return value ? namesIn(value).flatMap((name) => catalog.find(name) ?? []) : [];
  };
  const reflectors = named(analysis, 'scatterer')
    .flatMap((object) => (object.className === 'scatterer_cluster' ? named(object, 'scatterers') : [object]))
    .filter(({ className }) => className === 'reflector');
  return reflectors.length === 1 ? reflectors[0] : undefined;
}

/** From the first scattering to the last, by the most reflectors; among equals, by the fewest other scatterers. */
function longestChain(sources: readonly Source[], catalog: Catalog): Source[] {
  const scores = new Map<Source, number>();
  const best = (candidates: readonly Source[]): Source | undefined =>
    candidates.filter(({ depth }) => depth > 0).sort((a, b) => score(b) - score(a))[0];
  function score(source: Source): number {
    if (source.depth > 4 * LIMITS.reflectors) {
      catalog
        .open(source.object)
        .fail(`ends a chain of ${source.depth} scatterings; the limit is ${LIMITS.reflectors} reflectors`);
    }
    if (!scores.has(source)) {
      const before = best(source.litBy);
      scores.set(source, (reflectorOf(source.object, catalog) ? 1 : -0.01) + (before ? score(before) : 0));
    }
    return scores.get(source) ?? 0;
  }
  const chain: Source[] = [];
  for (let link = best(sources); link && score(link) > -1; link = best(link.litBy)) chain.unshift(link);
  return chain;
}

/** Warns where the fields that the commands sum into `output` are not those that the design sums. */
function compareSums(output: ModelObject, theirs: Source[], ours: Source[], { warnings }: Catalog): void {
  const namesOnlyIn = (sources: Source[], others: Source[]): string =>
    namesOf(sources.filter(({ object }) => !others.some((other) => other.object === object)));
  const [added, lost] = [namesOnlyIn(ours, theirs), namesOnlyIn(theirs, ours)];
  if (added) warnings.add(`${output.name} leaves out the field of ${added}, which Sidelobe's pattern includes.`);
  if (lost) warnings.add(`${output.name} adds the field of ${lost}, which Sidelobe's pattern leaves out.`);
}

/** The route behind the first of `outputs` that holds a reflector's field, or else behind the last currents. */
export function commandedRoute(
  commands: Commands,
  outputs: readonly ModelObject[],
  catalog: Catalog,
): Route | undefined {
  const isOnReflector = ({ object }: Source): boolean => reflectorOf(object, catalog) !== undefined;
  const sumOf = ({ name }: ModelObject): Source[] => commands.fields.get(name) ?? [];
  const output = outputs.find((candidate) => longestChain(sumOf(candidate), catalog).some(isOnReflector));
  const chain = longestChain(output ? sumOf(output) : [...commands.currents.values()], catalog);
  const links = chain.filter(isOnReflector);
  if (links.length === 0) return undefined;

  // After the wave comes back to a reflector, only one return to the last but one can be kept, as blockage.
  const met = links.flatMap(({ object }) => reflectorOf(object, catalog) ?? []);
  const firstReturn = met.findIndex((reflector, i) => met.indexOf(reflector) < i);
  const reflectors = firstReturn < 0 ? met : met.slice(0, firstReturn);
  const blockage = firstReturn >= 2 && met[firstReturn] === met[firstReturn - 2];
  const kept = links.slice(0, reflectors.length + Number(blockage));
  const feeds = chain[0].litBy.filter(({ object }) => isFeedClass(object.className));

  if (kept.length < links.length) {
    catalog.warnings.add(`The later scatterings by ${namesOf(links.slice(kept.length))} are left out.`);
  }
  for (const link of kept) {
    const at = chain.indexOf(link);
    const others = link.litBy.filter((source) => (at > 0 ? source !== chain[at - 1] : !feeds.includes(source)));
    if (others.length === 0) continue;
    catalog.warnings.add(`${link.object.name} is also lit by ${namesOf(others)}, which is left out of its currents.`);
  }
  if (output) compareSums(output, sumOf(output), [...feeds, ...kept], catalog);
  return {
    feeds: [...new Set(feeds.map(({ object }) => catalog.open(object)))],
    reflectors: reflectors.map((reflector) => catalog.open(reflector)),
    analyses: kept.map(({ object }) => catalog.open(object)),
    blockage: blockage || undefined,
  };
}
