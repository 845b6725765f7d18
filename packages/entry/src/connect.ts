import {
  openClient,
  standaloneRouter,
  whenReady,
  type Client,
  type StandaloneOptions,
} from '@slotwise/client';
import { isRecord, rule } from '@slotwise/pool';
import { createShardsClient, type ShardsClient, type ShardsOptions } from '@slotwise/rings';
import { createClusterClient, type ClusterOptions } from './modes/cluster.ts';
import { createSentinelClient, type SentinelOptions } from './modes/sentinel.ts';

function createStandaloneClient(options: StandaloneOptions): Client {
  return openClient(options, standaloneRouter(options));
}

const CREATORS = {
  standalone: createStandaloneClient,
  sentinel: createSentinelClient,
  cluster: createClusterClient,
  shards: createShardsClient,
};

/** A client of any mode, as plain data. */
export type ClientConfig =
  | ({ mode?: 'standalone' } & StandaloneOptions)
  | ({ mode: 'sentinel' } & SentinelOptions)
  | ({ mode: 'cluster' } & ClusterOptions)
  | ({ mode: 'shards' } & ShardsOptions);

/** Returns at once and connects behind. Calls wait for that, up to their deadlines. */
export function createClient(config: { mode: 'shards' } & ShardsOptions): ShardsClient;
export function createClient(config?: ClientConfig): Client;
export function createClient(config: ClientConfig = {}): Client {
  rule.object(config, 'config');
  const { mode = 'standalone', ...options } = config;
  rule.oneOf(...Object.keys(CREATORS))(mode, 'mode');
  return CREATORS[mode](options as never);
}

/** Connects to a single server; without an argument, to `localhost:6379`. */
export async function connect(target: string | StandaloneOptions = {}): Promise<Client> {
  return whenReady(createStandaloneClient(isRecord(target) ? target : { url: target as string }));
}

export async function connectSentinel(options: SentinelOptions): Promise<Client> {
  return whenReady(createSentinelClient(options));
}

export async function connectCluster(options: ClusterOptions): Promise<Client> {
  return whenReady(createClusterClient(options));
}

/** Connects to a ring of plain servers. One shard that answers is enough. */
export async function connectShards(options: ShardsOptions): Promise<ShardsClient> {
  return whenReady(createShardsClient(options));
}
