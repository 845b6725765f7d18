// Bundled, and then run where there is no node_modules. Also run as it is by Bun and Deno.
import assert from 'node:assert/strict';
import { connectCluster, connectShards } from 'slotwise';

async function use([seed, a, b]) {
  const clients = [await connectCluster(seed), await connectShards({ shards: { a, b } })];
  const keys = Array.from({ length: 50 }, (_, at) => `key${at}`);
  const large = 'x'.repeat(300_000);
  for (const redis of clients) {
    await Promise.all(keys.map((key) => redis.set(key, key)));
    assert.deepEqual(await redis.mget(keys), keys);
    assert.deepEqual(await redis.multi().set('large', large).get('large').exec(), ['OK', large]);
    const subscription = await redis.subscribe('news');
    await redis.publish('news', 'hello');
    for await (const { message } of subscription) {
      assert.equal(message, 'hello');
      break;
    }
    await redis.close();
  }
}

use(process.argv.slice(2)).then(() => console.log('works'));
