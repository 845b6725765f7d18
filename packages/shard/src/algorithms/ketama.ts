import { createRequire } from 'node:module';
import { invalidOption } from '@slotwise/core-protocol';
import { checkNoOptions, type Algorithm, type WeightedShard } from './algorithm.ts';
import { murmur3 } from './hashes.ts';
import { keyHasher } from './key-hash.ts';
import { ringPlacement } from './ring.ts';

const POINTS_PER_WEIGHT = 1000;

function sizeOf({ name, weight }: WeightedShard): number {
  const size = Math.round(weight * POINTS_PER_WEIGHT);
  if (size > 0) return size;
  throw invalidOption(
    `Shard "${name}" would get no keys: ketama() needs a weight of 0.001 or more.`,
  );
}

/**
 * The package lays out each shard's points, which are noted as it hashes them. One ring of its own
 * for all shards would sort again for each, and make a Buffer for every lookup.
 */
function pointsOf({ name }: WeightedShard, size: number): number[] {
  // Loaded here because it loads node:crypto. A bundler follows only a plain `require`.
  const loaded: unknown =
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    typeof require === 'function' ? require('ketama') : createRequire(import.meta.url)('ketama');
  const { HashRing } = loaded as typeof import('ketama');
  const points: number[] = [];
  const ring = new HashRing<string>([], (label) => {
    const point = murmur3(label, 0, label.length);
    points.push(point);
    return point;
  });
  // `baseWeight` is global, and the application may have its own use for it.
  ring.addNode(name, size / HashRing.baseWeight);
  return points;
}

/** Consistent hashing with cluster-style `{tags}`. The default. */
export function ketama(): Algorithm;
export function ketama(options?: unknown): Algorithm {
  checkNoOptions('ketama', options);
  return (shards) => ringPlacement(shards, { sizeOf, pointsOf, hashOf: keyHasher(murmur3, '{}') });
}
