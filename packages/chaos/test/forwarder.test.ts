import { connect } from 'slotwise';
import { startServers } from 'slotwise/testing';
import { expect, onTestFinished, test } from 'vitest';
import { Forwarder } from '../src/world/forwarder.ts';

test('new links follow the target, and open ones stay where they are', async () => {
  const [old, next] = await startServers(2);
  onTestFinished(async () => void (await Promise.all([old.stop(), next.stop()])));
  await next.call('SET', 'name', 'next');
  await using forwarder = new Forwarder(old);
  const address = await forwarder.listen();
  await using early = await connect(address);
  forwarder.target = next;
  await using late = await connect(address);
  expect([await early.get('name'), await late.get('name')]).toEqual([null, 'next']);
});
