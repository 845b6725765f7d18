import { CLIENT_RULES, type ClientOptions } from '@slotwise/client';
import { invalidOption } from '@slotwise/core-protocol';
import {
  checkOptions,
  defined,
  Endpoint,
  expectMode,
  isRecord,
  rule,
  type Address,
  type ConnectionOptions,
} from '@slotwise/pool';
import { algorithmOf, Layout, type AlgorithmConfig, type Shard } from '@slotwise/shard';
import type { DebugOptions } from './debug/options.ts';
import { readServer } from './server-options.ts';

/** One shard. What it leaves out comes from the client's options. */
export interface ShardOptions extends ConnectionOptions {
  url: Address;
  /** Its share of the keys, against the others'. Default 1. */
  weight?: number | undefined;
}

export interface ShardsOptions extends ClientOptions {
  /** By name. Names and weights decide where keys go; addresses do not. */
  shards: Readonly<Record<string, Address | ShardOptions>>;
  /** Default `ketama()`. */
  algorithm?: AlgorithmConfig | undefined;
  /** A separate server, which records how often each key is used. */
  debug?: Address | DebugOptions | undefined;
}

const MAX_WEIGHT = 1_000_000;

/** A rebalance bounds its own memory, so limits meant for the application must not stop it. */
const BULK_OPTIONS = {
  connections: 1,
  pool: undefined,
  maxQueuedCommands: Infinity,
  maxQueuedBytes: Infinity,
};

const checkShards = rule.satisfying(
  'an object that names one or more shards, like { a: "host:6379" }',
  (value) => isRecord(value) && Object.keys(value).length > 0,
);

const RULES = { shards: checkShards, algorithm: rule.any, debug: rule.any, ...CLIENT_RULES };

const SHARD_RULES = {
  weight: rule.satisfying(
    `a number above 0 and up to ${MAX_WEIGHT}`,
    (value) => typeof value === 'number' && value > 0 && value <= MAX_WEIGHT,
  ),
};

/** Shared options under more particular ones. */
export function inherit<Own extends ClientOptions>(shared: ClientOptions, own: Own): Own {
  const merged = { ...shared, ...defined(own) };
  // A provider is asked in place of any password, which would turn the order around.
  if (own.password !== undefined) merged.credentials = own.credentials;
  for (const group of ['pool', 'cache'] as const) {
    const [base, changes] = [shared[group], own[group]];
    if (base && isRecord(changes)) merged[group] = { ...base, ...defined(changes) };
  }
  return merged;
}

function readShard(name: string, given: Address | ShardOptions, shared: ClientOptions): Shard {
  if (name === '' || !name.isWellFormed()) {
    throw invalidOption('A name in option "shards" is empty, or has a lone surrogate.');
  }
  const { options, address } = readServer(given, `shards.${name}`, SHARD_RULES);
  const own = { ...options, password: address.password || options.password };
  const merged = inherit(shared, own);
  const endpointWith = (changes?: ConnectionOptions) =>
    new Endpoint(address, { ...merged, ...changes }, expectMode('standalone'));
  return {
    name,
    weight: options.weight ?? 1,
    endpoint: endpointWith(),
    bulkEndpoint: () => endpointWith(BULK_OPTIONS),
  };
}

export function readLayout(options: ShardsOptions): Layout {
  checkOptions(options, RULES);
  checkShards(options.shards, 'shards');
  const shards = Object.entries(options.shards).map(([name, given]) =>
    readShard(name, given, options),
  );
  return new Layout(shards, algorithmOf(options.algorithm));
}
