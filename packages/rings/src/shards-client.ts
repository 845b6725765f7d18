import { openClient, routerOf, type Client } from '@slotwise/client';
import { limitArguments } from '@slotwise/core-protocol';
import type { RouterHost } from '@slotwise/dispatch';
import type { Address } from '@slotwise/pool';
import { ShardRouter, type Layout, type ShardInfo } from '@slotwise/shard';
import { DebugSwitch } from './debug/debug-switch.ts';
import { readDebug, type DebugOptions } from './debug/options.ts';
import type { HotKey } from './debug/records.ts';
import { readLayout, type ShardsOptions } from './options.ts';

/** A client of a ring of plain servers. Its views are ordinary clients. */
export interface ShardsClient extends Client {
  /** Each shard, with its share of the keys. */
  shards(): ShardInfo[];
  /** The most used keys that the debug server knows of, highest first. Default 10. */
  hotKeys(limit?: number): Promise<HotKey[]>;
  /** Records to this server from now on. `false` pauses the recorder, and `true` resumes it. */
  setDebug(debug: boolean | Address | DebugOptions): void;
}

/** A ring's router, with the recorder that closes with it. */
class RecordedRouter extends ShardRouter {
  readonly debug: DebugSwitch;

  constructor(host: RouterHost, layout: Layout) {
    super(host, layout);
    this.debug = new DebugSwitch(this, host.logger);
  }

  close(): Promise<void> {
    return this.debug.close();
  }
}

export function createShardsClient(options: ShardsOptions): ShardsClient {
  const layout = readLayout(options);
  const settings = options.debug === undefined ? undefined : readDebug(options.debug);
  const client = openClient(options, (host) => new RecordedRouter(host, layout));
  const { debug } = routerOf(client) as RecordedRouter;
  if (settings) debug.use(settings);
  const methods: Omit<ShardsClient, keyof Client> = {
    shards: () => layout.describe(),
    hotKeys: (limit = 10) => debug.hotKeys(limit, client.namespace),
    setDebug: (to) => (typeof to === 'boolean' ? debug.turn(to) : debug.use(readDebug(to))),
  };
  limitArguments(methods, { rejects: { hotKeys: 1 }, throws: { setDebug: 1 } });
  return Object.assign(client, methods);
}
