// Run by Jest, in its Node and jsdom environments.
/* global jest, test, expect */
const { connectCluster } = require('slotwise');

test('calls, and their deadlines, work under fake timers', async () => {
  jest.useFakeTimers();
  const redis = await connectCluster(process.env.SEED);
  await redis.set('jest', 'works');
  expect(await redis.get('jest')).toBe('works');
  const stalled = redis.with({ timeout: 50 }).qk(['DEBUG', 'SLEEP', 0.5], 'jest');
  await expect(stalled).rejects.toMatchObject({ code: 'TIMEOUT' });
  jest.useRealTimers();
  expect(await redis.getdel('jest')).toBe('works');
  await redis.close();
});
