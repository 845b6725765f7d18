import { connect, connectCluster, connectSentinel, connectShards, createClient } from 'slotwise';
import { search } from 'slotwise/search';

// Compiled by types.test.ts under exactOptionalPropertyTypes, never run.

declare const text: string | undefined;
declare const count: number | undefined;
declare const flag: boolean | undefined;

const shared = { password: text, timeout: count, tls: flag, pool: { max: count } };
const redis = await connect({ url: text, database: count, ...shared });
await connect(text, shared);
await connectCluster({ nodes: [{ host: 'a', port: count }], ...shared });
await connectSentinel({ sentinels: ['a'], name: 'n', sentinelPassword: text, ...shared });
await connectShards({ shards: { a: { url: 'a', weight: count } }, ...shared });
createClient({ url: text });

await redis.with({ timeout: count, namespace: text, failFast: flag }).set('k', 'v', { ex: count });
await redis.updateKey('k', () => 'v', { px: count });
redis.scanKeys({ match: text, count });
await redis.subscribe('a', { maxBufferedMessages: count });
await search(redis).drop('index', { documents: flag });
await redis.close({ timeout: count });
