import type { FeedDesign } from './schema';

/** A feed at this level or below is switched off. */
const OFF_DB = -300;

export function feedLevelDb({ excitation }: FeedDesign): number {
  return excitation?.db === null ? OFF_DB : (excitation?.db ?? 0);
}

/** The feed's weight before the set is scaled to unit power. */
export function feedAmplitude(feed: FeedDesign): number {
  const db = feedLevelDb(feed);
  return db <= OFF_DB ? 0 : 10 ** (db / 20);
}
